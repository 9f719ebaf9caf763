"""From a text file's bytes to UTF-8 with LF line ends."""

import codecs
import re
import unicodedata

import numpy as np

from wavetail.errors import InputError
from wavetail.records.notes import Notes
from wavetail.records.replies import refuse_error_reply

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp932", "gb18030", "cp949", "cp950"]


def as_utf8(content: bytes, encoding: str | None, notes: Notes) -> tuple[bytes, str]:
    """The text, and the encoding that it had."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), encoding) or _unmarked_utf16(content)
    if encoding or not content.isascii():
        text, encoding = _decode(content, encoding, notes)
        content = plain_text(text).encode(errors="replace")
    if content.endswith((b"\0", b"\x1a")):
        content = content.rstrip(b"\0\x1a")
    if b"\0" in content:
        raise InputError("The file is damaged, or is not one of: a text table, JSON, NetCDF, xlsx, Parquet, gzip, zip.")
    refuse_error_reply(content)
    if re.match(rb"\s*<(!doctype|html|\?xml|head|body|h1|title)", content[:1000], re.IGNORECASE):
        raise InputError("This is a web page or XML, not a table. Download the data file itself.")
    return _line_feeds(content) if b"\r" in content else content, encoding or "utf-8"


def plain_text(text: str) -> str:
    """With typographic spaces, minus signs and full-width characters as ASCII."""
    return re.sub("[\ufeff\u200b\xa0\u2212\uff01-\uff5e]", lambda match: _plain(match[0]), text)


def _plain(letter: str) -> str:
    return {"\ufeff": "", "\u200b": "", "\u2212": "-"}.get(letter, unicodedata.normalize("NFKC", letter))


def _line_feeds(content: bytes) -> bytes:
    codes = np.frombuffer(content, np.uint8)
    if (codes[np.flatnonzero(codes[:-1] == ord("\r")) + 1] == ord("\n")).all() and codes[-1] != ord("\r"):
        return content.replace(b"\r", b"")  # Several times quicker than replacing pairs.
    return content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _unmarked_utf16(content: bytes) -> str | None:
    start = content[:400]
    for zeros, others, name in ((start[1::2], start[::2], "utf-16-le"), (start[::2], start[1::2], "utf-16-be")):
        if zeros.count(0) > 0.7 * len(zeros) and others.count(0) < 0.1 * len(others):
            return name
    return None


def _decode(content: bytes, encoding: str | None, notes: Notes) -> tuple[str, str]:
    try:
        return content.decode(encoding or "utf-8"), encoding or "utf-8"
    except LookupError:
        raise InputError(f"'{encoding}' is no known encoding. Try utf-8, cp1252 or cp1251.", "encoding") from None
    except ValueError as error:
        if encoding:
            raise InputError(f"The file is cut off, or is not {encoding} text. Check encoding.", "encoding") from error
    guess = _code_page(content)
    notes.add("The text is not UTF-8 and was read as {names}. If names look wrong, set encoding", guess)
    return content.decode(guess, errors="replace"), guess


def _code_page(content: bytes) -> str:
    """Western text has its accents one or two at a time; whole words of high bytes are another script."""
    words = re.findall(rb"[\x80-\xff]{4,}", content[: 1 << 16])
    if not words:
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(b" ".join(words[:200]), cp_isolation=_OTHER_SCRIPTS).best()
    return best.encoding if best else "cp1252"
