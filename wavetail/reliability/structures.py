"""The usual coastal structures as limit states, with the published scatter of their coefficients.

Each margin is the size provided less the size that the storm requires, in metres, so it stays smooth where the
discharge itself would vary over many orders. `Hs` is the significant wave height at the toe, and `water` the still
water level. The other names are each formula's `inputs` and `coefficients`.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from wavetail.errors import Caution
from wavetail.reliability.formula import parse

StructureName = Literal["slope", "wall", "rock"]

PERIOD = "period_a*Hs^period_b*period_scatter"
"""In seconds. Each structure says which period it needs."""

_BREAKER = f"({PERIOD}*sqrt(9.81/(2*pi*Hs))/slope)"
_STEEPNESS = f"2*pi*Hs/(9.81*({PERIOD})^2)"
_DISCHARGE_RATIO = "1000*sqrt(9.81*Hs^3)/discharge"
# Long waves fill a rough layer, which then acts as a smooth one (EurOtop, Eq. 6.7).
_ROUGHNESS = f"min(1, roughness + (1 - roughness)*max({_BREAKER} - 5, 0)/5)"
_PLUNGING = f"c_plunging*permeability^0.18/sqrt({_BREAKER})"
_SURGING = f"c_surging*permeability^-0.13*sqrt(slope)*{_BREAKER}^permeability"
_TRANSITION = "(6.2*permeability^0.31/sqrt(slope))^(1/(permeability + 0.5))"


@dataclass(frozen=True)
class Validity:
    """A quantity, as a formula, and the range that the tests behind a structure's formula covered."""

    quantity: str
    formula: str
    lowest: float
    highest: float = math.inf
    remedy: str = "Confirm the size by a model test."


@dataclass(frozen=True)
class Structure:
    """`margins` fail together, as a parallel system. `coefficients` are normal, by their mean and sd."""

    source: str
    size: Literal["crest", "Dn50"]
    period: Literal["tm-1,0", "tz"] | None
    inputs: tuple[str, ...]
    coefficients: Mapping[str, tuple[float, float]]
    margins: Mapping[str, str]
    validity: tuple[Validity, ...]

    def range_cautions(self, values: Mapping[str, float]) -> Iterator[Caution]:
        """`values` are those of the design storm. A range that needs an absent `depth` is not checked."""
        for each in self.validity:
            formula = parse(each.formula, [*values, "depth"])
            if not values.keys() >= set(formula.names):
                continue
            if not each.lowest <= (found := float(formula(values))) <= each.highest:
                span = f"{each.lowest:g} to {each.highest:g}" if each.highest < math.inf else f"{each.lowest:g} or more"
                yield Caution(
                    "outside-validity",
                    f"{each.quantity} is {found:.3g} at the design point, but the formula of {self.source} holds for "
                    f"{span}. {each.remedy}",
                )


def _freeboard(scale: str, factor: str) -> str:
    """The margin of a crest where q / sqrt(g Hs^3) = factor exp(-(freeboard / scale)^1.3), for q in l/s/m."""
    return f"crest - water - {scale}*ln(max({factor}*{_DISCHARGE_RATIO}, 1))^(1/1.3)"


def _relative_depth(lowest: float, remedy: str) -> Validity:
    return Validity("The depth at the toe over Hs", "depth/Hs", lowest, remedy=remedy)


_RELATIVE_FREEBOARD = Validity("The freeboard over Hs", "(crest - water)/Hs", 0, 3.5)


def slope(is_smooth: bool) -> Structure:
    """EurOtop (2018), Eqs. 5.10 and 5.11. The discharge is the lesser of the two, so both must fail."""
    rough = "" if is_smooth else f"*{_ROUGHNESS}"
    return Structure(
        source="EurOtop (2018) for a slope",
        size="crest",
        period="tm-1,0",
        inputs=("slope", "discharge", *(() if is_smooth else ("roughness",))),
        coefficients={
            "a_breaking": (0.023, 0.003),
            "b_breaking": (2.7, 0.2),
            "a_surging": (0.09, 0.0135),
            "b_surging": (1.5, 0.15),
        },
        margins={
            "breaking": _freeboard(f"Hs*{_BREAKER}{rough}/b_breaking", f"a_breaking*{_BREAKER}*sqrt(slope)"),
            "surging": _freeboard(f"Hs{rough}/b_surging", "a_surging"),
        },
        validity=(
            Validity("The slope's cotangent", "slope", 2 if is_smooth else 4 / 3, 8),
            Validity("The breaker parameter", _BREAKER, 0.5, 5 if is_smooth else 10),
            _RELATIVE_FREEBOARD,
            _relative_depth(1.5, "Waves that break on a shallow foreshore grow longer, and overtop more."),
        ),
    )


def wall() -> Structure:
    """EurOtop (2018), Eq. 7.1: a vertical wall with no foreshore."""
    return Structure(
        source="EurOtop (2018) for a vertical wall",
        size="crest",
        period=None,
        inputs=("discharge",),
        coefficients={"a": (0.047, 0.007), "b": (2.35, 0.23)},
        margins={"overtopping": _freeboard("Hs/b", "a")},
        validity=(
            _RELATIVE_FREEBOARD,
            _relative_depth(4, "A foreshore can make waves break on the wall, and overtop far more than this."),
        ),
    )


def rock(cotangent: float) -> Structure:
    """Van der Meer (1988), for deep water. From 1 in 4 the waves are always taken to plunge."""
    surges = cotangent < 4
    stability = f"if({_BREAKER} < {_TRANSITION}, {_PLUNGING}, {_SURGING})" if surges else _PLUNGING
    return Structure(
        source="Van der Meer (1988)",
        size="Dn50",
        period="tz",
        inputs=("slope", "permeability", "damage", "waves", "rock_density", "water_density"),
        coefficients={"c_plunging": (6.2, 0.4), **({"c_surging": (1.0, 0.08)} if surges else {})},
        margins={"damage": f"Dn50 - Hs/((rock_density/water_density - 1)*(damage/sqrt(waves))^0.2*{stability})"},
        validity=(
            Validity("The slope's cotangent", "slope", 1.5, 6),
            Validity("The permeability", "permeability", 0.1, 0.6),
            Validity("The number of waves", "waves", 1000, 7500),
            Validity("The damage", "damage", 1, 17),
            Validity("The rock's density", "rock_density", 2000, 3100),
            Validity("The wave steepness", _STEEPNESS, 0.005, 0.06),
            _relative_depth(3, "In shallower water use a formula made for it, such as Van Gent's."),
        ),
    )
