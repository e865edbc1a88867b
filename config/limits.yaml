# Limits on what a source may hold. They are Cradleline's own, and lie well above the full EF 3.1
# package: 94,283 files of 0.54 GB in all, the largest of 44 MB.
archive_bytes: 4_000_000_000
expanded_bytes: 8_000_000_000
file_bytes: 500_000_000
files: 1_000_000
expansion: 200  # expanded ÷ packed size
expansion_from_bytes: 100_000_000  # below this, any ratio is harmless
sheet_cells: 100_000_000  # of a results workbook; ecoinvent's has about 17 million
ods_cells: 20_000_000  # of a company's ods workbook, counted from A1 to the last cell of each sheet
formula_characters: 10_000
formula_nesting: 100
