"""Which file or sheet of a company's folder is read as which table."""

from types import SimpleNamespace

import pytest

from cradleline.model.catalog.limits import SHIPPED_LIMITS
from cradleline.readers.company_files import may_hold_tables
from cradleline.rulebooks.input_tables import SHIPPED_TABLES
from cradleline.runtime.warehouse.input_kinds import COMPANY_FILE
from cradleline.runtime.warehouse.runs import Input
from cradleline.study.reading import read_files
from support.workbooks import xlsx

HEADER = "plant_id,year,activity,amount,unit\n"
FILLED = HEADER + "p,2025,gas,5,GJ\n"
PREFILLED = "Example,2025,gas,9,GJ\n" + HEADER + ",2025,electricity,,kWh\n,2025,diesel,,l\n"


def folder(files):
    inputs = [
        Input(
            "c",
            name,
            COMPANY_FILE,
            checksum="kept" if may_hold_tables(name, SHIPPED_TABLES) else None,
        )
        for name in files
    ]
    study = SimpleNamespace(
        decimal_mark=None, encoding=None, limits=SHIPPED_LIMITS, tables=SHIPPED_TABLES
    )
    return read_files(study, "c", inputs, lambda kept: files[kept.file], is_whole=False)


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"meters.xls": FILLED.replace(",", "\t").encode("utf-16")}, []),
        ({"Zähler.csv": FILLED.encode(), "meters.csv": HEADER.encode()}, []),
        ({"data.xlsx": xlsx({"Verbrauch": FILLED})}, []),
        ({"Zaehler.xlsx": xlsx({"Tabelle1": FILLED})}, []),
        ({"meters.csv": FILLED.encode(), "form.xlsx": xlsx({"meters": PREFILLED})}, []),
        ({"meters.csv": FILLED.encode(), "Zähler.csv": FILLED.encode()}, ["unknown_file"]),
        ({"data.xlsx": xlsx({"meters": FILLED, "Absatz": "our,own\n1,2"})}, ["unknown_file"]),
    ],
)
def test_the_filled_table_is_found_once(files, expected):
    tables = folder(files)
    assert tables["meters"]["amount"].to_list() == [5]
    assert tables["findings"]["check"].to_list() == expected


def test_a_prefilled_block_needs_its_plant_on_the_first_row_only():
    content = PREFILLED.replace(",2025,electricity,", "p,2025,electricity,7").replace(
        "2025,diesel,", ",diesel,0"
    )
    meters = folder({"form.xlsx": xlsx({"meters": content})})["meters"]
    assert meters.select("plant_id", "year", "amount").rows() == [("p", 2025, 7), ("p", 2025, 0)]


def test_a_required_table_under_another_name_reports_its_faults():
    tables = folder({"meters.csv": HEADER.encode(), "Zähler.csv": b"Werk,Jahr\np,2025\n"})
    assert tables["findings"]["check"].to_list() == ["unreadable_file"]


def test_a_listed_product_is_no_total():
    tables = folder(
        {
            "products.csv": b"product_id,product_type\nTotal,other\n",
            "production.csv": b"plant_id,product_id,year,amount,unit\np,Total,2025,5,t\n",
        }
    )
    assert tables["production"]["product_id"].to_list() == ["Total"]
