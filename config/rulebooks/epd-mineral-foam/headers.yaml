# The words in which people head the columns of `carbonation`. The lists are model-labelled,
# and have the form of config/headers.yaml.
columns:
  curing_days: {unit: days, quantity: days, words: [curing, curing time]}
