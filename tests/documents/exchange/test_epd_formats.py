"""EPDs as openEPD, LCAx and ILCD+EPD files, read back by other people's packages."""

from dataclasses import replace
from datetime import date

import polars as pl
import pytest

from cradleline.documents.exchange.lcax import lcax_file
from cradleline.documents.exchange.openepd import openepd_file
from cradleline.documents.exports.remarks import ilcd_warnings
from cradleline.documents.ilcd.epd import epd_zip
from cradleline.model.catalog.methods import methods
from cradleline.model.frames import empty
from cradleline.results.aggregation.dataset import (
    EXCHANGES,
    RESULTS,
    Aggregated,
    DataSource,
    Profile,
)
from cradleline.results.aggregation.tabular import content_of
from support.exchange import read_lcax, read_openepd
from support.schemas import assert_closed, assert_valid, documents, read_with_ilcdlib

A1, A2 = "en15804-a1", "en15804-a2-ef-3.1"
MODULES = ["A1", "A2", "A3", "A4", "A5", "B1", "C1", "C2", "C3", "C4", "D"]
# Each indicator's attribute in the package openepd, and its key in the package lcax.
FIELDS = """
GWP gwp gwp, GWP-total gwp gwp, GWP-fossil gwp_fossil gwp_fos, GWP-biogenic gwp_biogenic gwp_bio,
GWP-luluc gwp_luluc gwp_lul, GWP-GHG GWP_GHG -, ODP odp odp, AP ap ap, EP ep ep,
EP-freshwater ep_fresh ep_fw, EP-marine ep_marine ep_mar, EP-terrestrial ep_terr ep_ter,
POCP pocp pocp, ADPE ADP_mineral adpe, ADPF ADP_fossil adpf, WDP WDP wdp, PM PM pm, IRP IRP irp,
ETP-fw ETP_fw etp_fw, HTP-c HTP_c htp_c, HTP-nc HTP_nc htp_nc, SQP SQP sqp, PERE pere pere,
PERM perm perm, PERT pert pert, PENRE penre penre, PENRM penrm penrm, PENRT penrt penrt, SM sm sm,
RSF rsf rsf, NRSF nrsf nrsf, FW fw fw, HWD hwd hwd, NHWD nhwd nhwd, RWD rwd rwd, CRU cru cru,
MFR mfr mrf, MER mer mer, EEE ee eee, EET eh eet"""
KEYS = {name: keys for name, *keys in map(str.split, FIELDS.split(","))}
ENTRIES = {
    "owner": "Acme <b>&</b> Sons",
    "issue_date": "2026-02-01",
    "valid_until": "2031-01-31",
    "declaration_number": "X-1",
    "classification": "CPC 37990; Insulation",
    "description": "A board.\x00 " * 300,
    "application": "Roofs",
}


def board(*rows, method=A2, **changes):
    dataset = Aggregated(
        uuid="11111111-1111-4111-8111-111111111111",
        version="01.02.000",
        name="Board",
        owner="acme",
        is_average=False,
        method=methods()[method],
        unit="10 m² at R = 2 m²K/W",
        reference_unit="m2",
        quantity=10.0,
        year=2025,
        report_date=date(2026, 3, 1),
        location="NO",
        illustrative=True,
        notes=("The rulebook's statement.",),
        lacks=None,
        ratings={},
        properties={"reference_flow_kg": 80.0, "biogenic_carbon_in_product_kg": 0.0},
        results=pl.DataFrame(list(rows or [("default", "A4", "ODP", 1.0)]), RESULTS, orient="row"),
        exchanges=empty(EXCHANGES),
        profile=Profile(True, ENTRIES, "eps_board", 60.0, (DataSource("db.zip", "of 2024"),)),
    )
    return replace(dataset, **changes)


def every_value(method):
    """A different value for each indicator and module."""
    return {
        (name, module): (-1) ** m * (100 * n + m + 1) / 7e9
        for n, name in enumerate(methods()[method].indicators)
        for m, module in enumerate(MODULES)
    }


