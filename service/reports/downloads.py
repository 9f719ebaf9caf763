"""Answers that are files."""

from typing import Any

from fastapi import Response

from service.reports.templating import REPORT_POLICY

_MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}
_POLICIES = {"svg": "default-src 'none'; style-src 'unsafe-inline'; img-src data:", "html": REPORT_POLICY}


def download(content: bytes, stem: str, extension: str) -> Response:
    """`stem` goes into a header as it is, so make it of ids and fixed names, never of a user's text."""
    disposition = "attachment" if extension in ("csv", "xlsx", "docx") else "inline"
    headers = {"Content-Disposition": f'{disposition}; filename="{stem}.{extension}"'}
    headers["X-Content-Type-Options"] = "nosniff"
    if extension in _POLICIES:
        headers["Content-Security-Policy"] = _POLICIES[extension]
    return Response(content, headers=headers, media_type=_MEDIA_TYPES[extension])


def documented(*extensions: str) -> dict[str, Any]:
    """The arguments that describe a route's files in the OpenAPI document."""
    content = {
        _MEDIA_TYPES[each]: {"schema": {"type": "string", **({} if each in ("csv", "html") else {"format": "binary"})}}
        for each in extensions
    }
    return {"response_class": Response, "responses": {200: {"content": content}}}
