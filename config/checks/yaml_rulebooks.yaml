# Default and borrowed scenarios of EPD rulebooks.
default_scenario:
  kind: disclosure
  meaning: An EPD rests on default or borrowed scenarios where the company gives no data
  remedy: Nothing, if the scenarios suit the product. Otherwise give the company's own rows, which go first
scenario_not_borrowed:
  kind: action
  meaning: The rulebook that the study borrows scenarios from has none for this product
  remedy: Borrow from a rulebook for this kind of product, or give the company's own scenarios
landfill_conversion:
  kind: action
  meaning: A borrowed landfill route does not say how much of a material's energy is converted
  remedy: Set `landfill_energy_converted` for the rulebook in study.yaml, with 0 for none
default_on_top:
  kind: action
  meaning: A step at the building takes the energy of a default scenario besides the company's own, which has another name
  remedy: If the company's rows are all the energy of that step, add a row with 0 for the default's activity to `site_activities`

# Wet products under a YAML rulebook.
drying_not_followed:
  kind: action
  meaning: A paint or another wet product is under a rulebook that neither emits its VOC nor lets its water evaporate
  remedy: Assess it under the rulebook for coatings, or name that as `calculated_as` in your own rulebook.yaml

# Insulation under a YAML rulebook.
blowing_agent_in_use:
  kind: disclosure
  meaning: A blowing agent may leave the product in use, and module B1 is not declared
  remedy: Add B1 to the rulebook's `options` in study.yaml, and give the emission in `site_activities`
blowing_agent_lost:
  kind: action
  meaning: A foam retains only a part of its blowing agent, and no row gives the emission of the rest
  remedy: Add the emission to `meters`, or to `site_activities` for a foam that is made at the building, with 0 if it is burnt
factor_by_mass:
  kind: disclosure
  meaning: The factor of a thickness with its own density is approximate for what goes by volume
  remedy: Mention it in the report, or list each density as a product of its own
facing_does_not_scale:
  kind: disclosure
  meaning: A faced product gets no factors for other thicknesses, since its facing does not grow with them
  remedy: List each thickness as a product with its own recipe. If the material is no facing, give its `function` in `materials`
area_amount_does_not_scale:
  kind: disclosure
  meaning: A product gets no factors for other thicknesses, since an amount at the building is per m² and does not grow with them
  remedy: Nothing, if the amount is the same at every thickness. Otherwise give it per kg or per m3

# The cases of a study's own rulebook, or of one from another package.
rulebook_cases:
  kind: note
  meaning: How many of a rulebook's own cases pass
  remedy: Nothing. If the rulebook has no cases, add a cases.yaml to its folder
rulebook_case_failed:
  kind: action
  meaning: A rulebook does not give what one of its own cases expects, so no run is published
  remedy: Correct the rulebook, or the case if that is wrong
