"""Charts: described as plain data, and drawn in one style."""
