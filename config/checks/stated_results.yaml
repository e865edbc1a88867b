# Datasets that state results, and the bindings to them. See README.md in this folder.
result_unit_refused:
  kind: action
  about: dataset
  meaning: A result is stated in a unit that cannot be converted to its indicator's
  remedy: Ask the dataset's owner for the result, or list the corrected results in an impact table
result_converted:
  kind: note
  about: dataset
  meaning: A result is stated in another unit than its indicator's, and is converted
  remedy: Nothing is needed
unit_of_another_method:
  kind: action
  meaning: A row of an impact table is of another method than the unit in a column's heading
  remedy: Correct the row's method, or move the row to a table of its own
module_not_confirmed:
  kind: action
  about: activity
  meaning: An activity of unknown kind takes a dataset's only module, which is not production
  remedy: Enter the `module` in the binding to confirm it. For a material, bind another dataset
indicators_from_generic:
  kind: disclosure
  about: activity
  meaning: The indicators that a dataset does not state come from a generic dataset
  remedy: Name both datasets in the report
supplier_footprint:
  kind: disclosure
  about: dataset
  meaning: A dataset is a supplier's PACT footprint, which gives climate change only
  remedy: Mention it in the report. A `generic_dataset` in the binding supplies the other indicators
footprint_doubtful:
  kind: action
  about: dataset
  meaning: A supplier's footprint contradicts itself, or is lowered by removals or credits
  remedy: Ask the supplier to explain or correct it
footprint_replaced:
  kind: action
  about: dataset
  meaning: A supplier's footprint has a successor
  remedy: Bind the newer footprint
footprint_expired:
  kind: action
  about: activity
  meaning: A supplier's footprint has expired in the year of the report
  remedy: Ask the supplier for a newer footprint
other_ipcc_report:
  kind: action
  about: activity
  meaning: A supplier's footprint has the climate factors of another IPCC report than the method
  remedy: Ask the supplier for a footprint with the method's climate factors
link_module_doubtful:
  kind: action
  about: dataset
  meaning: An exchange is linked to an EPD whose modules do not clearly stand for it
  remedy: List the module that you mean in an impact table, and link to that
dataset_mass_per_unit:
  kind: action
  about: dataset
  meaning: The mass that a dataset declares for one of its units is implausible
  remedy: Correct the mass in the dataset, or give the binding a `factor`
production_is_zero:
  kind: action
  about: activity
  meaning: A material's dataset gives its production as 0 in every indicator
  remedy: Bind another dataset. If the material is free of burdens, enter A1-A3 as the binding's `module`
treatment_as_material:
  kind: action
  about: activity
  meaning: A material is bound to the treatment of a waste
  remedy: Bind a dataset of the material's production
