from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.special import ndtr, ndtri

from schemas.analyses.synthesis import DistributionMatch, SpectrumMatch, SynthesisRequest, SynthesisResult
from schemas.distributions import DistributionEcho
from wavetail.errors import Caution
from wavetail.records.record import Record, Series
from wavetail.reliability.distributions import Marginal
from wavetail.reliability.naming import marginal
from wavetail.simulation.spectra import OchiShin, Spectrum, named_spectrum
from wavetail.simulation.synthesis import Synthesis, resolved_variances, synthesise
from workers.context import Context
from workers.kind import Analysis

_OPENING = 1000


def _inputs(request: SynthesisRequest) -> tuple[Marginal, Spectrum]:
    spectrum, given = named_spectrum(request.spectrum.model_dump()), request.distribution.model_dump(exclude_none=True)
    if given.keys() <= {"distribution", "mean"}:
        mean = spectrum.mean_speed if isinstance(spectrum, OchiShin) else 0.0
        given = {"mean": mean, "sd": spectrum.moment() ** 0.5, **given}
    return marginal(field="distribution", **given), spectrum


def run(request: SynthesisRequest, context: Context) -> SynthesisResult:
    distribution, spectrum = _inputs(request)
    count = request.duration // request.step
    made = synthesise(distribution, spectrum, count, request.step, request.seed, context.progress)
    series = replace(Series.regular(made.values, request.step), name=request.variable, column=request.variable)
    record = Record({request.variable: series}, ["Synthetic series: these values were not observed"])
    scores = np.linspace(-1, 1, 41) * ndtri(1 - 1 / count)
    mean, sd = distribution.moments()
    return SynthesisResult(
        dataset=context.keep_dataset(request.name, record),
        variable=request.variable,
        count=count,
        mean=made.values.mean(),
        sd=made.values.std(),
        spectrum_sd=spectrum.moment() ** 0.5,
        iterations=made.iterations,
        distribution=DistributionEcho(
            distribution=distribution.family, mean=mean, sd=sd, parameters=distribution.parameters
        ),
        spectrum=SpectrumMatch.model_validate(made),
        quantiles=DistributionMatch(
            probabilities=ndtr(scores).tolist(),
            target=distribution.value(scores).tolist(),
            achieved=np.quantile(made.values, ndtr(scores)).tolist(),
        ),
        opening=made.values[:_OPENING].tolist(),
        step_seconds=request.step.total_seconds(),
        warnings=list(_cautions(request, made, spectrum, sd)),
        provenance=context.provenance(request),
    )


def _cautions(request: SynthesisRequest, made: Synthesis, spectrum: Spectrum, sd: float) -> Iterator[Caution]:
    variance = spectrum.moment()
    if not np.isfinite(sd):
        yield Caution(
            "infinite-moment", "The distribution has no sd, so that is null and the spectrum is only a guide."
        )
    elif abs(sd / variance**0.5 - 1) > 0.05:
        yield Caution(
            "variance-mismatch",
            f"The distribution's sd is {sd:.4g} and the spectrum's is {variance**0.5:.4g}. The series has the "
            "distribution's, and only the shape of the spectrum. Give just a mean to take the spectrum's sd.",
        )
    if (held := resolved_variances(spectrum, made.values.size, request.step).sum() / variance) < 0.9:
        yield Caution(
            "spectrum-truncated",
            f"{1 - held:.0%} of the spectrum's variance is at frequencies that this step and duration cannot hold, "
            "and was spread over the rest. Use a shorter step or a longer duration.",
        )
    if made.misfit > 0.05:
        yield Caution(
            "spectrum-not-matched",
            f"{made.misfit:.0%} of the variance lies at the wrong frequencies: no order of these values has this "
            "spectrum. Use a less skewed distribution, a wider spectrum or a longer duration.",
        )


ANALYSIS = Analysis(
    kind="synthesis",
    title="Synthetic series",
    description="A series with a given distribution and a given spectrum, stored as a dataset.",
    request=SynthesisRequest,
    result=SynthesisResult,
    run=run,
    check=_inputs,
    example={
        "distribution": {"distribution": "gumbel", "mean": 10},
        "spectrum": {"name": "ochi-shin", "mean_speed": 10},
        "step": "1s",
        "duration": "3h",
        "seed": 1,
    },
)
