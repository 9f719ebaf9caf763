"""The three parts of a mixture as a request gives them: each is fitted, or given by its parameters."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from schemas.analyses.design import StormBeliefs
from schemas.analyses.gev import GevOptions
from schemas.analyses.pot import PotOptions
from schemas.base import Id, Request

BulkDistribution = Literal["empirical", "gaussian-mixture", "normal", "lognormal", "gamma", "weibull"]
Level = Annotated[float, Field(ge=-1e12, le=1e12)]
Positive = Annotated[float, Field(ge=1e-12, le=1e12)]

BULK_PARAMETERS: dict[str, tuple[str, ...]] = {
    "empirical": (),
    "gaussian-mixture": ("weights", "means", "sds"),
    "normal": ("mean", "sd"),
    "lognormal": ("mu", "sigma"),
    "gamma": ("shape", "scale"),
    "weibull": ("shape", "scale"),
}
_SPELLINGS = {**dict.fromkeys(("mixture", "gmm"), "gaussian-mixture"), "gaussian": "normal", "log-normal": "lognormal"}


def as_list(value: Any) -> Any:
    """A lone item stands for a list of one."""
    return value if value is None or isinstance(value, list | tuple) else [value]


def _flattened(value: dict[str, Any]) -> dict[str, Any]:
    """Parameters may be nested under `parameters`, as results give them."""
    if not isinstance(nested := value.get("parameters"), dict):
        return value
    return {**{key: each for key, each in value.items() if key != "parameters"}, **nested}


def _require_all_or_none(part: Request, name: str, needed: tuple[str, ...], optional: tuple[str, ...] = ()) -> None:
    missing = [field for field in needed if getattr(part, field) is None]
    if missing and any(getattr(part, field) is not None for field in needed if field not in optional):
        raise ValueError(f"A given {name} also needs {', '.join(missing)}. Give all its parameters, or none to fit it")


class MixtureBulk(Request):
    """The point-in-time distribution. Its name alone will do, as in "gamma"."""

    distribution: BulkDistribution
    components: Annotated[int, Field(ge=1, le=12)] | None = None
    """Of a fitted gaussian-mixture. By default, the number from 1 to 8 with the least BIC."""
    mean: Level | None = None
    """With sd, gives a normal, or a lognormal by the moments of the variable itself."""
    sd: Positive | None = None
    mu: Annotated[float, Field(ge=-30, le=30)] | None = None
    """With sigma, gives a lognormal by the mean and sd of its logarithm."""
    sigma: Annotated[float, Field(ge=1e-9, le=5)] | None = None
    shape: Annotated[float, Field(ge=0.1, le=1e6)] | None = None
    """With scale, gives a gamma or a Weibull."""
    scale: Positive | None = None
    weights: Annotated[list[Positive], Field(min_length=1, max_length=12)] | None = None
    """With means and sds, gives a gaussian-mixture. They add up to 1."""
    means: Annotated[list[Level], Field(min_length=1, max_length=12)] | None = None
    sds: Annotated[list[Positive], Field(min_length=1, max_length=12)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        fields = {"distribution": value} if isinstance(value, str) else value
        if not isinstance(fields, dict):
            return value
        fields = {"distribution" if key == "kind" else key: each for key, each in _flattened(fields).items()}
        name = fields.get("distribution", "gaussian-mixture" if fields.keys() & {"components", "weights"} else None)
        if isinstance(name, str):
            name = name.strip().lower().replace("_", "-").replace(" ", "-")
            fields["distribution"] = _SPELLINGS.get(name, name)
        return fields

    @property
    def given(self) -> dict[str, Any]:
        return self.model_dump(exclude={"distribution", "components"}, exclude_none=True)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        by_moments = self.distribution == "lognormal" and self.mean is not None
        needed = BULK_PARAMETERS["normal" if by_moments else self.distribution]
        if foreign := [name for name in self.given if name not in needed]:
            raise ValueError(f"{self.distribution} takes {', '.join(needed) or 'no parameters'}, not {foreign[0]}")
        _require_all_or_none(self, self.distribution, needed)
        if by_moments and (self.mean or 0) <= 0:
            raise ValueError("The mean of a lognormal must be above 0")
        if self.components and self.distribution != "gaussian-mixture":
            raise ValueError("Only a gaussian-mixture has components. Leave them out")
        if self.weights and self.means and self.sds:
            if not len(self.weights) == len(self.means) == len(self.sds) == (self.components or len(self.sds)):
                raise ValueError("Give one weight, one mean and one sd for each component")
            if abs(sum(self.weights) - 1) > 0.01:
                raise ValueError(f"The weights must add up to 1, not {sum(self.weights):g}")
        return self


class MixtureGev(GevOptions):
    """A gev request's own fields, or a GEV of annual maxima given by location, scale and shape."""

    kind: Literal["gev"] = "gev"
    location: Level | None = None
    scale: Positive | None = None
    shape: Annotated[float, Field(ge=-2, le=2)] | None = None
    """Positive is a heavy tail. A gumbel needs none."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.distribution == "gumbel" and self.shape:
            raise ValueError("A gumbel has no shape. Leave it out, or use the distribution gev")
        _require_all_or_none(
            self, self.distribution, ("location", "scale", "shape")[: 2 + (self.distribution == "gev")]
        )
        if self.scale is not None and self.block != "year":
            raise ValueError("Given parameters are those of annual maxima. Leave block out")
        if self.block == "none":
            raise ValueError("A mixture needs the whole series, not its maxima. Use a block of a year")
        return self


class MixturePot(PotOptions):
    """A pot request's own fields, or storms given by threshold, scale, shape and rate."""

    kind: Literal["pot"] = "pot"
    scale: Positive | None = None
    shape: Annotated[float, Field(ge=-2, le=20)] | None = None
    """Positive is a heavy tail; for a weibull, its exponent. An exponential needs none."""
    rate: Annotated[float, Field(ge=0.01, le=10_000)] | None = None
    """Storms a year."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.distribution == "exponential" and self.shape:
            raise ValueError("An exponential has no shape. Leave it out, or use the distribution gpd")
        needed = ("threshold", "scale", "rate", "shape")[: 3 + (self.distribution != "exponential")]
        _require_all_or_none(self, self.distribution, needed, optional=("threshold",))
        if self.shape is not None and (self.shape < 0.1 if self.distribution == "weibull" else self.shape > 2):
            raise ValueError("The shape of a gpd is at most 2, and that of a weibull at least 0.1")
        return self


class MixtureDesign(StormBeliefs):
    """The design model: a stored one, or else one that is fitted with these fields."""

    kind: Literal["design"] = "design"
    model: Id | None = None
    """A stored design model of the same variable, whose tail is then taken as it is."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.model and any(getattr(self, name) is not None for name in StormBeliefs.model_fields):
            raise ValueError("A stored model is taken as it is. Give model, or the fields to fit one with")
        return self


