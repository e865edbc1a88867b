# The results workbooks of ecoinvent and BAFU. See README.md in this folder.
workbook_column:
  kind: action
  meaning: A results workbook lacks an indicator, or gives it in a unit that cannot be converted
  remedy: Restore the column's header, or download the workbook again
workbook_method:
  kind: action
  meaning: A results workbook has no results of a rulebook's method
  remedy: Add another source for the products under that method
workbook_system_model:
  kind: action
  meaning: An ecoinvent workbook is of a system model that the rulebooks do not fit
  remedy: Use the workbook of the cut-off or the EN 15804 system model
treatment_sign:
  kind: disclosure
  about: dataset
  meaning: The results for a negative reference amount are taken as those of treating waste
  remedy: Check the sign against the dataset's documentation, and mention it in the report
treatment_credit:
  kind: action
  about: dataset
  meaning: A treatment in a results workbook has a negative impact on climate change
  remedy: Check the sign against the dataset's documentation, or bind another treatment
