"""Any file or standard input as lines of UTF-8, whatever its compression, encoding and line ends."""

import codecs
import gzip
import io
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import chain

from tracker.errors import BadInput
from tracker.limits import MAX_LINE_BYTES

_BLOCK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def display_name(path: str) -> str:
    return "stdin" if path == "-" else path


def read_lines(path: str) -> Iterator[bytes]:
    """The lines of a file, or of standard input for `-`, without their ends."""
    return chain.from_iterable(_line_blocks(path))


def text_of(line: bytes) -> str:
    try:
        return line.decode().lstrip("\ufeff")
    except UnicodeDecodeError as error:
        raise BadInput(f"byte {line[error.start]:#x} is not UTF-8; save the file as UTF-8") from None


def _line_blocks(path: str) -> Iterator[list[bytes]]:
    name, done, pending = display_name(path), 0, bytearray()
    try:
        for block in _transcoded(_raw_blocks(path)):
            # A carriage return that ends the block stays behind: its line feed may follow.
            cut = max(block.rfind(b"\n"), block.rfind(b"\r", 0, -1)) + 1
            if cut:
                lines = (bytes(pending) + block[:cut]).splitlines()
                done += len(lines)
                pending.clear()
                yield lines
            pending += block[cut:]
            if len(pending) > MAX_LINE_BYTES:
                raise BadInput(f"{name}, line {done + 1}: longer than the limit of {MAX_LINE_BYTES >> 20} MiB")
        yield bytes(pending).splitlines()
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise BadInput(f"{name}, line {done + 1}: damaged gzip ({error})") from None
    except UnicodeError as error:
        raise BadInput(f"{name}, line {done + 1}: damaged UTF-16 or UTF-32 ({error})") from None
    except OSError as error:
        raise BadInput(f"cannot read {name}: {error.strerror}") from None


def _raw_blocks(path: str) -> Iterator[bytes]:
    with ExitStack() as stack:
        stream = stack.enter_context(open(sys.stdin.fileno() if path == "-" else path, "rb", closefd=path != "-"))
        source: io.BufferedIOBase = stream
        if stream.peek(2)[:1] == b"\x1f":
            source = stack.enter_context(gzip.GzipFile(fileobj=stream))
        yield source.read(4)
        while block := source.read1(_BLOCK):
            yield block


def _transcoded(blocks: Iterator[bytes]) -> Iterable[bytes]:
    head = next(blocks)
    if head == b"PK\x03\x04":
        raise OSError(0, "it is a zip archive or a workbook; save it as CSV or text")
    encoding = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    if encoding is None and len(head) == 4 and head.count(0) == 2:
        encoding = {(False, True): "utf-16-le", (True, False): "utf-16-be"}.get((not head[0], not head[1]))
    if encoding is None:
        return chain([head.removeprefix(codecs.BOM_UTF8)], blocks)
    return (text.encode() for text in codecs.iterdecode(chain([head], blocks), encoding))
