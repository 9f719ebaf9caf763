"""From an upload to the plain files in it: gzip and zip are opened, within the limits."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath

from wavetail.errors import InputError, LimitError
from wavetail.records.limits import MAX_FILES, MAX_UNPACKED_BYTES
from wavetail.records.notes import Notes, shown

_GZIP, _ZIP = b"\x1f\x8b", (b"PK\x03\x04", b"PK\x05\x06")
_GZIP_BITS, _CHUNK = 31, 1 << 17
_TELLING_BYTES = 1 << 28
_DEEPEST = 3
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zlib.error, zipfile.BadZipFile)
_DOCUMENTS = {".pdf", ".html", ".htm", ".md", ".xml", ".doc", ".docx", ".png", ".jpg", ".jpeg", ".ini"}
_DOCUMENT_NAMES = (
    "readme",
    "read_me",
    "read me",
    "leeme",
    "licen",
    "metadata",
    "metadaten_",
    "notes.",
    "citation",
    "thumbs.db",
)


@dataclass
class _Allowance:
    """What one upload may still unpack."""

    size: int
    files: int

    def check(self, size: int, files: int = 1) -> None:
        if files > self.files:
            raise LimitError(f"The upload holds more than the limit of {MAX_FILES} files. Send the rest as an append.")
        if size > self.size:
            raise LimitError(f"The upload unpacks to more than the limit of {MAX_UNPACKED_BYTES:,} bytes. Split it.")

    def gunzip(self, content: bytes) -> bytes:
        """In pieces, so that the limit is noticed in time. A file may hold several members."""
        pieces, size, at, stream = [], 0, 0, zlib.decompressobj(_GZIP_BITS)
        while chunk := content[at : at + _CHUNK]:
            if stream.eof and not chunk.strip(b"\0"):
                break
            stream = zlib.decompressobj(_GZIP_BITS) if stream.eof else stream
            pieces.append(stream.decompress(chunk))
            size, at = size + len(pieces[-1]), at + len(chunk) - len(stream.unused_data)
            # Well into a file, its rate so far tells how large it will be.
            self.check(size * len(content) // at if size > _TELLING_BYTES else size)
        if not stream.eof:
            raise EOFError("it ends too soon")
        return b"".join(pieces)


def unpack(files: Iterable[tuple[str, bytes]], notes: Notes) -> Iterator[tuple[str, bytes]]:
    """(name, content) of each plain file, one at a time. A workbook is a zip file, but stays whole."""
    allowance = _Allowance(MAX_UNPACKED_BYTES, MAX_FILES)
    for name, content in files:
        try:
            yield from _open(name, content, allowance, notes, 0)
        except InputError:
            raise
        except _DAMAGE as error:
            raise InputError(
                f"{name}: The archive is damaged, cut off or encrypted ({shown(error)}). Download or pack it again."
            ) from error


def _open(name: str, content: bytes, allowance: _Allowance, notes: Notes, depth: int) -> Iterator[tuple[str, bytes]]:
    if depth > _DEEPEST:
        raise LimitError(f"{name}: Archives are nested more than {_DEEPEST} deep. Unpack them first.")
    if content.startswith(_GZIP):
        yield from _open(name, allowance.gunzip(content), allowance, notes, depth + 1)
        return
    size = len(content)
    if content.startswith(_ZIP):
        archive = zipfile.ZipFile(io.BytesIO(content))
        allowance.check(size := sum(member.file_size for member in archive.infolist()), len(archive.infolist()))
        if not {"xl/workbook.xml", "xl/workbook.bin", "content.xml"} & set(archive.namelist()):
            for member in _data_members(archive, notes):
                with archive.open(member) as stream:  # Asking for the declared size bounds what is unpacked.
                    unpacked = stream.read(archive.getinfo(member).file_size + 1)
                yield from _open(shown(member), unpacked, allowance, notes, depth + 1)
            return
    allowance.check(size)
    allowance.size -= size
    allowance.files -= 1
    yield name, content


def _data_members(archive: zipfile.ZipFile, notes: Notes) -> list[str]:
    members = []
    for name in sorted(archive.namelist()):
        path = PurePosixPath(name.casefold())
        if name.endswith("/") or path.name.startswith((".", "~$")) or "__macosx" in path.parts:
            continue
        if archive.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{shown(name)} is packed by an unusual method. Zip it again with the default, deflate.")
        if path.suffix in _DOCUMENTS or path.name.startswith(_DOCUMENT_NAMES):
            notes.add("Documents in the archive were skipped: {names}", name)
        else:
            members.append(name)
    if not members:
        raise InputError("The zip file holds no data files. Pack the tables themselves.")
    return members
