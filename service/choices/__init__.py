"""What a person chooses in a form or on the command line, and what is chosen for them."""
