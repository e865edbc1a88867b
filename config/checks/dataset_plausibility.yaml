# Whether a dataset's figures can be right, reported only where it is used. See README.md.
dataset_too_low:
  kind: action
  about: dataset
  meaning: A dataset's result per unit is implausibly low
  remedy: Check the dataset's unit and reference amount. Correct it, give the binding a factor, or bind another
dataset_too_high:
  kind: action
  about: dataset
  meaning: A dataset's result per unit is implausibly high
  remedy: Check the dataset's unit and reference amount. Correct it, give the binding a factor, or bind another
dataset_mass_balance:
  kind: action
  about: dataset
  meaning: A dataset's inputs and outputs differ far in mass
  remedy: Correct the dataset, or bind another
dataset_water_balance:
  kind: action
  about: dataset
  meaning: A dataset returns more water than it takes
  remedy: Correct the dataset, or bind another
dataset_water_regions:
  kind: action
  about: dataset
  meaning: A dataset returns water in another region than it takes it from
  remedy: Give the withdrawal and the return the same location, or bind another dataset
