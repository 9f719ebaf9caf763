"""From a file's bytes to UTF-8 text."""

import codecs
import gzip
import io
import zlib

from wavetail.errors import InputError, LimitError
from wavetail.records.limits import MAX_UNPACKED_BYTES

_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


def unpack(content: bytes) -> bytes:
    if not content.startswith(b"\x1f\x8b"):
        return content
    try:
        unpacked = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MAX_UNPACKED_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"The gzip file is damaged or cut off ({error}). Download it again.") from error
    if len(unpacked) > MAX_UNPACKED_BYTES:
        raise LimitError(f"The file unpacks to more than the limit of {MAX_UNPACKED_BYTES:,} bytes.")
    return unpacked


def as_utf8(content: bytes) -> bytes:
    """UTF-8 with LF line ends."""
    if not content.isascii():
        encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8")
        try:
            content = content.decode(encoding).encode()
        except UnicodeDecodeError:
            content = content.decode("cp1252", errors="replace").encode()
    if b"\0" in content:
        raise InputError("The file is not a text table. Send CSV, JSON or an NDBC file.")
    return content.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in content else content
