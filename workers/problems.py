"""The science's errors as the service's."""

from schemas.problems import InvalidError, ServiceError, TooLargeError
from wavetail.errors import InputError, LimitError


def as_service_error(error: InputError | ServiceError) -> ServiceError:
    if isinstance(error, ServiceError):
        return error
    return (TooLargeError if isinstance(error, LimitError) else InvalidError)(str(error), error.field)
