"""The checker's command line."""

import argparse
import gc
import gzip
import io
import json
import sys
import zlib
from collections.abc import Iterator
from time import monotonic
from typing import Any

from .certificates import check
from .faults import Fault, Invalid
from .fields import Record

DECODER = json.JSONDecoder()


def read_line(line: str) -> Any:
    """As `json.loads`, which is needed only if the line has more than an object and its newline."""
    if line.startswith("{"):
        record, end = DECODER.raw_decode(line)
        if line[end:] == "\n":
            return record
    return json.loads(line)


def read_records(name: str) -> Iterator[Record]:
    """From a plain or gzipped file."""
    with open(0 if name == "-" else name, "rb") as file:
        is_gzipped = file.peek(1).startswith(b"\x1f")
        source = gzip.GzipFile(fileobj=file) if is_gzipped else file
        is_wide = source.peek(2).startswith((b"\xff\xfe", b"\xfe\xff"))
        lines = io.TextIOWrapper(source, "utf-16" if is_wide else "utf-8-sig")
        for number, line in enumerate(lines, 1):
            if line.isspace():
                continue
            try:
                record = read_line(line)
            except ValueError as error:
                raise Fault(f"line {number} is not JSON ({error})") from None
            yield record


def with_progress(records: Iterator[Record]) -> Iterator[Record]:
    """Counts them on standard error."""
    shown = monotonic()
    for number, record in enumerate(records, 1):
        if monotonic() - shown > 0.3:
            shown = monotonic()
            print(f"\r{number:,} records checked", end="", file=sys.stderr, flush=True)
        yield record


def check_file(name: str, timeout: float) -> tuple[bool, list[str]]:
    """Whether the certificate is valid, and the lines to print."""
    records = read_records(name)
    if sys.stderr.isatty():
        records = with_progress(records)
    try:
        report = check(records, timeout)
        return True, [*report.lines, report.verdict()]
    except (Invalid, OSError, EOFError, zlib.error) as error:
        return False, [f"INVALID: {error}"]
    finally:
        if sys.stderr.isatty():
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description="Check a certificate written by the proof case tracker.")
    parser.add_argument("certificate", help="the file, plain or gzipped, or - for standard input")
    parser.add_argument("--timeout", type=float, default=10, help="seconds for each free graph (default: 10)")
    arguments = parser.parse_args()
    # Records leave no cycles behind, so Python need not look for them as often as it would.
    gc.set_threshold(1_000_000)
    valid, lines = check_file(arguments.certificate, arguments.timeout)
    print(*lines, sep="\n")
    return 0 if valid else 1
