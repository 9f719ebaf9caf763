from dataclasses import replace

import numpy as np
from scipy.special import ndtr, ndtri

from analyses.context import Context
from schemas.analyses.synthesis import DistributionMatch, SpectrumMatch, SynthesisRequest, SynthesisResult
from schemas.distributions import DistributionEcho
from wavetail.records.record import Record, Series
from wavetail.reliability.distributions import Marginal
from wavetail.reliability.naming import marginal
from wavetail.simulation.spectra import OchiShin, Spectrum, named_spectrum
from wavetail.simulation.synthesis import synthesis_cautions, synthesise

_OPENING = 1000


def check(request: SynthesisRequest) -> tuple[Marginal, Spectrum]:
    spectrum, given = named_spectrum(request.spectrum.model_dump()), request.distribution.model_dump(exclude_none=True)
    if given.keys() <= {"distribution", "mean"}:
        mean = spectrum.mean_speed if isinstance(spectrum, OchiShin) else 0.0
        given = {"mean": mean, "sd": spectrum.moment() ** 0.5, **given}
    return marginal(field="distribution", **given), spectrum


def run(request: SynthesisRequest, context: Context) -> SynthesisResult:
    distribution, spectrum = check(request)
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
        warnings=list(synthesis_cautions(made, spectrum, request.step, sd)),
        provenance=context.provenance(request),
    )
