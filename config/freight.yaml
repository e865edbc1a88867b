# The default figures for lorries. The PEF rules give them, and every rulebook uses them.
document: PEFCRs for Thermal Insulation v5.0

# The text gives three volumes without tying them to the types. Types 1 and 2 are read as large,
# 3 to 5 as medium, and 6 and 7 as small.
lorries:
  section: 4.2.5
  value:
    1: {payload_t: 24.7, volume_m3: 100}
    2: {payload_t: 22, volume_m3: 100}
    3: {payload_t: 17.3, volume_m3: 60}
    4: {payload_t: 11.4, volume_m3: 60}
    5: {payload_t: 9.3, volume_m3: 60}
    6: {payload_t: 5, volume_m3: 40}
    7: {payload_t: 3, volume_m3: 40}
utilisation: {value: 0.64, section: 4.2.5}
empty_returns: {value: 0.3, section: 4.2.5}
volume_filled: {value: 0.85, section: 4.2.5}
beyond_retailer: {value: 0.3, section: 4.2.5.4}  # of the default distance
