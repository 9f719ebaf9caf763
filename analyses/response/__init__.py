from analyses.kind import Analysis
from schemas.analyses.response import ResponseRequest, ResponseResult

ANALYSIS = Analysis(
    kind="response",
    package=__name__,
    title="Failure probability of a dynamic response",
    description="The chance that a load effect exceeds a level, from simulated or uploaded time histories.",
    request=ResponseRequest,
    result=ResponseResult,
    example={
        "components": {
            "X": {
                "process": "oscillator",
                "angular_frequency": 3.14159,
                "damping": 0.05,
                "load": {"process": "ornstein-uhlenbeck", "rate": 1},
            }
        },
        "duration": "1h",
        "realizations": 100,
        "levels": [0.8, 0.9, 1.0, 1.1],
    },
)
