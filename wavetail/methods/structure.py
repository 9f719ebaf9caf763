"""The crest level or stone size that meets a target probability of failure over a life."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import numpy as np

from wavetail.errors import Caution, InputError
from wavetail.methods.design import design
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.display import as_html, as_plain_text
from wavetail.methods.fit import Fit
from wavetail.methods.model_uncertainty import life_extreme, model_cautions
from wavetail.methods.structure_limit_state import Expansion, check_models, expand, formula_of
from wavetail.methods.structure_options import SiteStructureOptions, StructureOptions
from wavetail.methods.variables import Variables
from wavetail.records.record import Series
from wavetail.records.variables import plausible_range
from wavetail.reliability.assessment import Plan, Progress, assess
from wavetail.reliability.cautions import problem_cautions
from wavetail.reliability.checked_sweep import checked_sweep
from wavetail.reliability.estimate import Estimate, beta_of
from wavetail.reliability.factors import PartialFactor, partial_factors
from wavetail.reliability.formula import parse
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.periods import period_cautions
from wavetail.reliability.structures import PERIOD
from wavetail.reliability.sweep import sweep
from wavetail.tables import Column, Table
from wavetail.waves.periods import PeriodRelation, period_relation, usual_periods

SAMPLES, _PILOT_SAMPLES = 100_000, 4000
_SHARES = np.linspace(0.7, 1.3, 7)
"""Of the freeboard or the stone size, for the curve."""
_HEAVIEST_ROCK = 20
# A little over the credible range of Hs earns the model's own warning, and this many times it is refused.
_BEYOND_BELIEF = 1.5
_AT_THE_TOE = Caution(
    "waves-at-toe",
    "The waves must be those at the toe of the structure. Wavetail takes the model's waves as they are and as coming "
    "head on, with no shoaling, refraction, shelter or breaking. If the record is from offshore, transform it first.",
)


@dataclass(frozen=True)
class DesignStorm:
    """In metres and seconds. NaN for what the formula does not use."""

    hs: float
    period: float
    water_level: float


@dataclass(frozen=True, kw_only=True, repr=False)
class Sizing:
    """`value` is the crest level or Dn50 in metres, and `mass` that of the median stone in tonnes, or NaN.

    `curve` gives the chance of failure at other sizes, and `expansion` is the limit state at `value`.
    """

    value: float
    lower: float
    upper: float
    mass: float
    design_storm: DesignStorm
    partial_factors: dict[str, PartialFactor]
    curve: dict[float, Estimate]
    expansion: Expansion
    warnings: list[Caution]

    def tables(self) -> list[Table]:
        columns = [Column("value", self.expansion.formula.size, "m"), Column("pf", "Chance of failure")]
        return [
            Table(
                "sizes", f"The target is met at {self.value:.2f} m", columns, [(s, e.pf) for s, e in self.curve.items()]
            )
        ]

    def _repr_html_(self) -> str:
        return as_html(self.tables(), self.warnings)

    def __repr__(self) -> str:
        return as_plain_text(self.tables(), self.warnings)


def structure(variables: Variables, options: SiteStructureOptions, progress: Progress = float) -> Sizing:
    """The crest level of a slope or a wall, or the size of rock armour, from a record of the waves at the toe."""
    waves = options.model or design(variables, DesignOptions(variable=options.variable))
    hs = waves.series or variables.whole(waves.variable)
    find_periods = partial(periods_for, hs, variables, named=options.period)
    return size_structure(waves, options.water_level_model, find_periods, options, progress)


def size_structure(
    waves: Fit,
    water: Fit | None,
    find_periods: Callable[[str], PeriodRelation],
    options: StructureOptions,
    progress: Progress = float,
) -> Sizing:
    """The structure meets the highest waves of its life, with the period that goes with them.

    `find_periods` is called with the kind of period that the formula needs, if any.
    """
    formula, target = formula_of(options, water is not None), beta_of(options.target_pf)
    check_models(waves, water)
    periods = find_periods(formula.period) if formula.period else None
    expansion = expand(formula, options, waves, water, periods)
    unsized = expansion.limit_state()
    sizes = _sizes(unsized, formula.size, target)
    plan = Plan(("importance-sampling",), SAMPLES, options.seed, options.confidence)
    found = checked_sweep(unsized, plan, formula.size, sizes, target, progress)
    if found.recommended is None:
        raise InputError("No size meets this target with this model. Check its return levels.", "target_pf")
    curve = found.curves[found.recommended]
    sized = unsized.with_constant(formula.size, curve.value)
    first_order = assess(sized, Plan(("form",)))
    # Where the design point sits on a step of the formula, FORM finds none.
    values = {**sized.constants, **(first_order["form"].design_point or _storm_at(sized, target))}
    if options.toe_level is not None:
        still = life_extreme(water, options.design_life).value(np.zeros(1))[0] if water else options.water_level or 0
        values["depth"] = values.get("water", still) - options.toe_level
    return Sizing(
        value=curve.value,
        lower=curve.lower,
        upper=curve.upper,
        mass=options.rock_density * curve.value**3 / 1000 if formula.size == "Dn50" else math.nan,
        design_storm=DesignStorm(
            values["Hs"],
            float(parse(PERIOD, values)(values)) if formula.period else math.nan,
            values.get("water", math.nan),
        ),
        partial_factors=partial_factors(sized, first_order),
        curve=dict(zip(sizes, curve.estimates, strict=True)),
        expansion=expansion.with_size(round(curve.value, 3)),
        warnings=[
            _AT_THE_TOE,
            *formula.range_cautions(values),
            *_input_cautions(expansion, options, periods, curve.value),
            # The sizes beside the answer may be too safe to fail at all, which is no fault.
            *(each for each in found.cautions if each.code != "sweep-gap"),
            *(each for each in problem_cautions(sized) if each.code != "no-moments"),
            *period_cautions(sized),
            *model_cautions(sized, expansion.fits, options.target_pf),
        ],
    )


def periods_for(hs: Series, variables: Variables, kind: str, named: str | None) -> PeriodRelation:
    """From the variable `named`, or the record's usable period that is nearest in `kind`, or an assumed steepness."""
    if named:
        return period_relation(hs, variables.whole(named, "period"))
    for name in sorted(usual_periods(variables.columns), key=lambda each: each != kind):
        with suppress(InputError):
            return period_relation(hs, variables.whole(name))
    return period_relation(hs, None)


