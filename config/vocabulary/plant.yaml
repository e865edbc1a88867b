# What a plant meters, and what the rulebooks add. docs/reference/vocabulary.md explains the fields.
labelled: model-labelled
water:
  tap_water:
    synonyms: [drinking water, potable water, mains water, town water, city water, municipal water, Leitungswasser, Trinkwasser, Stadtwasser, eau potable, eau du robinet, eau de ville, eau du réseau]
    in_recipe: [water, H2O, aqua, mixing water, Wasser, Anmachwasser, Zugabewasser, eau, eau de gâchage]
    hints: [fresh water, Frischwasser]
    proxies: [process_water, demineralised_water, ground_water]
  process_water:
    synonyms: [industrial water, Prozesswasser, Betriebswasser, Brauchwasser, eau de process, eau de procédé, eau industrielle]
    on_meter: [water, H2O, water consumption, Wasser, Wasserverbrauch, eau, consommation d'eau]
    hints: [cooling water, Kühlwasser, eau de refroidissement, rinse water, wash water, Spülwasser, Waschwasser, eau de lavage]
    proxies: [tap_water]
  demineralised_water:
    synonyms: [deionised water, demin water, demi water, DI water, water demineralised, water deionised, VE-Wasser, Wasser VE, vollentsalztes Wasser, demineralisiertes Wasser, entmineralisiertes Wasser, deionisiertes Wasser, entionisiertes Wasser, Deionat, eau déminéralisée, eau désionisée, eau déionisée]
    hints: [Wasser demineralisiert, Wasser vollentsalzt, Wasser entionisiert, Wasser demin, water demin]
    proxies: [process_water, tap_water]
  distilled_water: {synonyms: [destilliertes Wasser, Aqua dest., eau distillée], proxies: [demineralised_water]}
  softened_water: {synonyms: [soft water, enthärtetes Wasser, Weichwasser, eau adoucie], proxies: [process_water, tap_water]}
  osmosis_water: {synonyms: [reverse osmosis water, RO water, Osmosewasser, eau osmosée], proxies: [demineralised_water]}
  rain_water: {synonyms: [Regenwasser, eau de pluie]}
  hot_water: {synonyms: [Warmwasser, Heißwasser, eau chaude]}
  # A maker's "fresh water" is bought, whereas this is the elementary flow.
  freshwater: {name: Fresh water from nature, verbatim: true}
  ground_water: {synonyms: [Grundwasser, eau souterraine], hints: [well water, Brunnenwasser, eau de puits, eau de forage]}
  river_water: {synonyms: [Flusswasser, eau de rivière]}

energy:
  electricity: {synonyms: [electric power, electrical energy, electric energy, grid electricity, mains electricity, electricity consumption, Strom, Netzstrom, Strombezug, Stromverbrauch, Elektrizität, elektrische Energie, électricité, énergie électrique], hints: [power, Strommix]}
  electricity_low_voltage: {name: Low-voltage electricity, near: [electricity]}
  electricity_wind: {name: Electricity from wind, synonyms: [wind power, wind electricity, Windstrom, électricité éolienne], hints: [Windkraft, Windenergie]}
  electricity_solar: {name: Electricity from photovoltaics, synonyms: [solar power, solar electricity, PV electricity, Solarstrom, PV-Strom, Photovoltaikstrom, électricité solaire, électricité photovoltaïque], hints: [photovoltaic, Photovoltaik, PV]}
  electricity_hydro: {name: Electricity from hydropower, synonyms: [hydropower, hydroelectricity, Wasserkraftstrom, hydroélectricité], hints: [Wasserkraft, hydroelectric]}
  electricity_avoided: {name: Electricity that recovered energy replaces, near: [electricity]}
  heat: {synonyms: [Wärme, chaleur], hints: [thermal energy], proxies: [heat_natural_gas]}
  heat_natural_gas: {name: Heat from natural gas, synonyms: [natural gas, mains gas, Erdgas, Erdgas H, Erdgas L, Erdgasverbrauch, gaz naturel]}
  heat_light_fuel_oil: {name: Heat from light fuel oil}
  heat_heavy_fuel_oil: {name: Heat from heavy fuel oil}
  heat_lpg: {name: Heat from liquefied petroleum gas}
  heat_lpg_for_bitumen: {name: Heat from liquefied petroleum gas to melt bitumen, near: [heat_lpg]}
  heat_wood: {name: Heat from wood, synonyms: [wood heat, Holzwärme], hints: [wood pellets, Holzpellets, Pellets, granulés de bois]}
  heat_biogas: {name: Heat from biogas, hints: [biogas, biogaz, biomethane, Biomethan]}
  heat_district: {name: District heat, synonyms: [district heating, Fernwärme, chauffage urbain, réseau de chaleur], hints: [Nahwärme]}
  heat_avoided: {name: Heat that recovered energy replaces, near: [heat_natural_gas]}
  steam: {synonyms: [process steam, Dampf, Prozessdampf], hints: [vapeur]}
  compressed_air: {synonyms: [Druckluft, air comprimé]}

fuel:
  diesel: {synonyms: [diesel fuel, diesel oil, Dieselkraftstoff, Dieselöl, gazole]}
  diesel_combustion: {name: Combustion of diesel, hints: [diesel burned]}
  light_fuel_oil: {synonyms: [heating oil, light heating oil, LFO, Heizöl, Heizöl EL, Heizöl leicht, Heizöl extra leicht, leichtes Heizöl, HEL, fioul domestique, fuel domestique, mazout], hints: [fuel oil, fioul]}
  heavy_fuel_oil: {synonyms: [Schweröl, Heizöl S, schweres Heizöl, Heizöl schwer, fioul lourd]}
  lpg: {name: Liquefied petroleum gas, synonyms: [liquid petroleum gas, propane, propane gas, Flüssiggas, Propan, Propangas, Autogas, GPL, gaz de pétrole liquéfié], hints: [Staplergas, forklift gas]}
  petrol: {synonyms: [gasoline, Ottokraftstoff, Benzin], hints: [essence]}
  kerosene: {synonyms: [Kerosin]}
  hard_coal: {synonyms: [Steinkohle, houille], hints: [coal]}
  lignite: {synonyms: [brown coal, Braunkohle]}
  coke: {synonyms: [Koks], hints: [Gießereikoks]}

waste:
  waste_water: {synonyms: [sewage, Abwasser, Schmutzwasser, eaux usées, eau usée, eaux résiduaires], hints: [effluent]}
  hazardous_waste: {synonyms: [waste hazardous, gefährlicher Abfall, gefährliche Abfälle, Abfall gefährlich, Sonderabfall, Sonderabfälle, Sondermüll, déchets dangereux, déchet dangereux]}
  non_hazardous_waste: {name: Non-hazardous waste, synonyms: [waste non-hazardous, nicht gefährlicher Abfall, nicht gefährliche Abfälle, ungefährlicher Abfall, ungefährliche Abfälle, Abfall nicht gefährlich, déchets non dangereux, déchet non dangereux, déchets industriels banals, DIB], hints: [general waste, residual waste, Restmüll, Restabfall, Gewerbeabfall]}
  lubrication_oil_waste: {name: Waste lubricating oil, synonyms: [waste oil, used oil, Altöl, huiles usagées, huile usagée], hints: [waste mineral oil]}

treatment:
  landfill_paint: {name: Landfill of paint}
  landfill_hazardous: {name: Landfill of hazardous waste, synonyms: [hazardous waste to landfill, Sonderabfalldeponie]}
  landfill_municipal: {name: Landfill of municipal waste, synonyms: [municipal waste to landfill, Hausmülldeponie]}
  landfill_inert: {name: Landfill of inert waste, synonyms: [inert waste to landfill, Inertstoffdeponie, Bauschuttdeponie]}
  landfill_plastic: {name: Landfill of plastics, synonyms: [plastic waste to landfill]}
  landfill_paper: {name: Landfill of paper, synonyms: [paper waste to landfill]}
  landfill_wood: {name: Landfill of wood, synonyms: [wood waste to landfill]}
  landfill_metal: {name: Landfill of metals, synonyms: [metal waste to landfill]}
  incineration_paint: {name: Incineration of paint}
  incineration_hazardous: {name: Incineration of hazardous waste, synonyms: [hazardous waste to incineration, Sonderabfallverbrennung]}
  incineration_municipal: {name: Incineration of municipal waste, synonyms: [municipal waste to incineration, Hausmüllverbrennung]}
  incineration_inert: {name: Incineration of inert waste}
  incineration_plastic: {name: Incineration of plastics, synonyms: [plastic waste to incineration, Kunststoffverbrennung]}
  incineration_paper: {name: Incineration of paper, synonyms: [paper waste to incineration]}
  incineration_wood: {name: Incineration of wood, synonyms: [wood waste to incineration]}
  incineration_metal: {name: Incineration of metals}
  recycling_inert: {name: Recycling of inert waste, synonyms: [inert waste to recycling, Bauschuttrecycling]}
  recycling_plastic: {name: Recycling of plastics, synonyms: [plastic waste to recycling, Kunststoffrecycling]}
  recycling_paper: {name: Recycling of paper, synonyms: [paper waste to recycling, Papierrecycling]}
  recycling_wood: {name: Recycling of wood, synonyms: [wood waste to recycling, Holzrecycling]}
  recycling_metal: {name: Recycling of metals, synonyms: [metal waste to recycling, Metallrecycling]}
  sorting_inert: {name: Sorting of inert waste}

transport:
  lorry: {synonyms: [truck, HGV, LKW, Lastwagen, camion, poids lourd]}
  train: {synonyms: [freight train, rail freight, Güterzug, Bahntransport, train de marchandises], hints: [rail, Bahn]}
  barge: {synonyms: [inland vessel, Binnenschiff, péniche], hints: [inland waterways]}
  sea_ship: {synonyms: [ocean ship, Seeschiff], hints: [container ship, Containerschiff, bulk carrier, Massengutfrachter Hochsee]}
  car: {synonyms: [passenger car, PKW, voiture]}

construction:
  building_hall: {name: Factory hall, hints: [building hall]}
  building_multi_storey: {name: Multi-storey building}
  building_concrete_frame: {name: Building with a concrete frame}
  building_steel_frame: {name: Building with a steel frame}
  building_office: {name: Office building}
  concrete_foundation: {}
  steel_sheet_forming: {name: Forming of steel sheet}
