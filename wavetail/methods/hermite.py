"""Return levels from a Hermite moment model."""

from wavetail.extremes.acer_cautions import hermite_cautions
from wavetail.extremes.hermite import Moments, fit_hermite
from wavetail.methods.fit import Fit, conclude
from wavetail.methods.options import FitOptions
from wavetail.methods.variables import Variables
from wavetail.progress import Progress, unwatched


class HermiteOptions(FitOptions):
    moments: Moments = "l"


def hermite(variables: Variables, options: HermiteOptions, progress: Progress = unwatched) -> Fit:
    """A cubic in a normal, matched to four moments. Suits responses that are nearly Gaussian."""
    series = variables.selected(options)
    model = fit_hermite(series, options.moments, options.tail)
    progress(0.5)
    rates, observed = model.observations()
    diagnostics = {
        "form": "hardening" if model.cubic.hardening else "softening",
        "monotone": model.monotone,
        "observed": observed.tolist(),
        "fitted": model.level(rates).tolist(),
    }
    fit = conclude(model, series, model.size, options, hermite_cautions(model, series))
    return fit.adding(parameters=model.parameters, moments=options.moments, diagnostics=diagnostics)