def _storm_at(limit_state: LimitState, score: float) -> dict[str, float]:
    """The waves at a normal score, with everything else at its median."""
    space = limit_state.space
    return space.point(np.array([score * (name == "Hs") for name in space.names]))


def _sizes(unsized: LimitState, size: str, target: float) -> list[float]:
    """Round sizes about a rough answer."""

    def required(values: dict[str, float]) -> float:
        return -float(unsized.margins_at({name: np.array([each]) for name, each in values.items()}).max())

    storm = _storm_at(unsized, target)
    base = {**unsized.constants, **storm}.get("water", 0.0)
    guess = required(storm) - base
    if not storm["Hs"] < _BEYOND_BELIEF * plausible_range("hs", "m")[1]:
        raise InputError(
            f"At this probability the model gives an Hs of {storm['Hs']:.3g} m, which no sea reaches. Use a design "
            "model, with a maximum if the depth limits the waves, or accept a larger probability.",
            "model",
        )
    if guess <= 0:
        raise InputError("Even a crest at the water level lets less than this pass. It is in l/s/m.", "discharge")
    pilot = Plan(("importance-sampling",), _PILOT_SAMPLES)
    (rough,) = sweep(unsized, pilot, size, [base + 0.8 * guess, base + 1.6 * guess], target).values()
    height = rough.value - base if rough.value > base else guess
    return sorted({round(base + share * height, 2 - math.floor(math.log10(height))) for share in _SHARES.tolist()})


def _input_cautions(
    expansion: Expansion, options: StructureOptions, periods: PeriodRelation | None, size: float
) -> Iterator[Caution]:
    formula = expansion.formula
    if formula.period and periods and periods.variable is None:
        yield Caution(
            "assumed-steepness",
            "The record has no usable wave period, so a steepness of 1 in 30 on the peak period is assumed. Swell is "
            "longer, and needs a larger structure. Use a record with periods, or edit period_a in the limit state.",
        )
    optional = ("discharge", "roughness", "permeability", "damage", "waves", "rock_density", "water_density")
    changed = [name for name in optional if getattr(options, name) != StructureOptions.model_fields[name].default]
    if unused := [name for name in changed if name not in formula.inputs]:
        yield Caution("unused-name", f"The formula of {formula.source} does not use {', '.join(unused)}.")
    if formula.size == "Dn50" and (tonnes := options.rock_density * size**3 / 1000) > _HEAVIEST_ROCK:
        yield Caution(
            "heavy-armour",
            f"Few quarries yield stones of {tonnes:.0f} t. Flatten the slope, or use concrete units, which this "
            "formula does not cover.",
        )
