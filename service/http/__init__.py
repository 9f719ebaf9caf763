"""What the routes and the portal share in answering a request."""
