"""The science of Wavetail: arrays in, frozen dataclasses out. It needs no server."""

__version__ = "0.1.0"
