"""Everything that a record allows, from one model of each variable."""
