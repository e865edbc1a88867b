# Thresholds of the data checks. They are Cradleline's own and come from no rulebook.
# A study changes them under `limits`, to a value `within` the given range.
recipe_sum_tolerance:
  value: 0.01
  within: [0, 1]
  reason: Table 3.4 of the paints PEFCR sums to 99.5%, so a recipe may miss 100% by one point
coverage_tolerance:
  value: 0.01
  within: [0, 0.5]
  reason: A declared coverage may be the rounded result of its test
volume_solids_tolerance:
  value: 0.03
  within: [0, 1]
  reason: Density and dry mass give a paint's volume of solids to within about three points
production_loss_as_waste:
  value: 0.5
  within: [0, 1]
  reason: About half of a paint is water and solvent, which may be lost to the drain or the air
uptake_share:
  value: 0.1
  within: [0, 1]
  reason: Above this share of a dataset's unlabelled CO2, uptake suggests that biomass is burned
mass_balance_tolerance:
  value: 0.02
  within: [0, 1]
  reason: Of the product's mass. Inputs and reported outputs that differ by more get a warning
largest_input:
  value: 3
  within: [1, 100]
  reason: More kilograms of ingredients per kilogram of product than this is a slip in the unit
stored_value_tolerance:
  value: 0.01
  within: [0, 0.5]
  reason: Datasets store their results and parameters rounded, often to three digits
held_share:
  value: 0.5
  within: [0.01, 1]
  reason: A dataset holds a material's carbon or mass flow if it gives this share of it or more
inherent_tolerance:
  value: 0.1
  within: [0, 1]
  reason: A dataset and `materials` may differ by this share on a material's carbon or energy
clear_uptake:
  value: 0.5
  within: [0.01, 4]
  reason: >-
    A dataset that takes up this many kg of CO2 per kg holds its material's carbon. A smaller uptake
    may be that of upstream processes
carbon_noise:
  value: 0.02
  within: [0, 1]
  reason: Upstream datasets may leave biogenic carbon unbalanced by this share of the fossil GWP
least_freight_climate:
  value: 0.001
  within: [0, 1]
  reason: No vehicle emits less, in kg CO2 eq per tkm, so a dataset that does is per kgkm
intermediate_use:
  value: 1.5
  within: [1, 1000]
  reason: Stocks may cover some use of an intermediate beyond its production, but not this multiple
unit_slip_tolerance:
  value: 1.35
  within: [1, 10]
  reason: A change within this factor of 1000 or 3.6 is more likely a unit than a real change
least_peer_plants:
  value: 6
  within: [3, 1000]
  reason: A median of fewer plants is not robust
least_peer_companies:
  value: 4
  within: [3, 1000]
  reason: With fewer companies, a finding would tell one of them about another
least_spread:
  value: 0.2
  within: [0.01, 5]
  reason: Plants differ by at least this much, as the standard deviation of the logarithm
smallest_part_of_meters:
  value: 0.1
  within: [0, 1]
  reason: One of several meters for the same task may be this share of the least plausible amount
fuel_mj_per_kg:
  value: 43
  within: [10, 60]
  reason: A rough heating value of oil and LPG, used only to judge a plant's total energy
solvent_kg_per_l:
  value: 0.8
  within: [0.6, 1.5]
  reason: A rough density of paint solvents, used only to judge the solids by volume
warning_weight:
  value: 0.5
  within: [0, 1]
  reason: In the quality score, a row with a warning counts as half a row with an error
total_tolerance:
  value: 0.002
  within: [0, 0.1]
  reason: A total may differ from the sum of its rows by this share, since both may be rounded
total_gap:
  value: 0.05
  within: [0, 1]
  reason: Rows that fall short of their total by more than this share lack something, and stop their products
revised_figure:
  value: 0.02
  within: [0, 1]
  reason: Two rows that differ by less than this share, and in nothing else, may be one that was corrected
published_extract:
  value: 1000
  within: [0, 1000000]
  reason: >-
    A results workbook with more datasets is a licensed database and no extract of one, so a run
    publishes the results of only those that are bound
unknown_resource_share:
  value: 0.01
  within: [0, 1000]
  reason: Unknown water, land or fuel flows that would add this share of a result understate it
unknown_substance_share:
  value: 0.25
  within: [0, 1000]
  reason: The same for other flows, whose factors are guessed from the name and so less sure
dataset_range_margin:
  value: 1
  within: [0.1, 1000000]
  reason: The ranges of dataset_ranges.yaml are widened by this factor at both ends
dataset_peer_ratio:
  value: 100
  within: [2, 1000000]
  reason: A dataset that is this many times above or below similar ones has a slip in its unit
least_peer_datasets:
  value: 3
  within: [3, 1000]
  reason: With fewer similar datasets, itself included, a median cannot tell which one is wrong
dataset_mass_gain:
  value: 5
  within: [1, 1000000]
  reason: Datasets leave out air and minor inputs, but cannot give this many times their inputs
aggregated_mass_gain:
  value: 30
  within: [1, 1000000]
  reason: The same for an aggregated inventory, which may leave out a plentiful mineral altogether
dataset_mass_loss:
  value: 100
  within: [1, 1000000]
  reason: Datasets leave out residues, but do not use this many times the mass that they give
dataset_water_tolerance:
  value: 0.1
  within: [0, 1000]
  reason: A dataset may return this share more water than it takes, since materials bring moisture
dataset_water_shift:
  value: 0.25
  within: [0, 1000]
  reason: Water that is returned in another region may change a dataset's water use by this share
rising_months:
  value: 6
  within: [3, 13]
  reason: This many periods that each exceed the one before may be a counter's readings
heaviest_can_kg:
  value: 2
  within: [0, 100]
  reason: Packaging of a batch that weighs no more than this may be the mass of a single can
meters_in_agreement:
  value: 0.75
  within: [0.5, 1]
  reason: If this share of a plant's meters is off in the same direction, its output may be wrong
least_density_kg_per_m3:
  value: 5
  within: [0, 1000]
  reason: A binding's factor that would mean a lower density may as well be a dilution
