"""ASGI middleware. `service.app` gives their order."""
