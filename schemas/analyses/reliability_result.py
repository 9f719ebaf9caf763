"""What a limit state's job answers."""

from typing import Literal

from schemas.base import Answer, Number
from schemas.distributions import DistributionEcho
from schemas.fits import Result

ReliabilityMethod = Literal[
    "form",
    "monte-carlo",
    "importance-sampling",
    "enhanced-monte-carlo",
    "normality-polynomial",
    "multilinear-regression",
    "mean-value",
    "sorm",
    "subset",
]


class FailureEstimate(Answer):
    """Only sampling methods have limits."""

    beta: Number
    """The reliability index, -Phi^-1(pf)."""
    pf: Number
    lower: Number
    """With `upper`, the interval of pf."""
    upper: Number
    beta_lower: Number
    beta_upper: Number


class ComponentEstimate(FailureEstimate):
    """A field is null where the method has no such thing."""

    design_point: dict[str, Number] | None
    """The likeliest values at failure."""
    alpha: dict[str, Number] | None
    """Sensitivities: positive for a load, negative for a resistance. Their squares add to 1."""
    converged: bool | None
    iterations: int | None
    samples: int | None
    failures: int | None
    undefined: int | None
    """Samples on which the limit state has no value."""


class MethodEstimate(ComponentEstimate):
    parameters: dict[str, Number] | None
    """Of the fitted curve, polynomial or paraboloid, or the levels of subset simulation."""
    components: dict[str, ComponentEstimate] | None
    """Each limit state of a system on its own, from form, sorm and monte-carlo."""


class VariableEcho(DistributionEcho):
    median: Number
    model: str | None = None
    unit: str | None = None


class JointEcho(Answer):
    names: list[str]
    mean_height: float
    rms_height: float
    """The sea state's Hs is about sqrt(2) times this."""


class CorrelationEcho(Answer):
    variables: list[str]
    rho: float
    score_rho: float
    """The correlation of the normal scores that gives `rho`."""


class ReferencePeriod(Answer):
    """What the probability refers to."""

    basis: Literal["years", "point-in-time", "wave", "as-given"]
    years: float | None
    description: str


class PartialFactor(Answer):
    role: Literal["load", "resistance"]
    characteristic: Number
    design_value: Number
    factor: Number
    """The design value over the characteristic one for a load, and the inverse for a resistance. Null across zero."""
    alpha: Number


class SweepPoint(FailureEstimate):
    value: float


class SweepCurve(Answer):
    points: list[SweepPoint]
    value: Number
    """The value of the constant that meets the target, between `lower` and `upper`."""
    lower: Number
    upper: Number


class SweepResult(Answer):
    constant: str
    """The name of what was swept."""
    keep: Literal["sd", "cov"] | None = None
    """What stayed as the mean of a variable moved. Null for a constant."""
    target_beta: Number
    target_pf: Number
    value: Number
    """The value that meets the target, by the method `recommended`."""
    recommended: ReliabilityMethod | None
    methods: dict[ReliabilityMethod, SweepCurve]
    partial_factors: dict[str, PartialFactor] = {}
    """At the value that meets the target."""


class ReliabilityResult(Result):
    beta: Number
    """With `pf`, the answer of the method `recommended`."""
    pf: Number
    recommended: ReliabilityMethod | None
    period: ReferencePeriod
    confidence: float
    methods: dict[ReliabilityMethod, MethodEstimate]
    """Those asked for. If a check shows them all to be wrong, it is here too, as the one recommended."""
    checks: dict[ReliabilityMethod, MethodEstimate] = {}
    """The small independent samples that the answers were held against."""
    partial_factors: dict[str, PartialFactor] = {}
    """From the design point. Empty if no method found one."""
    sweep: SweepResult | None
    variables: dict[str, VariableEcho]
    joint: list[JointEcho]
    correlation: list[CorrelationEcho]
