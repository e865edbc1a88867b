# The layout of files. See README.md in this folder.
total_unproven:
  kind: action
  meaning: A row is left out as a total, although it is not the sum of other rows
  remedy: Delete the row if it is a total. Otherwise rename it, or bind its name
steps_read:
  kind: note
  meaning: Rows that head the sections of a recipe are read as its steps
  remedy: Nothing is needed
role_implied:
  kind: note
  meaning: Recipes without roles add up to 100%, and are read as ingredients
  remedy: Add the column `role` if some rows are packaging
amount_not_filled:
  kind: action
  meaning: An amount is blank in a table with a column for each year or activity
  remedy: Fill in the amount, with 0 if there was none
meter_not_filled:
  kind: action
  meaning: A meter of the questionnaire has neither a plant nor an amount
  remedy: Fill in the row, with 0 if there was none, or remove it