def filled(method):
    rows = [("default", module, name, v) for (name, module), v in every_value(method).items()]
    return board(*rows, method=method)


def scope_set(epd, method, attribute):
    for group in (epd.impacts.get_impact_set(method), epd.resource_uses, epd.output_flows):
        if attribute in type(group).model_fields:
            return getattr(group, attribute)
    raise AssertionError(f"openepd has no {attribute}")


@pytest.mark.parametrize(
    ("method", "name"), [(A1, "CML 2012"), ("en15804-a2-ef-3.0", "EF 3.0"), (A2, "EF 3.1")]
)
def test_openepd_reads_every_value_in_a_unit_that_it_allows_or_that_is_remarked_on(method, name):
    made, values = openepd_file(filled(method)), every_value(method)
    epd, remarks = read_openepd(made.encoded()), " ".join(made.remarks)
    for indicator in methods()[method].indicators:
        if indicator not in KEYS:
            assert indicator in remarks
            continue
        read = scope_set(epd, name, KEYS[indicator][0])
        assert [getattr(read, m).mean for m in MODULES] == [values[indicator, m] for m in MODULES]
        product_stage = sum(values[indicator, module] for module in MODULES[:3])
        assert read.A1A2A3.mean == pytest.approx(product_stage, rel=1e-12, abs=0)
        assert read.B2 is None
        allowed = read.allowed_units
        is_allowed = read.A1.unit in (allowed if isinstance(allowed, tuple) else [allowed])
        assert is_allowed != (f"{indicator} is written in its own unit" in remarks)
    assert set(made.document) <= {f.alias or n for n, f in type(epd).model_fields.items()}


@pytest.mark.parametrize(("method", "standard"), [(A1, "en15804a1"), (A2, "en15804a2")])
def test_lcax_reads_every_value_per_one_unit(method, standard):
    made, values = lcax_file(filled(method)), every_value(method)
    epd, remarks, expected = read_lcax(made.encoded()), " ".join(made.remarks), {}
    for indicator in methods()[method].indicators:
        if (key := KEYS.get(indicator, "--")[1]) == "-":
            assert indicator in remarks
            continue
        by_module = {module.lower(): values[indicator, module] / 10 for module in MODULES[3:]}
        by_module["a1a3"] = sum(values[indicator, module] for module in MODULES[:3]) / 10
        expected[key] = pytest.approx(by_module, rel=1e-12, abs=0)
    assert epd["impacts"] == expected
    assert (epd["standard"], epd["declaredUnit"], epd["location"]) == (standard, "m2", "nor")
    assert [(each["value"], each["to"]) for each in epd["conversions"]] == [(8, "kg")]
    assert "divided by 10" in remarks


def test_an_incomplete_module_is_absent_and_so_is_its_sum_but_a_zero_stays():
    dataset = board(*(("default", m, "ODP", v) for m, v in [("A1", 1), ("A2", None), ("A3", 0)]))
    odp = scope_set(read_openepd(openepd_file(dataset).encoded()), "EF 3.1", "odp")
    assert (odp.A1.mean, odp.A2, odp.A3.mean, odp.A1A2A3) == (1, None, 0, None)
    assert read_lcax(lcax_file(dataset).encoded())["impacts"] == {}


def test_scenarios_are_written_where_the_format_can_hold_them_and_named_otherwise():
    values = {"default": (1, 2), "landfill": (1, 5), "far": (3, 2)}
    dataset = board(
        *(
            (name, module, "ODP", value)
            for name, pair in values.items()
            for module, value in zip(("A4", "C4"), pair, strict=True)
        )
    )
    made = openepd_file(dataset)
    odp = scope_set(read_openepd(made.encoded()), "EF 3.1", "odp")
    assert (odp.A4.mean, odp.C4.mean) == (1, 2)
    written = [(each.name, each.likelihood, each.C4.mean) for each in odp.C_scenarios]
    assert written == [("Base case", 1, 2), ("Landfill", 0, 5)]
    assert "left out: Far." in " ".join(made.remarks)

    made = lcax_file(dataset)
    assert read_lcax(made.encoded())["impacts"] == {"odp": {"a4": 0.1, "c4": 0.2}}
    assert "left out: Far, Landfill." in " ".join(made.remarks)


