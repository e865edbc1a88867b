"""What serves where a study binds nothing: the glass batch, and the flows of table 32."""

import zipfile

import polars as pl
import pytest

from cradleline.model.catalog.activities import direct_flows
from cradleline.rulebooks.insulation.numbers import MANDATORY
from cradleline.rulebooks.insulation.rulebook import Insulation
from support import studies
from support.insulation import DATASETS, maker, run_study
from support.shared import SHARED, needs_shared
from support.studies import statuses, total

pytestmark = pytest.mark.xdist_group("insulation_defaults")

KG = (1 / 0.14 - 0.243) * 0.04 * 100
MORE = "glass_recycled silica_sand feldspar soda_ash carbon_black bitumen landfill_inert"
MORE += " recycling_inert corrugated_board corrugated_board_recycled recycling_paper"
BOUND = DATASETS | dict.fromkeys(MORE.split(), ("kg", 1, ",,")) | {"heat_lpg": ("MJ", 1, ",,")}
HEADER = "product_id,material,role,amount,unit,recycled_content,distance_km\n"
MINERALS = "cg,silica_sand,ingredient,0.1,kg/kg,,50\ncg,feldspar,ingredient,0.25,kg/kg,,50\n"
MINERALS += "cg,carbon_black,ingredient,0.01,kg/kg,,50\n"
SODA = "cg,soda_ash,ingredient,0.15,kg/kg,,50\n"
CULLET = "cg,glass_recycled,ingredient,0.5,kg/kg,,50\n"


def glassworks(recipe=MINERALS + SODA + CULLET, **changes):
    company = maker(
        products="product_id,product_type,density_kg_per_m3,lambda_w_per_mk,service_life_years\n"
        "cg,cellular_glass_board,100,0.04,50\n",
        recipes=HEADER + recipe,
        production="plant_id,product_id,year,amount,unit\nfoam,cg,2025,1000,t\n",
        meters="plant_id,year,activity,amount,unit\nfoam,2025,electricity,300,MWh\n",
    )
    return studies.company(company, **changes)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    companies = {
        "cullet": glassworks(
            end_of_life="product_id,recycling,verified_by\ncg,0.2,X",
            meters="+foam,2025,heavy_metals_to_air,1,kg",
            raw_material_packaging="material,packaging,amount,unit\nsnad,pallet,1,g/kg",
        ),
        "premixed": glassworks(
            MINERALS + "cg,mix,ingredient,0.775,kg/kg\n"
            "mix,glass,ingredient,625,kg,0.8,50\nmix,soda_ash,ingredient,150,kg,,50\n",
            products="+mix,intermediate",
            production="+foam,mix,2025,775,t",
        ),
        "bound": glassworks(bindings="activity,dataset\nglass,bitumen"),
        "no_minerals": glassworks(CULLET.replace("0.5", "1")),
        "bad_row": glassworks(
            raw_material_packaging="material,packaging,amount,unit\nfeldspar,pallet,some,g/kg"
        ),
    }
    return run_study(tmp_path_factory.mktemp("glass"), companies, datasets=BOUND)


def per_kg(run, owner, **where):
    lines = run.table("inventory", owner).filter(part="product", **where)
    names = ("glass", "silica_sand", "feldspar", "soda_ash", "carbon_black")
    return [total(lines, activity=name) / KG for name in names]


@pytest.mark.parametrize("owner", ["cullet", "premixed"])
def test_the_virgin_counterpart_of_cullet_is_the_products_own_batch(run, owner):
    # With A = 0.5, the 0.5 kg of cullet bear 0.25 kg of a batch of 20%, 50% and 30%.
    assert statuses(run, owner) == {"cg": "ok"}
    assert per_kg(run, owner, stage="1", module="D") == pytest.approx([0, 0.05, 0.125, 0.075, 0])


def test_the_batch_also_serves_for_losses_and_for_what_recycling_replaces(run):
    lost = per_kg(run, "cullet", rule="installation_loss/virgin_share_of_recycled")
    assert lost == pytest.approx([0, 0.001, 0.0025, 0.0015, 0])
    assert per_kg(run, "cullet", stage="12") == pytest.approx([0, -0.02, -0.05, -0.03, 0])


def test_a_binding_of_glass_goes_first(run):
    assert per_kg(run, "bound", stage="1", module="D") == pytest.approx([0.25, 0, 0, 0, 0])


def test_without_minerals_glass_needs_a_dataset(run):
    assert run.table("assessments", "no_minerals")["reason"].item() == "The results lack glass."


def test_unspecified_heavy_metals_are_a_named_gap(run):
    gap = run.table("gaps", "cullet").filter(activity="heavy_metals_to_air", stage="5a")
    assert gap["accepted"].item()
    assert "EF has no flow for unspecified heavy metals" in gap["reason"].item()


def test_faults_in_the_packaging_of_raw_materials_name_their_row(run):
    def about_table(owner):
        found = run.table("findings", owner).filter(
            file=f"companies/{owner}/raw_material_packaging.csv"
        )
        return set(found.select("severity", "row", "column").rows())

    assert about_table("cullet") == {("warning", 2, "material")}
    assert about_table("bad_row") == {("error", 2, "amount")}
    assert statuses(run, "bad_row") == {"cg": "rejected"}


def test_every_emission_of_table_32_has_a_default():
    emissions = {name for name in MANDATORY.outputs.value["both"] if name.endswith("_to_air")}
    assert len(emissions) == 24  # of its 25, PM2.5 and PM10 are one item
    assert emissions <= {*direct_flows()["activity"], *Insulation.datasets}
    uuids = dict(direct_flows().select("activity", "uuid").rows())
    for output, flow in (("particulates", "pm10"), ("amino_compounds", "nmvoc")):
        default = Insulation.datasets[f"{output}_to_air"]
        assert (default.uuid, default.proxy) == (uuids[f"{flow}_to_air"], True)


@needs_shared
def test_the_flow_of_dimethyl_ether_has_a_factor_for_ozone_formation():
    uuid = direct_flows().filter(pl.col("activity") == "dimethyl_ether_to_air")["uuid"].item()
    package = zipfile.ZipFile(SHARED / "data/ef-3.1-core.zip")
    methods = (package.read(name) for name in package.namelist() if "lciamethods/" in name)
    ozone = next(text for text in methods if b"Photochemical ozone formation" in text[:3000])
    assert b"methyl ether" in ozone.split(uuid.encode(), 1)[1][:500]
