"""Any dataset file or archive gives rows or a fault."""

import io
import json
import tarfile
from contextlib import suppress

import pytest

from cradleline.datasets.ilcd.archive import ArchiveError
from cradleline.datasets.ilcd.source import Portion, read_source
from support import ilcd, pact
from support.fuzzing import damaged_bytes, damaged_json, damaged_xml, fuzz
from support.raw_workbooks import zipped

PRODUCT = ilcd.exchange("product", "Output", 1)
DATASETS = [
    ilcd.flow("co2"),
    ilcd.method("climate_change", ("co2", "Output", 1), ("co2", "Input", -1, "DE")),
    ilcd.unit_process(
        "unit",
        PRODUCT,
        ilcd.exchange("co2", "Output", 2, "DE", more=ilcd.times("b")),
        information=ilcd.parameters(a=2, b=("a*3", 6)),
    ),
    ilcd.process(
        "epd", PRODUCT, more=ilcd.stored("ef-3.1", climate_change={"A1-A3": 2, ("C4", "dump"): 1})
    ),
    ilcd.model("model", ("unit", 1, {"product": 1}, {"a": 3}), ("epd", 2, {}, {})),
]
EPD_AS_JSON = {
    "processInformation": {
        "dataSetInformation": {"UUID": "epd", "name": {"baseName": [{"value": "Wool"}]}},
        "quantitativeReference": {"referenceToReferenceFlow": [0]},
        "time": {"referenceYear": 2025},
    },
    "exchanges": {
        "exchange": [
            {
                "dataSetInternalID": 0,
                "meanAmount": 1,
                "flowProperties": [{"referenceFlowProperty": True, "meanValue": 2}],
                "materialProperties": [{"name": "gross density", "value": "30"}],
            }
        ]
    },
    "LCIAResults": {"LCIAResult": [{"other": {"anies": [{"module": "A1-A3", "value": "2"}]}}]},
}


def assert_finite(frames):
    numbers = [column for frame in frames.values() for column in frame if column.dtype.is_float()]
    assert all(column.is_finite().all() for column in numbers)


def test_damaged_xml_gives_rows_or_a_fault():
    def attempt(chance):
        damages = chance.choices([damaged_xml, damaged_bytes], [4, 1], k=20)
        files = [("a.xml", damage(chance.choice(DATASETS).encode(), chance)) for damage in damages]
        assert_finite(Portion(0, files, 0).read())

    fuzz(attempt, seeds=10)


@pytest.mark.parametrize("document", [EPD_AS_JSON, pact.footprint()], ids=["epd", "pact"])
def test_damaged_json_gives_rows_or_a_fault(document, tmp_path):
    def attempt(chance):
        files = {f"{n}.json": json.dumps(damaged_json(document, chance)) for n in range(10)}
        (tmp_path / "a.zip").write_bytes(zipped(files))
        assert_finite(read_source(tmp_path / "a.zip"))

    fuzz(attempt, seeds=6)


def as_tar(files):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:xz", preset=0) as archive:
        for name, content in files.items():
            info = tarfile.TarInfo(name)
            info.size = len(content)
            archive.addfile(info, io.BytesIO(content.encode()))
    return buffer.getvalue()


@pytest.mark.parametrize(("name", "pack"), [("a.zip", zipped), ("a.tar.xz", as_tar)])
def test_a_damaged_archive_never_gives_another_amount(name, pack, tmp_path):
    whole = pack({f"{number}.xml": text for number, text in enumerate(DATASETS)})

    def attempt(chance):
        (tmp_path / name).write_bytes(damaged_bytes(whole, chance))
        with suppress(ArchiveError):
            assert set(read_source(tmp_path / name)["exchange"]["amount"]) <= {1, 2, None}

    fuzz(attempt, seeds=20)


def test_an_amount_is_read_back_to_the_last_digit():
    def attempt(chance):
        amounts = [chance.lognormvariate(0, 50) * chance.choice([1, -1]) for _ in range(20)]
        typed = (chance.choice(["{!r}", "{:.17E}", "\n {:+.17g} "]).format(a) for a in amounts)
        dataset = ilcd.process("p", *(ilcd.exchange("co2", "Output", text) for text in typed))
        frames = Portion(0, [("a.xml", dataset.encode())], 0).read()
        assert frames["exchange"]["amount"].to_list() == amounts

    fuzz(attempt, seeds=10)
