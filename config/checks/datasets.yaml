# Datasets, reported only where they are used. See README.md in this folder.
not_characterised:
  kind: action
  about: dataset
  meaning: A dataset has no results
  remedy: Correct the cause that the message gives, or bind another dataset
singular_system:
  kind: action
  about: dataset
  meaning: A loop of datasets has no solution
  remedy: Check the amounts and links of the processes in the loop
ambiguous_provider:
  kind: action
  about: dataset
  meaning: Several datasets fit an input
  remedy: Name the provider in links.csv
repeated_dataset:
  kind: action
  about: dataset
  meaning: A dataset is loaded more than once
  remedy: Remove the copy that you do not want, or list the other's source first
source_changed:
  kind: action
  about: dataset
  meaning: A dataset's figures have changed under the same version
  remedy: Ask the dataset's owner what has changed, and check earlier results again
unknown_flow:
  kind: disclosure
  about: dataset
  meaning: The method's package does not know a flow, so it counts for nothing
  remedy: Mention it in the report. If the flow matters, add it to a flow map
has_unknown_flows:
  kind: note
  about: dataset
  meaning: The unknown flows of one dataset
  remedy: Add the flows that matter to a flow map
absent_flow:
  kind: action
  about: dataset
  meaning: A dataset cites a flow that no source holds
  remedy: Add the source that holds the flow, or add the flow to a flow map
flow_unit_conflict:
  kind: action
  about: dataset
  meaning: A dataset and the method state a flow in different dimensions
  remedy: Map the flow to itself in a flow map, with a factor
biogenic_as_fossil:
  kind: action
  about: dataset
  meaning: A dataset's biogenic carbon dioxide may count as fossil
  remedy: Bind a dataset that tells fossil from biogenic carbon
legacy_carbon_mapped:
  kind: disclosure
  about: dataset
  meaning: A dataset's legacy carbon flows count as fossil
  remedy: Mention it in the report, or give those flows rows in a flow map of your own
exchange_without_amount:
  kind: action
  about: dataset
  meaning: An exchange has no readable amount
  remedy: Correct the dataset, or bind another
exchange_without_direction:
  kind: action
  about: dataset
  meaning: An exchange has no direction
  remedy: Check that the exchange runs as its factor does, or correct the dataset
opposed_exchange:
  kind: note
  about: dataset
  meaning: An exchange runs against its factor, and counts with the opposite sign
  remedy: Nothing is needed if the dataset means it so
open_exchange:
  kind: disclosure
  about: dataset
  meaning: Product or waste exchanges carry neither burden nor credit
  remedy: Mention it in the report, or name providers in links.csv
formula_not_evaluated:
  kind: action
  about: dataset
  meaning: A parameter keeps its stored value
  remedy: Correct the formula in the dataset
stored_value_differs:
  kind: action
  about: dataset
  meaning: A stored amount is not what its formula gives
  remedy: Recalculate the dataset in the tool that made it
stored_result_differs:
  kind: action
  about: dataset
  meaning: A dataset's inventory does not give the results that it stores
  remedy: Check the method's version and the unknown flows
modules_disagree:
  kind: action
  about: dataset
  meaning: An EPD's A1, A2 and A3 do not add up to its A1-A3
  remedy: Ask the EPD's owner which is right, and enter that as the binding's `module`
result_not_used:
  kind: action
  about: dataset
  meaning: Some results of a dataset are not of its method
  remedy: Check that the source names the right `method`
result_unreadable:
  kind: action
  about: dataset
  meaning: A result is no number, or is given twice
  remedy: Correct the dataset, or list its results in an impact table
result_unit:
  kind: action
  about: dataset
  meaning: Freshwater eutrophication has a misprinted label of phosphate, and counts as stated
  remedy: Ask the EPD's owner to confirm that the figure is in phosphorus
unit_unknown:
  kind: action
  about: dataset
  meaning: A dataset does not say what its results are for
  remedy: Give the binding a `factor`
unit_doubtful:
  kind: action
  about: dataset
  meaning: A dataset's declared amount may be a slip
  remedy: Check the declared amount against the dataset's documentation, and give the binding a factor if it is wrong