def test_both_files_carry_the_marks_and_the_owners_entries():
    opened, lcax = read_openepd(openepd_file(board()).encoded()), lcax_file(board()).encoded()
    epd = read_lcax(lcax)
    assert opened.product_name == epd["name"] == "ILLUSTRATIVE: Board"
    for comment in (opened.lca_discussion, epd["comment"]):
        assert comment.startswith("ILLUSTRATIVE")
        assert "The rulebook's statement." in comment
        assert "10 m² at R = 2 m²K/W" in comment
    assert opened.manufacturer.name == epd["source"]["name"] == ENTRIES["owner"]
    assert str(opened.valid_until.date()) == epd["validUntil"] == "2031-01-31"
    assert opened.product_service_life_years == epd["referenceServiceLife"] == 60
    assert (opened.version, epd["version"], epd["subtype"]) == (3, "01.02.000", "specific")


def test_an_average_of_a_sector_needs_no_entries():
    dataset = board(profile=Profile(), location=None, is_average=True, group="eps_board")
    made = lcax_file(dataset)
    epd = read_lcax(made.encoded())
    assert (epd["subtype"], epd["location"], epd["validUntil"]) == (
        "industry",
        "unknown",
        "2030-12-31",
    )
    assert "valid to the end of 2030" in " ".join(made.remarks)
    assert read_openepd(openepd_file(dataset).encoded()).valid_until is None
    assert_valid(epd_zip(dataset), epd=True)


def test_ilcd_epd_has_its_locations_classification_validity_technology_and_sources():
    archive = epd_zip(board())
    roots = documents(archive)
    (process,) = (root for name, root in roots.items() if "/processes/" in name)
    assert process.get("locations") == "../ILCDLocations.xml"
    assert ("NO", "Norway") in [(e.get("value"), e.text) for e in roots["ILCD/ILCDLocations.xml"]]
    classes = [(e.getparent().get("name"), e.get("classId")) for e in process.iter("{*}class")]
    assert classes == [("CPC", "37990"), ("Stated by the owner", None), ("Cradleline", "eps_board")]
    assert process.findtext(".//{*}dataSetValidUntil") == "2031"
    assert process.findtext(".//{*}registrationNumber") == "X-1"
    assert process.findtext(".//{*}technologyDescriptionAndIncludedProcesses").startswith("A board")
    assert process.findtext(".//{*}technologicalApplicability") == "Roofs"
    sources = [e.findtext("{*}shortDescription") for e in process.iter("{*}referenceToDataSource")]
    assert sources == [f"Plant data of 2025, collected by {ENTRIES['owner']}", "db.zip (of 2024)"]
    assert_closed(archive)
    assert_valid(archive, epd=True)


def test_ilcdlib_reads_the_validity(tmp_path):
    profile = Profile(entries={"valid_until": "2029-05-01", "classification": "CPC 37990"})
    (tmp_path / "epd.zip").write_bytes(epd_zip(board(profile=profile)))
    assert read_with_ilcdlib(tmp_path / "epd.zip").valid_until.year == 2029


def test_a_changed_entry_is_new_content_and_so_a_new_version():
    changed = board(profile=replace(board().profile, entries=ENTRIES | {"application": "Walls"}))
    assert content_of(changed) != content_of(board())


def test_the_warnings_on_openlca():
    first = board(method="ef-3.1", version="01.00.000")
    assert list(ilcd_warnings(first)) == []
    lacks = "Its flows give 2.58 against 3.15 for climate_change."
    (too_low,) = ilcd_warnings(replace(first, lacks=lacks))
    assert "2.58 against 3.15 kg CO₂ eq for climate change. openLCA ignores" in too_low
    (skipped,) = ilcd_warnings(replace(first, version="01.01.000"))
    assert "openLCA skips a UUID that it already has" in skipped
