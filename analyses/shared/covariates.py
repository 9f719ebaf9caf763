"""A seasonal fit's covariate, where it is in another dataset."""

from analyses.context import Context
from analyses.shared.fits import dataset_variables
from schemas.analyses.seasonal_gev import SeasonalGevRequest
from schemas.problems import InvalidError, NotFoundError
from wavetail.records.record import Series


def foreign_covariate(request: SeasonalGevRequest, context: Context) -> tuple[Series | None, int | None]:
    """The covariate and the version of its dataset."""
    if request.covariate is None or request.covariate_dataset is None:
        return None, None
    try:
        dataset = context.dataset(request.covariate_dataset, request.covariate_version)
    except NotFoundError as error:
        raise InvalidError(str(error), "covariate_dataset") from error
    return dataset_variables(context, dataset.id, dataset.version).whole(
        request.covariate, "covariate"
    ), dataset.version
