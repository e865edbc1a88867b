# The levers. Both entries are Cradleline's own choice.

# The size of a change, unless study.yaml or a scenario gives another.
size: 0.1

# The fuels that count as heat, besides `heat`, `steam` and every `heat_...` or `steam_...`. Diesel
# and petrol are left out, since they mostly drive vehicles.
heating_fuels: [light_fuel_oil, heavy_fuel_oil, lpg, hard_coal, lignite, coke]
