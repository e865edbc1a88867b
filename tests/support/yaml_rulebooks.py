"""A small YAML rulebook per kg, and a maker of mortar that it covers. All figures are invented."""

import functools

from cradleline.rulebooks.en15804.from_yaml import load_epd_rulebook
from support import epds, studies

WHERE = "rulebooks/epd-mortar"
RULEBOOK = """\
title: Illustrative PCR for mortar
source: Illustrative PCR 1.0
declared_unit: {unit: kg, section: 3.10}
new_product_types: {mortar: Dry mortar, render: Dry render}
modules:
  section: "4"
  mandatory: [A1, A2, A3, C1, C2, C3, C4, D]
  optional: [A4, A5]
allocation: {section: "5", by_revenue_above: 25%}
"""
DEFAULTS = """\
default_scenarios:
  transport:
    - {cargo: product, lorry_km: 300, section: table 1}
    - {cargo: ingredient, lorry_km: 80, section: table 2, document: Illustrative handbook}
  installation_loss:
    - {share: 5%, section: table 3}
  waste_routes:
    - waste: product
      section: table 4
      routes:
        - {route: landfill, share: 0.3, distance_km: 20}
        - {route: recycling, share: 0.7, distance_km: 40, substitutes: sand}
    - waste: packaging
      section: table 5
      routes:
        - {route: incineration, distance_km: 60, end_of_waste: no, r1_value: 0.7,
           electricity_efficiency: 0.1, heat_efficiency: 0.3}
  site_activities:
    - {step: demolition, activity: diesel, amount: 2, unit: g, per: kg, section: table 6}
"""
MAKER = {
    "products": "product_id,product_type,installation_loss,delivery_km\nmix,mortar,,\n",
    "recipes": """\
product_id,material,role,amount,unit,distance_km
mix,cement,ingredient,0.25,kg/kg,100
mix,sand,ingredient,0.75,kg/kg,
mix,pe_film,packaging,0.01,kg/kg,500
""",
    "plants": "plant_id,country\nworks,DE\n",
    "production": "plant_id,product_id,year,amount,unit\nworks,mix,2025,1000,t\n",
    "meters": "plant_id,year,activity,amount,unit\nworks,2025,electricity,20,MWh\n",
}

maker = functools.partial(studies.company, MAKER)


def loaded(text=RULEBOOK, cases=None):
    """The class of a rulebook with this rulebook.yaml and cases.yaml, as text or as bytes."""
    files = {"rulebook.yaml": text, "cases.yaml": cases}
    contents = {
        name: each.encode() if isinstance(each, str) else each
        for name, each in files.items()
        if each is not None
    }
    return load_epd_rulebook(contents, WHERE)


def switched_on(kind, **settings):
    return kind(kind.settings_model.model_validate({"method": epds.A2, **settings}))
