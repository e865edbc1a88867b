# Checks on the exchanges of datasets. README.md explains the fields.

version_fallback:
  kind: action
  about: dataset
  meaning: A dataset is read with another version of a flow, unit or provider than it cites
  remedy: Add the cited version to the dataset's source
flow_disputed:
  kind: action
  about: dataset
  meaning: A dataset's source lacks a flow, and the other sources disagree on it
  remedy: Add the right flow to the dataset's source
exchange_not_allocated:
  kind: action
  about: dataset
  meaning: An allocated process has exchanges without allocation factors
  remedy: Add allocation factors to the dataset if the exchanges are shared
flow_size_ignored:
  kind: action
  about: dataset
  meaning: The mean value of an inventory's product flow does not change its reference amount
  remedy: Confirm the reference amount against the dataset's documentation
credited_exchange:
  kind: note
  about: dataset
  meaning: A dataset is credited with the burdens of what it replaces
  remedy: Nothing is needed if the rulebook allows the credit
exchange_left_out:
  kind: action
  about: dataset
  meaning: An aggregated dataset lists a product or waste that counts for nothing and may matter
  remedy: Name a provider in links.csv, or `none` if the dataset's documentation says that it needs none
version_not_cited:
  kind: action
  about: dataset
  meaning: A dataset cites no version of a flow or unit whose versions differ
  remedy: Cite the right version, or remove the others from the source
input_not_supplied:
  kind: action
  about: dataset
  meaning: An aggregated dataset takes in products and no resources, so it lacks their supply
  remedy: Name a provider, or `none`, for each product in links.csv
flow_map_needed:
  kind: action
  meaning: Flows of a source that the method does not know leave results of a category understated
  remedy: Add the flows that the message names to a flow map
