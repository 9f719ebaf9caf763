"""The FastAPI application. `python -m service.app` prints its OpenAPI document."""

import pkgutil
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib import import_module

from fastapi import FastAPI
from fastapi.middleware.cors import CORSMiddleware
from fastapi_offline import FastAPIOffline

import wavetail
from schemas.settings import Settings
from service import routes
from service.http.runtime import Runtime
from service.http.sign_on import SignOn
from service.middleware.access import Access
from service.middleware.bodies import BodyLimits
from service.middleware.cache import AnswerCache
from service.middleware.errors import AnswerErrors, handle_errors
from service.middleware.lingering import Lingering
from service.middleware.observation import Observation
from service.middleware.root_path import RootPath
from service.openapi import as_yaml, describe_errors

_DESCRIPTION = """Design values from wave, wind, current and sea-level records.

Upload a dataset, post an analysis with `Prefer: wait=30`, then read any return level from its stored model.
The examples work as they stand on a server started with `wavetail serve --demo`."""


def create_app(settings: Settings) -> FastAPI:
    """The database must be migrated already."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        app.state.runtime = Runtime(settings)
        try:
            yield
        finally:
            app.state.runtime.stop()

    app: FastAPI = FastAPIOffline(
        title="Wavetail",
        version=wavetail.__version__,
        description=_DESCRIPTION,
        license_info={"name": "MIT"},
        servers=[{"url": settings.root_path}] if settings.root_path else None,
        lifespan=lifespan,
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        # A route's function name is its operation id, and so part of the contract.
        generate_unique_id_function=lambda route: route.name,
        separate_input_output_schemas=False,
    )
    for module in pkgutil.iter_modules(routes.__path__):
        app.include_router(import_module(f"{routes.__name__}.{module.name}").router)
    handle_errors(app)
    # From the inside out.
    app.add_middleware(AnswerCache)
    app.add_middleware(BodyLimits)
    app.add_middleware(Access, origins=settings.origins, sign_on=SignOn(settings) if settings.oidc_issuer else None)
    app.add_middleware(AnswerErrors)
    if settings.origins:
        shown = ["Location", "Retry-After", "Next-Cursor", "Content-Disposition", "X-Request-Id"]
        app.add_middleware(
            CORSMiddleware,
            allow_origins=settings.origins,
            allow_methods=["*"],
            allow_headers=["*"],
            expose_headers=shown,
        )
    if settings.root_path:
        app.add_middleware(RootPath, prefix=settings.root_path)
    app.add_middleware(Observation)
    app.add_middleware(Lingering)
    describe_errors(app)
    return app


if __name__ == "__main__":
    print(as_yaml(create_app(Settings())), end="")
