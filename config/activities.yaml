# The unit in which an activity is inventoried, and to which a binding's `factor` refers.
# A name that ends in * covers every activity that starts with it. An activity that is not listed
# keeps the dimension it is given in.
source: PEFCR Decorative Paints v1.0, section 5.1
units:
  kWh: [electricity, electricity_*]
  MJ: [heat, heat_*]
  tkm: [lorry, lorry_*, train, barge]
  km: [car]
  kg:
    - diesel
    - light_fuel_oil
    - lpg
    - tap_water
    - process_water
    - hot_water
    - waste_water
    - hazardous_waste
    - non_hazardous_waste
    - landfill_*
    - incineration_*
    - recycling_*

# Metered by volume, these are converted at the conventional density of 1 kg per litre.
water:
  activities: [tap_water, process_water, hot_water, waste_water]
  kg_per_m3: 1000

# What a binding's `includes` should list, since no rule adds it.
should_include:
  combustion: [diesel, light_fuel_oil, lpg]
  fuel: [lorry, lorry_*, train, barge, car]
