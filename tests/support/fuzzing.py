"""Seeded generators of damaged input, and the loop that tries them.

The tests run a few seeds each. `FUZZ_TIMES=100 pytest tests/fuzz` runs a hundred times as many.
"""

import copy
import os
import random
import signal
import traceback
from contextlib import contextmanager

import pytest
from lxml import etree

HANG_SECONDS = int(os.environ.get("FUZZ_HANG_SECONDS", "60"))
ODD_TEXTS = [
    *("", " ", "-", "--", "n/a", "0", "-0", "-1", "007", "1,5", "1.500", "1 000", "1_5", "5%", "%"),
    *(
        "1e999",
        "1e308",
        "1e-999",
        "nan",
        "inf",
        "-inf",
        "9" * 30,
        "9" * 5000,
        "0x10",
        "٣",
        "²",
        "½",
    ),
    *("1048577", "4294967296", "true", "Total", "Sum", "Jan", "Feb", "Q1", "2025", "2025-13-45"),
    *("03/2025", "0000-00", "kg", "(kg)", "amount (t)", "amount", "unit", "row", "file", "part"),
    *("A1", "XFE1", "A0", "A1:A9", "B9:A1", "A1:XFD1048576", "#DIV/0!", "=1+1", "^.*$", "{}", "*"),
    *("a__b", "İ", "ß", "\u00a0", "\u2028", "\ufeff", "😀", '"', "'", "\n", "\r", "\t", "|", ";"),
    *("(" * 30_000, "[" * 30_000, "a " * 15_000, "1" + " " * 30_000 + "x", "1," * 15_000 + "x"),
]
_ODD_BYTES = [
    *(b"\0", b"\xff", b"\xff\xfe", b"\xef\xbb\xbf", b"\xff\xff\xff\x7f", b"\r", b"\n", b"\r\n"),
    *(b'"', b",", b";", b"\t", b"|", b"<", b">", b"&", b"sep=;\n", b"<!--", b"<table>", b"\x1a"),
]


class Hang(BaseException):
    """It is no Exception, so that no reader can take it for a damaged file."""


@contextmanager
def _stopped_if_hanging():
    """Raise Hang after so many seconds of processor time, except on Windows, which cannot."""
    if not hasattr(signal, "setitimer"):
        yield
        return

    def stop(*_):
        raise Hang

    earlier = signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, earlier)


def fuzz(attempt, seeds):
    """Call `attempt` with a generator for each seed, and report a seed for each kind of fault."""
    faults = {}
    for seed in range(seeds * int(os.environ.get("FUZZ_TIMES", "1"))):
        try:
            with _stopped_if_hanging():
                attempt(random.Random(seed))
        except KeyboardInterrupt:
            raise
        except BaseException as error:  # A panic in Polars is no Exception.
            frames = traceback.extract_tb(error.__traceback__)
            own = [frame for frame in frames if "cradleline" in frame.filename] or frames
            kind = f"{type(error).__name__} at {own[-1].filename}:{own[-1].lineno}"
            faults.setdefault(kind, f"seed {seed}: {str(error)[:400]}")
    if faults:
        pytest.fail("\n".join(f"{kind}, {case}" for kind, case in faults.items()), pytrace=False)


def damaged_bytes(content, chance):
    """Change, insert, delete or repeat bytes in a few places, or cut the content off."""
    content = bytearray(content)
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(content) + 1)
        end = start + chance.choice([0, 1, 2, 20, 200, len(content)])
        odd = chance.choice(_ODD_BYTES)
        if chance.random() < 0.6:  # keeps every other byte in its place
            new = chance.choice([odd, chance.randbytes(1)])
            content[start : start + len(new)] = new
        else:
            content[start:end] = chance.choice([b"", odd, content[start:end] * 2])
    return bytes(content)


def damaged_rows(rows, chance):
    """Put odd texts into a table, and delete, repeat or shift its cells, rows and columns."""
    rows = [list(row) for row in rows]
    for _ in range(chance.randint(1, 5)):
        row = chance.choice([rows[0], *rows])
        place, text = chance.randint(0, len(row)), chance.choice(ODD_TEXTS)
        match chance.randrange(8):
            case 0:
                row.insert(place, text)
            case 1:
                del row[place:]
            case 2:
                rows.insert(chance.randint(0, len(rows)), chance.choice([[], [text], list(row)]))
            case 3:
                rows = [each[:place] + each[place + 1 :] for each in rows]
            case 4:
                rows[1:] = [[*each[:place], text, *each[place + 1 :]] for each in rows[1:]]
            case 5:
                del rows[chance.randint(1, len(rows)) :]
            case _:
                row[place : place + 1] = [text]
    return rows


def damaged_xml(content, chance):
    """Give elements odd texts and attributes, and delete, repeat or move them."""
    root = etree.fromstring(content)
    for _ in range(chance.randint(1, 3)):
        every = list(root.iter(etree.Element))
        element, text = chance.choice(every), chance.choice(ODD_TEXTS)
        change = chance.randrange(7)
        if change < 3 and element.attrib:
            name = chance.choice(element.keys())
            element.set(name, text)
            if change == 0:
                del element.attrib[name]
        elif change < 4 or element is root:
            element.text = text
        elif change == 4:
            element.getparent().remove(element)
        else:
            parent = element.getparent() if change == 5 else chance.choice(every)
            parent.append(copy.deepcopy(element))
    return etree.tostring(root)


def damaged_json(document, chance):
    """Replace one value, at any depth, with a value of any type."""
    if isinstance(document, dict | list) and document and chance.random() < 0.9:
        key = chance.choice(list(document) if isinstance(document, dict) else range(len(document)))
        changed = copy.copy(document)
        changed[key] = damaged_json(document[key], chance)
        return changed
    others = [None, True, 0, -1, 10**400, float("nan"), [], {}, [document], [None], "\ud800"]
    return chance.choice(chance.choice([ODD_TEXTS, others]))
