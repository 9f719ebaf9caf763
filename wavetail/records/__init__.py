"""Records: reading them from files, and knowing how much time they cover."""
