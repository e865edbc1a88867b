# Bindings. See README.md in this folder.
unbound:
  kind: action
  about: activity
  meaning: An activity has no dataset
  remedy: Add the activity to bindings.csv, or pick a dataset with `cradleline bind`
bad_binding:
  kind: action
  about: activity
  meaning: An activity's binding or dataset has a row with an error
  remedy: Correct the row of the binding or of the impact table that has the error
dataset_not_found:
  kind: action
  about: activity
  meaning: The bound dataset has no results of the study's method
  remedy: Check the dataset's id and that its source is listed in study.yaml, or bind a dataset of the study's method
binding_not_applicable:
  kind: action
  about: activity
  meaning: A binding asks for something that its dataset does not have
  remedy: Clear or correct the cell that the message names, or bind a dataset that has what it asks for
factor_ambiguous:
  kind: action
  about: activity
  meaning: It is not clear which unit a binding's factor is per
  remedy: Give the binding a `factor_unit`
factor_required:
  kind: action
  about: activity
  meaning: The units of an activity and its dataset need a factor
  remedy: Give the binding a `factor` and a `factor_unit`, or bind a dataset in the activity's unit
not_terminated:
  kind: action
  about: activity
  meaning: A dataset has exchanges that are neither linked nor cut off, so its results are incomplete
  remedy: Name a provider, or `none`, for each open exchange in links.csv, or bind an aggregated dataset
gap_not_accepted:
  kind: action
  about: activity
  meaning: The study or the rulebook does not accept a data gap
  remedy: Bind a dataset. Where the rulebook allows the gap, the study can accept it in its own bindings.csv
data_gap:
  kind: disclosure
  about: activity
  meaning: An activity is left out as an accepted data gap
  remedy: Name the gap in the report, or bind a dataset
proxy:
  kind: disclosure
  about: activity
  meaning: An activity is bound to a proxy
  remedy: Name the proxy in the report, or bind a dataset of the activity itself
starter_binding:
  kind: disclosure
  about: activity
  meaning: An activity takes its dataset from the starter bindings
  remedy: Review the dataset, and bind another if it does not fit
bound_twice:
  kind: action
  about: activity
  meaning: Two files bind the same activity
  remedy: Keep the rows for that activity in one file
factor_converts_twice:
  kind: action
  about: activity
  meaning: A binding's factor may repeat a conversion of units
  remedy: Clear the factor, or confirm it with a `factor_unit`
factor_reading:
  kind: action
  meaning: A binding's factor applies to only some of an activity's units
  remedy: Give the binding a `factor_unit`, to confirm which amounts the factor is for
missing_indicator:
  kind: action
  about: activity
  meaning: A dataset has no result for some indicators
  remedy: Bind a dataset that has those indicators, or complete it with a `generic_dataset`
study_binding_replaced:
  kind: disclosure
  about: activity
  meaning: A company's binding replaces the study's
  remedy: Say in the report that the company uses its own dataset
includes_not_stated:
  kind: action
  about: activity
  meaning: A dataset may lack a part that the rulebook expects in it
  remedy: List the part under the binding's `includes` if the dataset holds it, or bind a dataset that does
no_residual_mix:
  kind: action
  about: activity
  meaning: Electricity takes the general dataset instead of its country's
  remedy: Add a binding of electricity with the plant's country as its `location`
utilisation_unknown:
  kind: action
  about: activity
  meaning: A lorry's dataset is taken to be for the default utilisation
  remedy: Enter in the binding the `utilisation` that the dataset assumes
utilisation_scaled:
  kind: disclosure
  about: activity
  meaning: A lorry's dataset is scaled to the actual utilisation
  remedy: Mention the approximation in the report, or bind a dataset with a parameter for the load
lorry_type_not_bound:
  kind: note
  about: activity
  meaning: A type of lorry takes the general binding
  remedy: Bind the type of lorry, if you have a dataset for it
converted_by_mass:
  kind: note
  about: activity
  meaning: An amount is converted with the mass that its dataset declares
  remedy: Nothing is needed. A `factor` in the binding replaces the dataset's mass
savings_incomplete:
  kind: action
  about: activity
  meaning: An energy carrier of the heating savings has no usable dataset
  remedy: Bind a dataset to the energy carrier
dataset_expired:
  kind: disclosure
  about: activity
  meaning: A dataset in use is beyond its validity
  remedy: Bind a newer dataset, or state its age in the report
dataset_unrated:
  kind: disclosure
  about: activity
  meaning: A dataset in use has no data quality ratings
  remedy: Rate the dataset in the table `ratings`, or state in the report that it is unrated
rating_missing:
  kind: action
  about: activity
  meaning: A most relevant process has no data quality rating
  remedy: Rate the process in the table `ratings`
not_compliant:
  kind: disclosure
  about: activity
  meaning: A dataset in use is not EF-compliant
  remedy: Name the dataset in the report, or bind an EF-compliant one
unused_binding:
  kind: action
  about: activity
  meaning: No product uses a company's binding
  remedy: Check the activity's spelling, or remove the row
unused_rating:
  kind: action
  about: activity
  meaning: No product uses a company's rating
  remedy: Check the activity's spelling, or remove the row
dataset_disagrees:
  kind: action
  meaning: A dataset's carbon or energy differs from the material's properties
  remedy: Check the material's row in `materials`, and that the bound dataset is of that material
feedstock_not_in_dataset:
  kind: action
  meaning: A dataset has too little energy to hold its feedstock
  remedy: Check the material's heating value and feedstock in `materials`
credit_inside_module:
  kind: action
  meaning: A dataset holds a credit that belongs in module D
  remedy: Bind a dataset without the credit
