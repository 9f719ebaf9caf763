"""The portal's pages and files. They are not part of the OpenAPI document."""

from fastapi import Request, Response
from fastapi.responses import FileResponse

from schemas.problems import NotFoundError
from service.portal import analyses, datasets, feeds, jobs, models, uploads
from service.portal.pages import page_router, render
from service.reports.templating import STATIC

router = page_router()

for _section in (uploads, datasets, analyses, jobs, models, feeds):
    router.include_router(_section.router)

_FILES = {path.name: path for path in STATIC.iterdir()}


@router.get("/static/{name}")
async def static_file(name: str) -> Response:
    if name not in _FILES:
        raise NotFoundError("There is no such file.")
    return FileResponse(_FILES[name], headers={"Cache-Control": "max-age=3600"})


@router.get("/sign-in")
async def sign_in_page(request: Request, next: str = "/", failed: str = "") -> Response:
    return render(request, "sign_in", next=next, failed=bool(failed))
