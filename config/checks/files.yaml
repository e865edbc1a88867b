# Files and cells. See README.md in this folder.
missing_file:
  kind: action
  meaning: A required table is missing
  remedy: Add the table as a CSV file, a workbook or a sheet of that name
unreadable_file:
  kind: action
  meaning: A file cannot be read
  remedy: Correct the cause that the message gives, or save the file again as xlsx or as CSV in UTF-8
unknown_file:
  kind: action
  meaning: A file or sheet is not read, because it is no known table
  remedy: Rename the file or sheet if it is meant as a table, or move it out of the folder
misspelt_column:
  kind: action
  meaning: A header is close to a known column
  remedy: Correct the header, or give it a clearly different name
unknown_column:
  kind: action
  meaning: A column is not read
  remedy: Rename the column if it is meant to be read
surplus_cells:
  kind: action
  meaning: A row has a cell under no header
  remedy: Look for a decimal comma or unquoted text with a separator, or name the column
encoding_assumed:
  kind: note
  meaning: A text file is not UTF-8, so its encoding was assumed
  remedy: If names look wrong, set `encoding` in study.yaml, or save the file as CSV in UTF-8
header_read:
  kind: note
  meaning: A header in plain words is read as a column and its unit
  remedy: Nothing is needed if the header is read as you mean it
header_conflict:
  kind: action
  meaning: A row's unit or year is not that of its header
  remedy: Correct the row, or take the unit or year out of the header
repeated_header:
  kind: note
  meaning: A repeated header is left out
  remedy: Nothing is needed
columns_of_amounts:
  kind: note
  meaning: A table is read as one column of amounts per product, plant or month
  remedy: Nothing is needed if the table is read as you mean it
merged_amount:
  kind: action
  meaning: An amount is merged over several rows
  remedy: Unmerge the cell, and give each row its own amount
id_repeated:
  kind: note
  meaning: A blank id is read as the one above it
  remedy: Nothing is needed if the id is meant for those rows too
id_not_repeated:
  kind: action
  meaning: An id counts for its own row alone, though blanks follow it
  remedy: Repeat the id in every row that it is meant for
note_ignored:
  kind: note
  meaning: Text below or within a table is taken for a note
  remedy: Nothing is needed if the text is not data
side_note_ignored:
  kind: note
  meaning: Text beside a table is taken for a note
  remedy: Give the column a header if it is data
total_left_out:
  kind: note
  meaning: A row that sums others is left out
  remedy: Nothing is needed
total_disagrees:
  kind: action
  meaning: A total is not the sum of its rows
  remedy: Check whether one of the rows is missing or mistyped
possible_total:
  kind: action
  meaning: A row that looks like a total is counted
  remedy: Delete the row if it sums others
hidden_sheet:
  kind: action
  meaning: A hidden sheet counts
  remedy: Delete the sheet if it is out of date, or else show it
hidden_column:
  kind: action
  meaning: A hidden column counts
  remedy: Delete the column if it is out of date, or else show it
hidden_row:
  kind: action
  meaning: A hidden row counts
  remedy: Delete the row if it is out of date, or else show it
struck_row:
  kind: action
  meaning: A row that is struck through counts
  remedy: Delete the row if it is out of date, or else remove the line through it
unit_converted:
  kind: note
  meaning: A cell is converted from the unit that it states
  remedy: Nothing is needed
required:
  kind: action
  meaning: A required value is missing
  remedy: Fill in the cell, or remove the row
unreadable_value:
  kind: action
  meaning: A cell is not of its column's type
  remedy: Type the value as the message describes
out_of_range:
  kind: action
  meaning: A value is impossible
  remedy: Correct the value, and check its unit
unknown_value:
  kind: action
  meaning: A value is not among the column's choices
  remedy: Choose one of the values that the message lists
unknown_reference:
  kind: action
  meaning: An id is not in the table that it refers to
  remedy: Correct the id, or add it to the table that it refers to
duplicate:
  kind: action
  meaning: Nothing tells two rows apart
  remedy: Remove one of the rows, or add what tells them apart
conflict:
  kind: action
  meaning: Two values contradict each other
  remedy: Correct or clear one of the two values
value_ignored:
  kind: action
  meaning: A value has no effect
  remedy: Check the spelling and the place of the value, or remove it
rejected:
  kind: action
  meaning: A product is not calculated, because it depends on a row with an error
  remedy: Correct the error that the message names
