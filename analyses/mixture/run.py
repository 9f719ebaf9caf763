from analyses.context import Context
from analyses.shared.derived import stored_fit
from analyses.shared.fits import keep_fit, variables_of
from schemas.analyses.mixture import MixtureRequest, MixtureResult
from schemas.mixture_parts import MixtureBulk
from wavetail.clock import YEAR
from wavetail.extremes import estimation
from wavetail.methods.mixture import mixture
from wavetail.methods.mixture_options import MixtureOptions
from wavetail.simulation import clustering
from wavetail.simulation.arma import Arma
from wavetail.simulation.mixture import HOUR, Mixture

MODEL = Mixture


def check(request: MixtureRequest) -> None:
    if (arma := request.arma).given:
        Arma(tuple(arma.phi or ()), tuple(arma.theta or ())).require_stationary(YEAR / (request.step or HOUR))


def run(request: MixtureRequest, context: Context) -> MixtureResult:
    options = MixtureOptions.model_validate(request.model_copy(update={"variable": request.variable or "value"}))
    for _, model_id in request.models_used():
        options = options.but(extremes=options.extremes.but(fit=stored_fit(model_id, context)))
    fit = mixture(variables_of(request, context) if request.dataset else None, options, context.progress)
    bulk = request.bulk or MixtureBulk(distribution=fit.settled["bulk"].distribution)
    settled = {} if request.extremes.kind == "design" else dict(fit.settled["extremes"])
    extremes = request.extremes.model_copy(update=settled)
    return keep_fit("mixture", MixtureResult, fit, request, context, bulk=bulk, extremes=extremes)


def warm_up() -> None:
    estimation.warm_up()
    clustering.warm_up()
