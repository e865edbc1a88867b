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
