# Product carbon footprints, as suppliers send them and as Cradleline exports them.
source: WBCSD, PACT Technical Specifications 3.0, ProductFootprint and CarbonFootprint

written_version: 3.0.3

# In g/mol, rounded to whole numbers as in EPDs, to turn biogenic carbon into its uptake of CO2.
molar_masses: {co2: 44, c: 12}

# Each declaredUnitOfMeasurement, and the unit that it is here.
units:
  kilogram: kg
  liter: l
  cubic meter: m3
  square meter: m2
  kilowatt hour: kWh
  megajoule: MJ
  ton kilometer: tkm
  piece: item
  hour: h
  megabit second: Mbit*s

# After the end of the reference period, if the footprint states no validity.
years_valid: 3

# Cradleline's own: the share by which a footprint's figures may disagree through rounding.
tolerance: 0.01

# Cradleline's own: above so many kg CO2 eq per kg, a footprint's mass is doubted if it would give
# less when read as the mass of one unit.
most_per_kg: 20

# The methods that a footprint can serve, each with the IPCC report of its climate factors.
# EN 15804+A1 is not among them, since it does not settle how biogenic carbon counts.
ipcc_reports:
  source: PEFCR Guidance 6.3, section 7.9; JRC, EF 3.0 and EF 3.1 reference packages
  methods:
    {ef-2.0: AR5, ef-3.0: AR5, ef-3.1: AR6, en15804-a2-ef-3.0: AR5, en15804-a2-ef-3.1: AR6}
