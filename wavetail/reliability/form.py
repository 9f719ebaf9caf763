"""The first-order reliability method: each limit state is replaced by its tangent plane at the design point."""

from dataclasses import dataclass, field, replace

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import Caution
from wavetail.reliability.design_point import FARTHEST, Plane, design_points, joint_design_point, linearise
from wavetail.reliability.estimate import Estimate, beta_of
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.multinormal import system_probability


@dataclass(frozen=True)
class FirstOrder:
    """`centres` are all the design points found, about which importance sampling draws. `planes` are each
    component's own, the nearest first."""

    estimate: Estimate
    centres: list[Floats]
    planes: dict[str, list[Plane]] = field(default_factory=dict)


def form(limit_state: LimitState) -> FirstOrder:
    """A system has the design point and sensitivities of its weakest component if in series, and those of the
    nearest point at which all fail if in parallel."""
    found = {
        name: design_points(limit_state.component(name).margins, limit_state.space.size)
        for name in limit_state.components
    }
    estimates = {name: _component(limit_state, name, planes) for name, planes in found.items()}
    centres = [max(plane.beta, 0) * plane.normal for planes in found.values() for plane in planes]
    if not limit_state.is_system:
        return FirstOrder(next(iter(estimates.values())), centres, found)
    whole = Estimate(converged=False)
    if all(found.values()):
        nearest = [planes[0] for planes in found.values()]
        if limit_state.system == "series":
            weakest = min(estimates.values(), key=lambda each: each.beta)
            whole = replace(weakest, beta=beta_of(system_probability(nearest, "series")), cautions=[])
        else:
            whole, centres = _parallel(limit_state, nearest)
    elif limit_state.system == "parallel":
        centres = []
    cautions = [caution for each in (whole, *estimates.values()) for caution in each.cautions]
    return FirstOrder(replace(whole, components=estimates, cautions=cautions), centres, found)


def _component(limit_state: LimitState, name: str, planes: list[Plane]) -> Estimate:
    subject = f"the limit state {name}" if limit_state.is_system else "the limit state"
    if not planes:
        return _not_converged(
            f"FORM found no design point of {subject}, so it gives no probability. The formula may have a kink, be "
            f"undefined, or not reach zero within {FARTHEST:g} standard deviations. Check it, or use a sampling method."
        )
    nearest, space, cautions = planes[0], limit_state.space, []
    if len(planes) > 1 and nearest.beta >= 0:
        together = system_probability(planes, "series")
        if together > 1.05 * Estimate(beta=nearest.beta).pf:
            message = (
                f"FORM found {len(planes)} design points of {subject} and reports the nearest alone. Together they "
                f"give a probability of about {together:.3g}, and there may be more. Use importance-sampling."
            )
            cautions.append(Caution("several-design-points", message))
    return Estimate(
        beta=nearest.beta,
        design_point=space.point(nearest.point),
        alpha=space.sensitivities(nearest.normal),
        converged=True,
        iterations=nearest.iterations,
        cautions=cautions,
    )


def _parallel(limit_state: LimitState, own: list[Plane]) -> tuple[Estimate, list[Floats]]:
    """Components that bind at the joint design point are linearised there. The others keep their own planes."""
    strongest = max(own, key=lambda plane: plane.beta)
    found = joint_design_point(limit_state.margins, strongest.point)
    if found is None:
        reason = "FORM found no point at which all the limit states fail together. Check that they can, or sample."
        return _not_converged(reason), []
    u, iterations = found
    planes = []
    for plane, g, gradient in zip(own, *linearise(limit_state.margins, u), strict=True):
        slope = np.linalg.norm(gradient)
        planes.append(Plane(-gradient / slope, -gradient @ u / slope) if abs(g) < 1e-5 * slope else plane)
    # Where all fail at the medians, the surface is nearest where the strongest component stops failing.
    point, direction = (u, u) if u @ u > 1e-12 else (strongest.point, strongest.normal)
    space = limit_state.space
    estimate = Estimate(
        beta=beta_of(system_probability(planes, "parallel")),
        design_point=space.point(point),
        alpha=space.sensitivities(direction),
        converged=True,
        iterations=iterations,
    )
    return estimate, [u]


def _not_converged(reason: str) -> Estimate:
    return Estimate(converged=False, cautions=[Caution("form-not-converged", reason)])
