import pytest

from cradleline.model.catalog.regions import country_of, enclosing_regions


@pytest.mark.parametrize(
    ("location", "regions", "country"),
    [
        ("ES", "ES", "ES"),
        (" es-an ", "ES-AN ES", "ES"),
        ("ES_AN", "ES-AN ES", "ES"),
        ("UK", "GB", "GB"),
        ("uk-sct", "GB-SCT GB", "GB"),
        ("EL", "GR", "GR"),
        ("DEU", "DE", "DE"),
        ("Spain", "ES", "ES"),
        ("Guinea-Bissau", "GW", "GW"),
        ("NA", "NA", "NA"),  # Namibia
        ("US-WECC", "US-WECC US", "US"),
        ("BR-MT", "BR-MT BR", "BR"),  # Mato Grosso, not Malta
        ("CN-BJ", "CN-BJ CN", "CN"),
        ("CN-SD-ZB", "CN-SD-ZB CN-SD CN", "CN"),
        ("BJ-CN", "BJ-CN CN", "CN"),  # Beijing, not Benin
        ("SD-CN", "SD-CN CN", "CN"),  # Shandong, not Sudan
        ("SZ-JS-CN", "SZ-JS-CN JS-CN CN", "CN"),  # Suzhou, not Eswatini
        ("ES-CN", "ES-CN ES", "ES"),  # the Canary Islands, not China
        ("EC-CC", "EC-CC", None),
        ("EU-27", "EU-27", None),
        ("RER", "RER", None),
        ("RoW", "ROW", None),
        ("World", "GLO", None),
        ("724", "724", None),
        ("-", "-", None),
    ],
)
def test_a_location_lies_in_wider_regions_up_to_its_country(location, regions, country):
    assert enclosing_regions(location) == tuple(regions.split())
    assert country_of(location) == country
