from analyses.kind import Analysis
from schemas.analyses.reliability import ReliabilityRequest, ReliabilityResult

ANALYSIS = Analysis(
    kind="reliability",
    package=__name__,
    title="Failure probability of a limit state",
    description="The chance that a structure fails, from a formula over uncertain variables and stored models.",
    request=ReliabilityRequest,
    result=ReliabilityResult,
    example={
        "variables": {
            "Hs": {"model": "example-1", "years": 50},
            "runup": {"distribution": "normal", "mean": 1.3, "sd": 0.13},
        },
        "constants": {"crest": 13},
        "limit_state": "crest - runup*Hs",
        "samples": 100_000,
        "sweep": {"constant": "crest", "start": 11, "stop": 15, "points": 9, "target_pf": 0.1},
    },
)
