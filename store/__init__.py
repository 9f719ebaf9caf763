"""Tables, migrations, and one module of queries for each resource."""
