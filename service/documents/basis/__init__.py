"""A study's result as a design basis. Its pages hold what a reader needs, and its workbook every table."""
