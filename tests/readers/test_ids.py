import cradleline
from support.studies import company, write_study


def test_the_letter_case_of_a_reference_counts_only_where_it_tells_ids_apart(tmp_path):
    shouted = ("north,2025,,haz", "NORTH,2025,,haz")
    companies = {
        "clean": company(),
        "shouted": company(meters=shouted, production=("north,wall", "North,WALL")),
        "twins": company(meters=shouted, plants="+North,Other,DE"),
    }
    run = cradleline.run(write_study(tmp_path, companies), direct=True)
    clean, other = (run.table("footprints", each) for each in ("clean", "shouted"))
    assert other.drop("company").equals(clean.drop("company"))
    refused = run.table("findings", "twins").filter(check="unknown_reference")
    assert refused["column"].to_list() == ["plant_id"]
