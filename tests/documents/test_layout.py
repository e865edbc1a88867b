"""One document, read back from its page and from its PDF."""

import io
import re

import lxml.html
import PIL.Image
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from cradleline.documents import layout
from cradleline.documents.layout import columns
from cradleline.documents.layout.images import UnusableImageError, prepared

pytestmark = pytest.mark.xdist_group("layout")

MARKUP = '#panic("x") *a* $b$ <script>c</script> @d \\ ] {{ 1 }}'
LETTERS = "Łódź Ørsted CO₂ m² Ελλάδα Київ"
MODULES = [f"M{number}" for number in range(1, 25)]
LONG_TABLE_ROWS = 70


def picture(size, file_format, **options):
    file = io.BytesIO()
    PIL.Image.new("1" if file_format == "PNG" else "RGB", size).save(file, file_format, **options)
    return file.getvalue()


@pytest.fixture(scope="module")
def document():
    wide = layout.Table(
        "Wide",
        ["Indicator", "Unit", *MODULES],
        [["ozone_depletion", "kg CFC-11 eq", *(float(n) for n in range(1, 25))]],
        results=True,
    )
    long = layout.Table("Long", ["Repeated", "Year"], [[LETTERS, 2024]] * LONG_TABLE_ROWS)
    steps = [layout.Step("Product", [layout.Box("Supply"), layout.Box(MARKUP, kind="own")])]
    general = [
        layout.Paragraph([MARKUP, " See ", layout.Reference("wide"), "."]),
        layout.Bullets([MARKUP, layout.Blank("name of the verifier")]),
        layout.Callout(MARKUP, "warning"),
        layout.Image(b"not a picture", "photo"),
        layout.Diagram("Flow", steps),
        layout.bar_chart("Shares", [(MARKUP, 1.0, "1.00"), ("Credit\x07", -0.5, "-0.500")]),
        long,
    ]
    return layout.Document(
        "Declaration",
        MARKUP,
        [
            layout.Section("General", general),
            layout.Section("Results", [layout.Section("By module", [wide], "wide")]),
        ],
        layout.Cover(logo=layout.Image(picture((300, 100), "PNG"), "logo")),
        marks=["Illustrative", "Confidential"],
    )


@pytest.fixture(scope="module")
def pdf(document):
    return PdfReader(io.BytesIO(layout.to_pdf(document)))


@pytest.fixture(scope="module")
def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in pdf.pages]


@pytest.fixture(scope="module")
def page(document):
    return lxml.html.fromstring(layout.to_html(document))


def test_both_forms_say_the_same(page, pages):
    for text in (page.text_content(), " ".join(pages)):
        for expected in (
            f"{MARKUP} See section 2.1.",
            LETTERS,
            "[To be completed: name of the verifier]",
            "photo (the file is damaged or is no picture",
            "Ozone depletion",
            "2.40E+01",
            "2024",
        ):
            assert expected in text


def test_the_page_runs_nothing_and_fetches_nothing(page):
    assert page.xpath("//script") == []
    assert {source[:11] for source in page.xpath("//@src")} == {"data:image/"}
    assert {link[1:] for link in page.xpath("//@href")} <= set(page.xpath("//@id"))


def test_every_page_of_the_pdf_has_the_marks_and_its_number(pages):
    for number, text in enumerate(pages, start=1):
        assert "ILLUSTRATIVE CONFIDENTIAL" in text
        assert f"Page {number} of {len(pages)}" in text


def test_a_long_table_repeats_its_header_and_loses_no_row(pages):
    with_rows = [text for text in pages if LETTERS in text]
    assert len(with_rows) > 1
    assert all("Repeated Year" in text for text in with_rows)
    assert sum(text.count(LETTERS) for text in with_rows) == LONG_TABLE_ROWS


def test_a_wide_table_is_turned_and_split_and_loses_no_column(pdf, pages):
    sizes = [(round(page.mediabox.width), round(page.mediabox.height)) for page in pdf.pages]
    assert sizes == [(595, 842)] * (len(sizes) - 1) + [(842, 595)]
    assert re.findall(r"M\d+", pages[-1]) == MODULES
    assert pages[-1].count("Ozone depletion") == 2
    assert "Wide (continued)" in pages[-1]


def test_the_pdf_takes_no_font_from_the_machine(pdf):
    fonts = {
        font.get_object()["/BaseFont"].partition("+")[2]
        for page in pdf.pages
        for font in page["/Resources"]["/Font"].values()
    }
    assert {font.partition("-")[0] for font in fonts} == {"SourceSansPro"}


@settings(derandomize=True, deadline=None, max_examples=50)
@given(st.lists(st.integers(1, 24), min_size=3, max_size=40))
def test_every_part_of_a_split_table_fits_the_page(letters):
    measured = [columns.Column(count, 3 * count) for count in letters]
    parts = columns.parts(measured, 2, columns.PORTRAIT_PT, columns.DENSE_PT)
    assert [at for part in parts for at in part.positions[2:]] == list(range(2, len(letters)))
    assert max(sum(part.widths) for part in parts) <= columns.PORTRAIT_PT + 1e-6


@pytest.mark.parametrize("render", [layout.to_html, layout.to_pdf])
def test_a_reference_to_an_absent_section_is_refused(render):
    with pytest.raises(ValueError, match="a section 'gaps' that it lacks"):
        render(layout.Document("Report", "Paint", [layout.Paragraph(layout.Reference("gaps"))]))


def test_a_photo_is_turned_upright_and_scaled_down_and_loses_its_metadata():
    exif = PIL.Image.Exif()
    exif[0x0112], exif[0x013B] = 6, "The photographer"  # its orientation, and its author
    bitmap = prepared(picture((3200, 800), "JPEG", exif=exif))
    assert PIL.Image.open(io.BytesIO(bitmap.content)).size == (400, 1600)
    assert b"photographer" not in bitmap.content


@pytest.mark.parametrize(
    ("size", "kept_bytes", "reason"),
    [((9000, 9000), None, "million pixels"), ((900, 900), 60, "damaged"), ((1, 1), 0, "damaged")],
)
def test_an_unusable_picture_is_refused_with_the_reason(size, kept_bytes, reason):
    with pytest.raises(UnusableImageError, match=reason):
        prepared(picture(size, "PNG")[:kept_bytes])
