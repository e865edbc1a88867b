import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.model.dates import read_date
from cradleline.model.tables.plant import METERS, PLANTS, PRODUCTS
from cradleline.readers.table import read_table

HEADER = "plant_id,year,product_id,activity,amount,unit"
CLEAN = f"{HEADER}\nKöln,2025,007,electricity,1500.5,kWh\n"


def read(content, table=METERS, **options):
    return read_table(
        table, content if isinstance(content, bytes) else content.encode(), "f", **options
    )


def amounts(*cells, delimiter=";", **options):
    rows = [HEADER.replace(",", delimiter)]
    rows += [delimiter.join(["p", "2025", "", "x", f'"{cell}"', "kg"]) for cell in cells]
    return read("\n".join(rows), **options).rows["amount"].to_list()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace(",", " , ").replace("plant_id", "Plant ID").replace("kWh", "KWH"),
        CLEAN.replace("ö", "o\u0308")
        .replace("electricity", "Electricity")
        .replace("2025", "2025.0"),
        CLEAN.replace("\n", ",,\n") + ",,,,,,,\n\n",
        CLEAN.encode("utf-16-le"),
        *(
            CLEAN.replace("1500.5", cell)
            for cell in ('"1,500.5"', '"1.500,5"', "1 500.5", "1'500.5", "1\u00a0500.50")
        ),
        *(
            CLEAN.replace("2025", cell)
            for cell in ("31.12.2025", "2025-12-31", "12/31/2025", "31 Dec 2025")
        ),
        "Meters, as read in 2025\n\n" + CLEAN,
    ],
)
def test_ordinary_ways_of_saving_give_the_same_row(content):
    result = read(content)
    assert result.rows.select(HEADER.split(",")).rows() == [
        ("Köln", 2025, "007", "electricity", 1500.5, "kWh")
    ]
    assert result.findings.is_empty()


@pytest.mark.parametrize(
    ("name", "page", "setting"), [("Köln", "cp1252", None), ("Łódź", "cp1250", "cp1250")]
)
def test_windows_code_pages(name, page, setting):
    result = read(CLEAN.replace("Köln", name).encode(page), encoding=setting)
    assert result.rows["plant_id"].item() == name
    assert result.findings["check"].to_list() == ([] if setting else ["encoding_assumed"])


@pytest.mark.parametrize("text", ["01/02/2026", "June 2026", "1.5", "30.06.26"])
def test_a_date_that_is_not_clear_is_refused(text):
    with pytest.raises(ValueError, match="no clear date"):
        read_date(text)


def test_rows_are_numbered_as_in_a_spreadsheet():
    content = f'Title\n{HEADER}\n\n"two\nlines",2025,,a,1,kg\np,2025,,b,1,kg\n'
    assert read(content).rows["row"].to_list() == [4, 5]


def test_an_ambiguous_number_is_read_only_with_evidence():
    assert amounts("1,234", "5") == [None, 5]
    assert amounts("1.234", "5") == [None, 5]
    assert amounts("1,234", "0,5") == [1.234, 0.5]
    assert amounts("1.234", "0,5") == [None, 0.5]
    assert amounts("1,234", "0.5") == [None, 0.5]
    assert amounts("1,234", decimal_mark=",") == [1.234]
    assert amounts("1,234", "1.234", "0,5", delimiter=",") == [1.234, None, 0.5]
    assert amounts("1,234", "1.234", delimiter=",") == [None, 1.234]
    assert amounts("1,234", decimal_mark=".") == [1234]
    assert amounts("1.234", "2.500,5") == [1234, 2500.5]
    assert amounts("1.234", "0.5", decimal_mark=",") == [None, 0.5]


@pytest.mark.parametrize(
    "cell", ["nan", "inf", "1e999", "12 kg", "1 00", "1,23,456", "-", "n/a", "5%", "#REF!"]
)
def test_what_is_no_number_stays_missing(cell):
    assert amounts(cell) == [None]


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_numbers_are_read_to_the_bit(value):
    assert amounts(repr(value), delimiter=",") == [value]


def test_a_fraction_may_be_written_as_a_percentage():
    content = "product_id,product_type,production_loss\na,other,3%\nb,other,0.03\n"
    assert read(content, PRODUCTS).rows["production_loss"].to_list() == [0.03, 0.03]


@pytest.mark.parametrize(
    ("content", "check", "row", "words"),
    [
        (b"PK\x03\x04...", "unreadable_file", None, "workbook"),
        (b"", "unreadable_file", None, "empty"),
        (CLEAN.replace("amount", "total"), "unreadable_file", None, "lacks the column amount"),
        (CLEAN.replace("product_id", "unit"), "unreadable_file", None, "unit twice"),
        (CLEAN.replace("007", '"007'), "unreadable_file", 2, "quotation marks"),
        (CLEAN.replace("1500.5", "1500,5"), "surplus_cells", 2, "decimal comma"),
        (CLEAN.replace("product_id", "produkt_id"), "misspelt_column", None, "'product_id'"),
    ],
)
def test_faults_name_their_cause(content, check, row, words):
    (fault,) = read(content).findings.rows(named=True)
    assert (fault["severity"], fault["check"], fault["row"]) == ("error", check, row)
    assert words in fault["message"]


CELLS = st.sampled_from(["", " ", "a", " b ", "1.5", "2", "é", "x y", "\t", "#", "\ufeff"])


@settings(max_examples=100)
@given(
    st.lists(st.lists(CELLS, max_size=4), max_size=6),
    st.sampled_from(["\n", "\r\n"]),
    st.booleans(),
)
def test_a_long_plain_file_is_read_as_one_with_quotes_is(rows, ending, is_ended):
    lines = ["plant_id,country,service_life_years", *["p,DE,1"] * 19, *map(",".join, rows)]
    text = ending.join(lines) + ending * is_ended
    plain, quoted = (
        read_table(PLANTS, each.encode(), "f")
        for each in (text, text.replace("plant_id", '"plant_id"'))
    )
    assert (plain.rows.rows(), plain.findings.rows()) == (
        quoted.rows.rows(),
        quoted.findings.rows(),
    )