def _with_kind(value: Any) -> Any:
    if isinstance(value, str):
        value = {"kind": value} if value in ("gev", "pot", "design") else {"distribution": value}
    if not isinstance(value, dict):
        return value
    fields = {"kind" if key == "method" else key: each for key, each in _flattened(value).items()}
    if fields.get("distribution") == "pot":
        fields["kind"] = fields.pop("distribution")
    if fields.keys() & MixtureDesign.model_fields.keys() - {"kind"}:
        return {"kind": "design", **fields}
    only_gev = MixtureGev.model_fields.keys() - MixturePot.model_fields.keys()
    is_gev = fields.keys() & only_gev or fields.get("distribution") in ("gev", "gumbel")
    return {"kind": "gev" if is_gev else "pot", **fields}


MixtureExtremes = Annotated[
    MixtureGev | MixturePot | MixtureDesign, Field(discriminator="kind"), BeforeValidator(_with_kind)
]

_Order = Annotated[int, Field(ge=0, le=24)]
_Coefficients = Annotated[list[Annotated[float, Field(ge=-1e3, le=1e3)]], Field(max_length=48)]


class MixtureArma(Request):
    """The process of the normal scores. Empty, its order is chosen. An order may be written as a pair, [2, 1]."""

    p: _Order | None = None
    q: _Order | None = None
    phi: Annotated[_Coefficients | None, BeforeValidator(as_list)] = None
    """Given coefficients: z[t] = sum phi[j] z[t-j] + e[t] - sum theta[j] e[t-j]."""
    theta: Annotated[_Coefficients | None, BeforeValidator(as_list)] = None
    """Subtracted, which is the opposite of statsmodels and R."""
    sd: Positive | None = None
    """Has no effect: the scores have variance 1, which fixes the sd of e. The bulk sets the variable's spread."""

    @model_validator(mode="before")
    @classmethod
    def _from_order(cls, value: Any) -> Any:
        if value is None or value == "auto":
            return {}
        fields = {"order": value} if isinstance(value, list | tuple) else value
        if not isinstance(fields, dict) or "order" not in fields:
            return fields
        order, rest = fields["order"], {key: each for key, each in fields.items() if key != "order"}
        if order is None or order == "auto":
            return rest
        if not isinstance(order, list | tuple) or len(order) != 2:
            raise ValueError("Write an order as a pair [p, q], such as [2, 1]")
        return {**rest, "p": order[0], "q": order[1]}

    @property
    def given(self) -> bool:
        return self.phi is not None or self.theta is not None or (self.p == 0 and not self.q)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for order, coefficients in ((self.p, self.phi), (self.q, self.theta)):
            if self.given and order is not None and order != len(coefficients or []):
                raise ValueError("p and q must be the lengths of phi and theta. Give the order or the coefficients")
        return self
