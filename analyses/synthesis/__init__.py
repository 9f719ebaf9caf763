from analyses.kind import Analysis
from schemas.analyses.synthesis import SynthesisRequest, SynthesisResult

ANALYSIS = Analysis(
    kind="synthesis",
    package=__name__,
    title="Synthetic series",
    description="A series with a given distribution and a given spectrum, stored as a dataset.",
    request=SynthesisRequest,
    result=SynthesisResult,
    example={
        "distribution": {"distribution": "gumbel", "mean": 10},
        "spectrum": {"name": "ochi-shin", "mean_speed": 10},
        "step": "1s",
        "duration": "3h",
        "seed": 1,
    },
)
