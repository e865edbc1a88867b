"""What holds for every kind of ILCD archive."""

import io
import zipfile
from dataclasses import replace

import polars as pl
from hypothesis import example, given
from hypothesis import strategies as st

from cradleline.documents.ilcd.disaggregated import disaggregated_uuid
from cradleline.documents.ilcd.epd import epd_uuid, epd_zip
from cradleline.results.aggregation.dataset import Part
from support.aggregated import (
    OWN_GROUP,
    OWN_PROPERTY,
    UUID,
    comment,
    each_writer,
    exchanges,
    main_process,
    processes,
    results,
    row,
)
from support.background import CO2
from support.schemas import SCHEMAS, assert_closed, assert_valid, documents


@each_writer
def test_an_archive_is_closed_and_valid(write, dataset):
    content = write(dataset)
    assert_closed(content)
    assert_valid(content, epd=write is epd_zip)


@each_writer
def test_a_dataset_with_nothing_optional_is_valid(write, dataset):
    empty = {"exchanges": exchanges(), "direct": exchanges(), "results": results(), "parts": ()}
    content = write(replace(dataset, location=None, notes=(), ratings={}, properties={}, **empty))
    assert_closed(content)
    assert_valid(content, epd=write is epd_zip)


@each_writer
def test_the_bytes_depend_on_neither_clock_nor_row_order(write, dataset):
    turned = replace(
        dataset, exchanges=dataset.exchanges.reverse(), results=dataset.results.reverse()
    )
    content = write(dataset)
    assert write(turned) == content
    stamps = {info.date_time for info in zipfile.ZipFile(io.BytesIO(content)).infolist()}
    assert stamps == {(2026, 1, 1, 0, 0, 0)}


@each_writer
def test_nothing_claims_a_review_or_compliance(write, dataset):
    root = main_process(write(dataset))
    assert [each.get("type") for each in root.iterfind(".//{*}review")] == ["Not reviewed"]
    assert [e.text for e in root.iterfind(".//{*}approvalOfOverallCompliance")] == ["Not defined"]
    assert "unverified" in comment(root)
    assert "Weighted by production." in comment(root)
    assert "ILLUSTRATIVE" not in comment(root)


@each_writer
def test_every_process_carries_the_label_and_the_version(write, dataset):
    labelled = replace(dataset, illustrative=True, name="x" * 600, version="3.1")
    for root in processes(write(labelled)).values():
        assert root.findtext(".//{*}baseName").startswith("ILLUSTRATIVE")
        assert comment(root).startswith("ILLUSTRATIVE")
        assert root.findtext(".//{*}dataSetVersion") == "03.01.000"


@each_writer
def test_a_stub_never_outranks_its_original(write, dataset):
    """Whatever has a real UUID has the lowest version, and no method lies where importers look."""
    roots = documents(write(dataset))
    del roots["ILCD/ILCDLocations.xml"]  # a table, and no dataset
    for name, root in roots.items():
        is_derived = root.findtext(".//{*}UUID")[14] == "5" or name.startswith("ILCD/processes")
        assert is_derived or root.findtext(".//{*}dataSetVersion") in (None, "00.00.000")
        assert "lciamethods" not in name


def test_derived_uuids_never_change():
    assert epd_uuid(UUID) == "47ec44d4-840d-530a-b09f-5a7cd8a915b9"
    assert disaggregated_uuid(UUID) == "7023d609-32b3-5fe9-88ac-8981cac71b63"


MARKUP = st.sampled_from(
    ["<b>", "&amp;", "]]>", "\"'", "\x00", "\x1b", "\r\n", "\uffff", "断热", "/"]
)
AWKWARD = st.lists(MARKUP | st.text(max_size=5), max_size=6).map("".join)


@each_writer
@given(typed=AWKWARD, times=st.sampled_from([1, 300]))
@example(typed="\U0001f332/<&", times=300)
def test_any_text_stays_text(write, dataset, typed, times):
    words = typed * times
    texts = dict.fromkeys(["flow_name", "flow_version", "flow_type", "category", "cas"], words)
    measure = dict.fromkeys(["property_name", "unit_group_name", "location"], words)
    rows = exchanges(
        row(CO2, 1.0, f"u{words}", property=OWN_PROPERTY, unit_group=OWN_GROUP, **texts, **measure)
    )
    scenario = pl.col("scenario").replace("landfill", f"s{words}")
    content = write(
        replace(
            dataset,
            **dict.fromkeys(["name", "owner", "unit", "location", "lacks"], words),
            notes=(words,),
            exchanges=rows,
            direct=rows,
            parts=(Part(words, words, words, words, words, 1.0, words, rows),),
            results=dataset.results.with_columns(scenario),
        )
    )
    kept = "".join(
        c if c in "\t\n\r" or (c >= " " and c not in "\ufffe\uffff") else "\ufffd" for c in words
    )
    root = main_process(content)
    assert root.findtext(".//{*}baseName").startswith(kept[:499])
    assert kept in comment(root)
    assert_closed(content)
    # Hypothesis would report a skip as a failing example.
    if SCHEMAS.is_dir():
        assert_valid(content, epd=write is epd_zip)
