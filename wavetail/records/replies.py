"""A provider's error message, saved or fetched in place of its data."""

import re

from wavetail.errors import InputError

_LONGEST_REPLY, _QUOTED = 1 << 13, 400
_FORMS = (
    r'(?s)\A\s*Error\s*\{.*?message\s*=\s*"(.*)"',  # ERDDAP, whichever format was asked for.
    r'(?s)\A\s*\{\s*"error"\s*:\s*(?:\{.*?"message"\s*:\s*)?"((?:[^"\\]|\\.)*)"',
    r'(?s)\A\s*\{[^{\[]*"(?:message|detail|errorMsg)"\s*:\s*"((?:[^"\\]|\\.)*)"[^{\[]*\Z',
    r"(?is)\A(?:[^\n]*\n)?\s*((?:Error\s*:|Wrong \w+\s*:|No data was found)[^\n]*)\s*\Z",  # CO-OPS, under a header.
    r"(?s)\A\s*<\?xml.*<error>(.*?)</error>",
)


def refuse_error_reply(text: bytes) -> None:
    if len(text) > _LONGEST_REPLY:
        return
    for form in _FORMS:
        if match := re.search(form, text.decode(errors="replace")):
            words = "".join(each if each.isprintable() else " " for each in match[1].replace('\\"', '"'))
            raise InputError(f'This is an error message, not data. The provider says: "{words.strip()[:_QUOTED]}"')
