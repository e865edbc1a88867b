# EPDs of paints and other coatings. The code in rulebooks/coatings/ adds how they dry.
# It has no default scenarios, because no text that prints any for an EPD of coatings is at hand.
title: EPD of coatings under EN 15804+A2
source: Bau EPD PCR part B 2.22, Mineral foams (2022)
statement: >-
  The declared unit is 1 kg of wet coating as it is sold, applied once. The results hold no
  repainting and none of the substrate's burdens.

declared_unit:
  unit: kg
  words: 1 kg of wet coating, applied
  section: Cradleline's own choice
further_units:
  - {unit: m2, from_coverage: true, section: "PEFCR Decorative Paints v1.0, annex 5"}

product_types: [paint_indoor_wall, paint_indoor_wood, paint_outdoor_wall, paint_outdoor_wood]
new_product_types:
  other_coating: Any other coating that is sold wet, such as a varnish, a primer or a floor coating
needed_columns: [density_kg_per_l, voc_g_per_l, dry_mass_g_per_kg]

modules:
  section: "3.2"
  mandatory: [A1, A2, A3, C1, C2, C3, C4, D]
  optional: [A4, A5, B1, B2]
  default_options: [A4, A5, B1]
  need_no_data: [B1]  # It needs the table biocides, which the code checks.

allocation:
  section: PEFCR Decorative Paints v1.0, 5.8
  by_revenue_above: null

layout:
  more_tables:
    # No PCR asks for these figures, which show how much of a recipe is water, solvent and solids.
    - name: Application
      title: Drying and leaching (A5 and B1)
      parameters:
        - label: Dry film
          parameter: film_kg
          unit: kg
          confidential: true
        - label: VOC to air on application
          parameter: voc_kg
          unit: kg
          confidential: true
        - label: Other solvent that evaporates
          parameter: other_solvent_kg
          unit: kg
          confidential: true
        - label: Water that evaporates
          parameter: water_kg
          unit: kg
          confidential: true
        - label: VOC to air from thinners added on site
          parameter: thinner_kg
          unit: kg
          confidential: true
        - label: Leftovers per kg applied
          parameter: installation_loss
          unit: kg/kg
          confidential: true
        - label: VOC to air from landfilled leftovers
          parameter: voc_from_landfill_kg
          unit: kg
          confidential: true
        - label: Biocides to fresh water in use
          parameter: leached_in_use_kg
          unit: kg
          confidential: true
        - label: Production loss added to the recipe
          parameter: production_loss
          unit: kg/kg
          confidential: true
      notes:
        - The film, the VOC, the other solvent and the water add up to the declared unit.
        - Leftovers come on top of the declared unit. They are made, delivered and treated in A5.
        - A m² takes the density divided by the coverage, which is that of all coats together.

# What evaporates from a coating follows its drying.
blowing_agents: []
