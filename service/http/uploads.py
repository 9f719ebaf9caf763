"""Taking the files out of a request: a raw body, multipart, or JSON."""

import re
from typing import Any

from fastapi import Request
from pydantic import ValidationError
from starlette.datastructures import UploadFile

from schemas.datasets import DatasetColumns, UploadOptions
from schemas.problems import InvalidError

_LISTS = ("columns", "units", "select", "missing", "bad_flags")
_FILE = {"type": "string", "format": "binary"}
_EXAMPLE_ROWS = {"time": ["2025-01-01T00:00:00Z", "2025-01-01T01:00:00Z"], "columns": {"hs": [1.2, 1.4]}}

UPLOAD_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {
            "multipart/form-data": {
                "schema": {
                    "title": "Files",
                    "type": "object",
                    "properties": {"file": {"type": "array", "items": _FILE}},
                    "required": ["file"],
                }
            },
            "application/json": {"schema": DatasetColumns.model_json_schema(), "example": _EXAMPLE_ROWS},
            "application/octet-stream": {"schema": _FILE},
        },
    }
}


async def uploaded_files(request: Request) -> list[tuple[str, bytes]]:
    """(name, content) pairs, at least one."""
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        if content := await request.body():
            return [("upload", content)]
        raise InvalidError("The body is empty. Send a file as the body, as multipart parts named file, or as JSON.")
    async with request.form(max_files=2000, max_fields=100) as form:
        if stray := form.keys() - {"file"}:
            raise InvalidError(f"Only parts named file are read, not {sorted(stray)}. Options go in the query.", "file")
        parts = form.getlist("file")
        files = [(file_name(part), await part.read()) for part in parts if isinstance(part, UploadFile)]
    if not files or len(files) < len(parts):
        raise InvalidError("Each part named file must be a file (with curl, -F file=@name).", "file")
    return files


def upload_options(request: Request, parsed: UploadOptions) -> UploadOptions:
    """A list may be given by repeating its option, where FastAPI keeps only the last."""
    lists = {name: ",".join(request.query_params.getlist(name)) or None for name in _LISTS}
    try:
        return UploadOptions.model_validate(
            {name: getattr(parsed, name) for name in UploadOptions.model_fields} | lists
        )
    except ValidationError as error:
        raise InvalidError.from_validation(error.errors()) from error


def file_name(part: UploadFile) -> str:
    return re.sub(r"[\x00-\x1f\x7f\ud800-\udfff]", "", part.filename or "")[:150] or "upload"
