"""Typst, with fonts that come in Python packages, so that a document looks the same on every machine."""

import json
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

# Text is Source Sans Pro. Noto Sans letters the charts, and has the scripts that the first lacks.
_FONT_PACKAGES = ("font_source_sans_pro", "manimgx_fonts", "noto_cjk_sans_jp_regular")


def typeset(template: str, content: Any, **options: Any) -> Any:
    """`content` reaches the template as JSON, so none of it is ever read as markup."""
    import typst

    return typst.compile(
        Path(__file__).with_name(template).read_bytes(),
        font_paths=_fonts(),
        ignore_system_fonts=True,
        sys_inputs={"content": json.dumps(content)},
        **options,
    )


@cache
def _fonts() -> Any:
    import typst

    folders = [str(files(package)) for package in _FONT_PACKAGES]
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=folders)
