"""The methods as a notebook calls them: on whatever holds the readings, with keywords."""
