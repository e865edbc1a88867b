# Limits on what a source may hold. They are Cradleline's own, and lie well above the full EF 3.1
# package: 94,283 files of 0.54 GB in all, the largest of 44 MB.
archive_bytes: 4_000_000_000
expanded_bytes: 8_000_000_000
file_bytes: 500_000_000
files: 1_000_000
expansion: 200  # expanded ÷ packed size
expansion_from_bytes: 100_000_000  # below this, any ratio is harmless
sheet_cells: 100_000_000  # of a results workbook; ecoinvent's has about 17 million
formula_characters: 10_000
formula_nesting: 100

# Limits on a CSV file or workbook that holds tables. They are Cradleline's own too.
csv_bytes: 2_000_000_000
csv_rows: 200_000_000
csv_cells: 1_000_000_000
row_bytes: 10_000_000  # of a line of a CSV file, or of the XML of a workbook's row
workbook_bytes: 500_000_000
workbook_unpacked_bytes: 4_000_000_000  # `expansion` limits it too
workbook_expansion_from_bytes: 50_000_000  # below this, any ratio is harmless
workbook_cells: 50_000_000  # filled ones, in all sheets
# A table's blank cells, counted within the rows and columns that hold anything. It may have
# `blank_cells`, or `blank_per_filled_cell` for each filled one if that is more.
blank_cells: 20_000_000
blank_per_filled_cell: 10
