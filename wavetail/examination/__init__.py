"""What a record shows of itself before any fit: whether it is one steady climate, fully and finely measured."""

from wavetail.examination.findings import Findings, examine

__all__ = ["Findings", "examine"]
