# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
example-decor/pefcr-paints.xlsx:
  General:
    Product:
      texts: [no-recipe, soft-matt]
    Variant:
      texts: [default]
    Name:
      texts: [Illustrative draft, Illustrative soft matt wall paint]
    Type:
      texts: [paint_indoor_wall, paint_indoor_wood]
    Method:
      texts: [ef-3.1]
    Status:
      texts: [ok, rejected]
    Reason: {}
  Unit:
    Product:
      texts: [soft-matt]
    Variant:
      texts: [default]
    Parameter:
      texts: [Reference flow, 'Single score: life cycle', 'Single score: use stage', 'Single
          score: without the use stage']
    Value: {}
    Unit:
      texts: [Pt, kg]
  Characterised:
    Product:
      texts: [soft-matt]
    Variant:
      texts: [default]
    Indicator:
      texts: [acidification, climate_change, climate_change_biogenic, climate_change_fossil,
        climate_change_luluc, ecotoxicity_freshwater, eutrophication_freshwater, eutrophication_marine,
        eutrophication_terrestrial, human_toxicity_cancer, human_toxicity_non_cancer, ionising_radiation,
        land_use, ozone_depletion, particulate_matter, photochemical_ozone_formation, resource_use_fossils,
        resource_use_minerals_metals, water_use]
    Unit:
      texts: [CTUe, CTUh, MJ, disease incidence, kBq U235 eq, kg CFC-11 eq, kg CO2 eq, kg N
          eq, kg NMVOC eq, kg P eq, kg Sb eq, m3 world eq, mol H+ eq, mol N eq, pt]
    Life cycle: {sum: 88.7634}
    Without the use stage: {sum: 64.8681}
    Use stage: {sum: 23.9045}
  Normalised:
    Product:
      texts: [soft-matt]
    Variant:
      texts: [default]
    Indicator:
      texts: [acidification, climate_change, ecotoxicity_freshwater, eutrophication_freshwater,
        eutrophication_marine, eutrophication_terrestrial, human_toxicity_cancer, human_toxicity_non_cancer,
        ionising_radiation, land_use, ozone_depletion, particulate_matter, photochemical_ozone_formation,
        resource_use_fossils, resource_use_minerals_metals, water_use]
    Unit:
      texts: [person years]
    Life cycle: {sum: 0.00308066}
    Without the use stage: {sum: 0.00224525}
    Use stage: {sum: 0.00083713}
  Weighted:
    Product:
      texts: [soft-matt]
    Variant:
      texts: [default]
    Indicator:
      texts: [acidification, climate_change, ecotoxicity_freshwater, eutrophication_freshwater,
        eutrophication_marine, eutrophication_terrestrial, human_toxicity_cancer, human_toxicity_non_cancer,
        ionising_radiation, land_use, ozone_depletion, particulate_matter, photochemical_ozone_formation,
        resource_use_fossils, resource_use_minerals_metals, water_use]
    Unit:
      texts: [Pt]
    Life cycle: {sum: 0.000262544}
    Without the use stage: {sum: 0.000181672}
    Use stage: {sum: 8.09253e-05}
  Datasets:
    Activity:
      texts: [car, diesel, electricity, electricity_avoided, ground_calcium_carbonate, heat_avoided,
        heat_natural_gas, hot_water, incineration_hazardous, incineration_paint, kaolin, landfill_hazardous,
        landfill_paint, lorry, paint_additive, pallet, paper, pe_film, polypropylene, polypropylene_recycled,
        process_water, propylene_glycol, styrene_acrylate_dispersion, tap_water, titanium_dioxide,
        waste_water]
    Name:
      texts: [Illustrative car, Illustrative diesel, Illustrative electricity, Illustrative
          electricity avoided, 'Illustrative electricity, DE', Illustrative ground calcium carbonate,
        Illustrative heat avoided, Illustrative heat natural gas, Illustrative hot water, Illustrative
          incineration hazardous, Illustrative incineration paint, Illustrative kaolin, Illustrative
          landfill hazardous, Illustrative landfill paint, Illustrative lorry, Illustrative
          paint additive, Illustrative pallet, Illustrative paper, Illustrative pe film, Illustrative
          polypropylene, Illustrative polypropylene recycled, Illustrative process water, Illustrative
          propylene glycol, Illustrative styrene acrylate dispersion, Illustrative tap water,
        Illustrative titanium dioxide, Illustrative waste water]
    Location:
      texts: [DE, RER]
    Year:
      texts: ['2025']
    Source:
      texts: [data/illustrative-ilcd.zip]
    Id:
      texts: [00caf71d-d85f-5bc3-9a65-f5bc6be52f07, 08001423-7c3c-5bef-80a6-9f9d217cf358, 10057bd7-8a0b-5ef2-b7f7-fa79815c050d,
        2b7ee8e0-4685-5b35-9f47-2b4cdc4ae449, 37616a1a-b083-554a-9aab-0642d9b9af33, 446e53cd-1c13-5efc-b91f-9a0bdab582b2,
        4671a690-4331-5369-9890-ae49b4e7d4bf, 4bae9c3c-33a1-569b-93f7-2d810f8e483b, 4e3a99f1-089a-5246-b40a-8d98a45cab48,
        558d2ed7-0a3b-5571-b66c-136aa47bf161, 75eae870-99f9-54fd-944b-38410d19108a, 7ab5fac7-be47-5b3b-8392-f4c03dd18360,
        96d6243d-1e0c-5275-b3ff-c63df8993a48, 99a1a663-e7a6-5357-9a3e-c2b192a40650, 9b7af4b3-7f95-5893-a457-2224451aa606,
        ac70f344-e560-59dd-9c4e-41055fd4566f, b1778b8d-db20-5a9a-aa6c-8eb286be580a, b2005ad8-35ca-537a-977a-1b6adef084f0,
        c32ef86b-2513-56ce-9275-f4e0be250d59, c4021442-8ec4-5d84-9d4a-998014f21a75, c8eaca3b-24e1-575a-89a2-969e44aaaed1,
        cbfb6caa-350e-5f95-8f0d-9385f620c235, da977383-e371-5089-9e4c-8a1a028fe174, ea2a212c-46ef-58f7-8ccb-5a1c7601ff48,
        f3a96a3a-69d0-5def-b556-3d4250eebfcf, f97c5bab-4254-5913-8e2c-c5b5489f1aed, faede39c-3b13-52d6-adde-f4bd72966f15]
    Version:
      texts: [01.00.000]
example-foams/confidential/eps-roof.pefcr-insulation.default.xlsx:
  Processes:
    Rule:
      texts: [company_specific, most_relevant_in_situation_3, other]
    Quota, %: {sum: 4950.0}
    Selected:
      texts: ['no', 'yes']
    Stage:
      texts: ['1', '10', '11', '12', '2', '3', '4', 5a, 5b, '7', '8']
    Activity:
      texts: [bitumen_vapour_barrier, building_concrete_frame, building_office, car, co2_fossil_to_air,
        diesel, electricity, electricity_avoided, electricity_solar, electricity_wind, eps_beads,
        eps_beads_recycled, galvanised_steel, heat_avoided, heat_natural_gas, hot_rolled_steel,
        incineration_plastic, incineration_wood, landfill_metal, landfill_plastic, landfill_wood,
        lorry, occupation_industrial, pallet, pe_film, pentane_to_air, polypropylene, pu_glue,
        recycling_plastic, recycling_wood, steel_sheet_forming, tap_water, transformation_from_unspecified,
        transformation_to_industrial, transformation_to_road]
    Share, %: {sum: 100.0}
    Situation: {sum: 231.0}
    Option: {sum: 148.0}
    DQR: {sum: 156.0}
    Limit: {sum: 282.0}
    Dataset:
      texts: [Illustrative bitumen vapour barrier, Illustrative building concrete frame, Illustrative
          building office, Illustrative car, Illustrative diesel, Illustrative electricity,
        Illustrative electricity avoided, Illustrative electricity solar, Illustrative electricity
          wind, 'Illustrative electricity, NL', Illustrative eps beads, Illustrative eps beads
          recycled, Illustrative galvanised steel, Illustrative heat avoided, Illustrative heat
          natural gas, Illustrative hot rolled steel, Illustrative incineration plastic, Illustrative
          incineration wood, Illustrative landfill metal, Illustrative landfill plastic, Illustrative
          landfill wood, Illustrative lorry, Illustrative pallet, Illustrative pe film, Illustrative
          polypropylene, Illustrative pu glue, Illustrative recycling plastic, Illustrative
          recycling wood, Illustrative steel sheet forming, Illustrative tap water]
    Id:
      texts: [08a91e70-3ddc-11dd-923d-0050c2490048, 08a91e70-3ddc-11dd-a02e-0050c2490048, 10057bd7-8a0b-5ef2-b7f7-fa79815c050d,
        11ec3ae0-65a2-52f8-8b8d-55132bed193f, 2f8cc78f-7f63-4b5c-9010-70a847737d23, 366f625d-a781-56ca-9656-4143b3d55a7f,
        3734932d-6765-52b7-987b-af0b80c0150c, 4671a690-4331-5369-9890-ae49b4e7d4bf, 47061e09-845a-53bd-ae63-34073af606d4,
        4a227586-270a-4b07-9f15-79da640bec83, 52a7fc6d-de3b-4348-9ef2-11b119da6c98, 5dfb27d8-abb3-5340-9d19-2556fde3b513,
        75eae870-99f9-54fd-944b-38410d19108a, 7ab5fac7-be47-5b3b-8392-f4c03dd18360, 833ae818-bfa9-539b-82a5-99ee8fbbb82c,
        8421d728-a7ad-5afc-a1c7-57006ae0b0ef, 99a1a663-e7a6-5357-9a3e-c2b192a40650, 99a4a693-1a2f-5028-86a8-9b09e2480eb6,
        9b7af4b3-7f95-5893-a457-2224451aa606, a7f0804a-b7bd-5a88-ba00-e194b7f2e7b0, a9fc6427-b3cc-5cc0-b106-1147defe369f,
        aa29809f-6668-5777-b774-010b0597dd8b, ac70f344-e560-59dd-9c4e-41055fd4566f, c32ef86b-2513-56ce-9275-f4e0be250d59,
        c4021442-8ec4-5d84-9d4a-998014f21a75, d3ab7e57-2877-5660-82cd-628ff0f8db5b, d3f0d372-612a-555c-9eb6-434efd4218be,
        d91a21d7-fed6-5882-abe0-423f642eacdc, dafde697-9fd1-59a8-b291-91b7c8125bfc, e2708ec5-99b0-53e3-bac0-232bb3d384b6,
        ea2a212c-46ef-58f7-8ccb-5a1c7601ff48, eb84226d-129f-49d8-8d69-cc484b7a6cbf, ec1d39fb-d529-56d7-ac85-94e6bffe9e44,
        edb118bd-4e25-53ec-913b-08a2f77fd92f, fa6bb051-0d56-5d99-a6f5-b3c171ee684c, faede39c-3b13-52d6-adde-f4bd72966f15]
    Version:
      texts: [01.00.000]
    Checked by: {}
  Underlying data:
    Selected:
      texts: ['no', 'yes']
    Kind:
      texts: [activity data, term of the Circular Footprint Formula]
    Stage:
      texts: ['1', '10', '11', '12', '2', '3', '4', 5a, 5b, '7', '8']
    Activity:
      texts: [bitumen_vapour_barrier, building_concrete_frame, building_office, car, co2_fossil_to_air,
        diesel, electricity, electricity_avoided, electricity_solar, electricity_wind, eps_beads,
        eps_beads_recycled, galvanised_steel, heat_avoided, heat_natural_gas, hot_rolled_steel,
        incineration_plastic, landfill_plastic, lorry, occupation_industrial, pe_film, pentane_to_air,
        polypropylene, pu_glue, recycling_plastic, tap_water, transformation_from_unspecified,
        transformation_to_industrial, transformation_to_road]
    Plant:
      texts: [canal]
    Amount: {sum: 82.1603}
    Unit:
      texts: [MJ, kWh, kg, km, m2, m2*a, tkm]
    Input row:
      texts: ['companies/example-foams/meters.csv:11', 'companies/example-foams/meters.csv:2',
        'companies/example-foams/meters.csv:3', 'companies/example-foams/meters.csv:6', 'companies/example-foams/meters.csv:7',
        'companies/example-foams/meters.csv:8', 'companies/example-foams/meters.csv:9', 'companies/example-foams/products.csv:2',
        'companies/example-foams/recipes.csv:2', 'companies/example-foams/recipes.csv:3', 'companies/example-foams/transport.csv:2']
    Rule:
      texts: [demolition, electricity_on_site, electricity_supplier_product, energy_credit,
        incineration, infrastructure, installation_loss/electricity_residual_mix, installation_loss/energy_credit,
        installation_loss/incineration, installation_loss/infrastructure, installation_loss/plant_meter,
        installation_loss/recycling, installation_loss/recycling_credit, installation_loss/transport,
        installation_loss/transport_in_treatment, installation_loss/virgin_material, installation_loss/virgin_share_of_recycled,
        installation_loss/waste_transport, landfill, plant_meter, recycled_material, recycling,
        recycling_credit, sorting, supplier_share_of_recycling, transport, transport_in_treatment,
        virgin_material, virgin_share_of_recycled, waste_transport]
    Section:
      texts: [4.1.6, 4.1.8, 4.1.8 and 4.2.1, 4.1.8 and 4.2.2, 4.1.8 and 4.2.6, 4.2.1, 4.2.10.5,
        4.2.3, 4.2.5.1, 4.2.5.5, 4.2.7/4.1.6, 4.2.7/4.1.8, 4.2.7/4.1.8 and 4.2.1, 4.2.7/4.1.8
          and 4.2.6, 4.2.7/4.2.10.5, 4.2.7/4.2.3, 4.2.7/4.2.5.1, 4.2.7/4.2.5.5, 4.2.7/table
          10, 4.2.7/table 11, 4.2.7/table 18, 4.2.7/table 9, table 10, table 11, table 12, table
          18, table 34, table 8]
    Adapted: {}
    Contribution, Pt: {sum: 0.00223669}
    Checked by: {}
  Method:
    Indicator:
      texts: [acidification, climate_change, climate_change_biogenic, climate_change_fossil,
        climate_change_luluc, ecotoxicity_freshwater, eutrophication_freshwater, eutrophication_marine,
        eutrophication_terrestrial, human_toxicity_cancer, human_toxicity_non_cancer, ionising_radiation,
        land_use, ozone_depletion, particulate_matter, photochemical_ozone_formation, resource_use_fossils,
        resource_use_minerals_metals, water_use]
    Unit:
      texts: [CTUe, CTUh, MJ, disease incidence, kBq U235 eq, kg CFC-11 eq, kg CO2 eq, kg N
          eq, kg NMVOC eq, kg P eq, kg Sb eq, m3 world eq, mol H+ eq, mol N eq, pt]
    Per person: {sum: 964755.0}
    Weight, %: {sum: 100.0}
    Most relevant:
      texts: ['no', 'yes']
    Checked by: {}
  Conformance:
    Check:
      texts: [company dataset, comparative claim, data gaps, data needs, expired datasets, mandatory
          data, proxies, rulebook valid, study dqr]
    Verdict:
      texts: [fail, pass, report]
    Section:
      texts: [4.1.3 and 4.1.4.6, 4.1.4.1, 4.1.4.2, 4.1.4.6, 4.1.4.7, 5.10.1 and 6.10.1, 5.3.1
          and 6.3.1, table 7, title page]
    DQR: {sum: 3.0087}
    Share of score, %: {}
    Detail: {}
example-foams/epd-norge-insulation.xlsx:
  General:
    Product:
      texts: [eps-roof]
    Variant:
      texts: [default]
    Name:
      texts: [Illustrative grey EPS board]
    Type:
      texts: [eps_board]
    Method:
      texts: [en15804-a1]
    Status:
      texts: [ok]
    Reason: {}
  Unit:
    Product:
      texts: [eps-roof]
    Variant:
      texts: [default]
    Parameter:
      texts: [Delivery by lorry, Density, Design conductivity, 'End of life: energy recovery',
        Installation loss, Mass, Replacements, Service life, Thickness]
    Value: {}
    Unit:
      texts: ['', W/mK, fraction, kg, kg/m³, km, m, years]
  Thickness:
    Product:
      texts: [eps-roof]
    Variant:
      texts: [default]
    Thickness, mm: {sum: 1050.0}
    Factor: {sum: 33.87}
  Content:
    Product:
      texts: [eps-roof]
    Variant:
      texts: [default]
    Part:
      texts: [packaging, product]
    Substance:
      texts: [eps_beads, pe_film]
    Function: {}
    CAS: {}
    Hazardous: {}
    Risk phrases: {}
    kg: {sum: 0.53491}
    Weight %: {sum: 200.0}
  Resources:
    Product:
      texts: [eps-roof]
    Variant:
      texts: [default]
    Indicator:
      texts: [Coal, Fossil oil, Hydropower, Natural gas, Non-renewable material resources, 'Potable
          water, as net fresh water', Renewable material resources, Solar power and biomass,
        Uranium, Wind power]
    Unit:
      texts: [MJ, kg, m3]
    Product stage: {sum: 25.101}
    Construction stage: {sum: 7.47664}
    Building stage: {sum: 0.0}
    End of life stage: {sum: 39.5468}
    Total: {sum: 72.1192}
    Recovered energy, apart: {sum: 16.5328}
  Environmental impacts:
    Product:
      texts: [eps-roof]
    Variant:
      texts: [default]
    Indicator:
      texts: [Acidification, Climate change, Eutrophication, Ozone depletion, Photochemical
          oxidants]
    Unit:
      texts: [kg C2H4 eq, kg CFC-11 eq, kg CO2 eq, kg PO4 eq, kg SO2 eq]
    Product stage: {sum: 1.55876}
    Construction stage: {sum: 0.296064}
    Building stage: {sum: 0.0}
    End of life stage: {sum: 1.50503}
    Total: {sum: 3.36487}
    Recovered energy, apart: {sum: 0.629109}
  Waste:
    Product:
      texts: [eps-roof]
    Variant:
      texts: [default]
    Indicator:
      texts: [Hazardous waste, Non-hazardous waste]
    Unit:
      texts: [kg]
    Product stage: {sum: 0.0141014}
    Construction stage: {sum: 0.00269027}
    Building stage: {sum: 0.0}
    End of life stage: {sum: 0.0136014}
    Total: {sum: 0.030403}
    Recovered energy, apart: {sum: 0.00570057}
  Datasets:
    Activity:
      texts: [co2_fossil_to_air, diesel, electricity, electricity_avoided, electricity_solar,
        electricity_wind, eps_beads, eps_beads_recycled, heat_avoided, heat_natural_gas, incineration_plastic,
        lorry, pe_film, pentane_to_air, tap_water]
    Name:
      texts: [Illustrative co2 fossil to air, Illustrative diesel, Illustrative electricity
          avoided, Illustrative electricity solar, Illustrative electricity wind, 'Illustrative
          electricity, NL', Illustrative eps beads, Illustrative eps beads recycled, Illustrative
          heat avoided, Illustrative heat natural gas, Illustrative incineration plastic, Illustrative
          lorry, Illustrative pe film, Illustrative pentane to air, Illustrative tap water]
    Location: {}
    Year:
      texts: ['2025']
    Source:
      texts: [data/illustrative-epds.csv]
    Id:
      texts: [epd-co2_fossil_to_air, epd-diesel, epd-electricity@NL, epd-electricity_avoided,
        epd-electricity_solar, epd-electricity_wind, epd-eps_beads, epd-eps_beads_recycled,
        epd-heat_avoided, epd-heat_natural_gas, epd-incineration_plastic, epd-lorry, epd-pe_film,
        epd-pentane_to_air, epd-tap_water]
    Version: {}
example-foams/pefcr-insulation.xlsx:
  General:
    Product:
      texts: [eps-roof, pu-roof]
    Variant:
      texts: [default]
    Name:
      texts: [Illustrative faced PU board, Illustrative grey EPS board]
    Type:
      texts: [eps_board, pu_board]
    Method:
      texts: [ef-3.1]
    Status:
      texts: [ok]
    Reason: {}
  Unit:
    Product:
      texts: [eps-roof, pu-roof]
    Variant:
      texts: [default]
    Parameter:
      texts: [Reference flow, 'Single score: life cycle', 'Single score: use stage', 'Single
          score: without the use stage', Thickness]
    Value: {}
    Unit:
      texts: [Pt, kg, m]
  Characterised:
    Product:
      texts: [eps-roof, pu-roof]
    Variant:
      texts: [default]
    Indicator:
      texts: [acidification, climate_change, climate_change_biogenic, climate_change_fossil,
        climate_change_luluc, ecotoxicity_freshwater, eutrophication_freshwater, eutrophication_marine,
        eutrophication_terrestrial, human_toxicity_cancer, human_toxicity_non_cancer, ionising_radiation,
        land_use, ozone_depletion, particulate_matter, photochemical_ozone_formation, resource_use_fossils,
        resource_use_minerals_metals, water_use]
    Unit:
      texts: [CTUe, CTUh, MJ, disease incidence, kBq U235 eq, kg CFC-11 eq, kg CO2 eq, kg N
          eq, kg NMVOC eq, kg P eq, kg Sb eq, m3 world eq, mol H+ eq, mol N eq, pt]
    Life cycle: {sum: 1222.49}
    Without the use stage: {sum: 1222.49}
    Use stage: {sum: 0.0}
  Normalised:
    Product:
      texts: [eps-roof, pu-roof]
    Variant:
      texts: [default]
    Indicator:
      texts: [acidification, climate_change, ecotoxicity_freshwater, eutrophication_freshwater,
        eutrophication_marine, eutrophication_terrestrial, human_toxicity_cancer, human_toxicity_non_cancer,
        ionising_radiation, land_use, ozone_depletion, particulate_matter, photochemical_ozone_formation,
        resource_use_fossils, resource_use_minerals_metals, water_use]
    Unit:
      texts: [person years]
    Life cycle: {sum: 0.0413381}
    Without the use stage: {sum: 0.0413381}
    Use stage: {sum: 0.0}
  Weighted:
    Product:
      texts: [eps-roof, pu-roof]
    Variant:
      texts: [default]
    Indicator:
      texts: [acidification, climate_change, ecotoxicity_freshwater, eutrophication_freshwater,
        eutrophication_marine, eutrophication_terrestrial, human_toxicity_cancer, human_toxicity_non_cancer,
        ionising_radiation, land_use, ozone_depletion, particulate_matter, photochemical_ozone_formation,
        resource_use_fossils, resource_use_minerals_metals, water_use]
    Unit:
      texts: [Pt]
    Life cycle: {sum: 0.00397259}
    Without the use stage: {sum: 0.00397259}
    Use stage: {sum: 0.0}
  Datasets:
    Activity:
      texts: [aluminium, barge, bitumen_vapour_barrier, building_concrete_frame, building_office,
        car, diesel, electricity, electricity_avoided, electricity_solar, electricity_wind,
        eps_beads, eps_beads_recycled, flame_retardant, galvanised_steel, heat_avoided, heat_natural_gas,
        hot_rolled_steel, incineration_plastic, incineration_wood, landfill_metal, landfill_plastic,
        landfill_wood, lorry, mdi, pallet, pe_film, pentane, polyester_polyol, polypropylene,
        pu_glue, recycling_plastic, recycling_wood, steel_sheet_forming, tap_water, train]
    Name:
      texts: [Illustrative aluminium, Illustrative barge, Illustrative bitumen vapour barrier,
        Illustrative building concrete frame, Illustrative building office, Illustrative car,
        Illustrative diesel, Illustrative electricity, Illustrative electricity avoided, Illustrative
          electricity solar, Illustrative electricity wind, 'Illustrative electricity, NL',
        Illustrative eps beads, Illustrative eps beads recycled, Illustrative flame retardant,
        Illustrative galvanised steel, Illustrative heat avoided, Illustrative heat natural
          gas, Illustrative hot rolled steel, Illustrative incineration plastic, Illustrative
          incineration wood, Illustrative landfill metal, Illustrative landfill plastic, Illustrative
          landfill wood, Illustrative lorry, Illustrative mdi, Illustrative pallet, Illustrative
          pe film, Illustrative pentane, Illustrative polyester polyol, Illustrative polypropylene,
        Illustrative pu glue, Illustrative recycling plastic, Illustrative recycling wood, Illustrative
          steel sheet forming, Illustrative tap water, Illustrative train]
    Location:
      texts: [NL, RER]
    Year:
      texts: ['2025']
    Source:
      texts: [data/illustrative-ilcd.zip]
    Id:
      texts: [10057bd7-8a0b-5ef2-b7f7-fa79815c050d, 11ec3ae0-65a2-52f8-8b8d-55132bed193f, 27db78b2-430c-5384-bba4-b1991ddd0cda,
        2f72c544-4b6a-54c6-97a5-4f5abd99e2e3, 3038eb19-1a12-5001-9fce-b6a33600cdc9, 366f625d-a781-56ca-9656-4143b3d55a7f,
        3734932d-6765-52b7-987b-af0b80c0150c, 4671a690-4331-5369-9890-ae49b4e7d4bf, 47061e09-845a-53bd-ae63-34073af606d4,
        49d96ca4-f2b1-5f80-afa3-b1a020455ad1, 5dfb27d8-abb3-5340-9d19-2556fde3b513, 75eae870-99f9-54fd-944b-38410d19108a,
        7ab5fac7-be47-5b3b-8392-f4c03dd18360, 833ae818-bfa9-539b-82a5-99ee8fbbb82c, 8421d728-a7ad-5afc-a1c7-57006ae0b0ef,
        97c81da0-1ae8-52ab-8689-9038c865f7d0, 99a1a663-e7a6-5357-9a3e-c2b192a40650, 99a4a693-1a2f-5028-86a8-9b09e2480eb6,
        9b7af4b3-7f95-5893-a457-2224451aa606, a7f0804a-b7bd-5a88-ba00-e194b7f2e7b0, a9fc6427-b3cc-5cc0-b106-1147defe369f,
        aa29809f-6668-5777-b774-010b0597dd8b, ac70f344-e560-59dd-9c4e-41055fd4566f, c32ef86b-2513-56ce-9275-f4e0be250d59,
        c3cf189c-e2b5-5a29-b431-ffd028a0cf48, c4021442-8ec4-5d84-9d4a-998014f21a75, d3ab7e57-2877-5660-82cd-628ff0f8db5b,
        d3f0d372-612a-555c-9eb6-434efd4218be, d4f01b7d-30b5-5c08-98f9-3fee93965805, d91a21d7-fed6-5882-abe0-423f642eacdc,
        dafde697-9fd1-59a8-b291-91b7c8125bfc, e2708ec5-99b0-53e3-bac0-232bb3d384b6, ea2a212c-46ef-58f7-8ccb-5a1c7601ff48,
        ec1d39fb-d529-56d7-ac85-94e6bffe9e44, edb118bd-4e25-53ec-913b-08a2f77fd92f, fa6bb051-0d56-5d99-a6f5-b3c171ee684c,
        faede39c-3b13-52d6-adde-f4bd72966f15]
    Version:
      texts: [01.00.000]
  Gaps:
    Product:
      texts: [eps-roof, pu-roof]
    Variant:
      texts: [default]
    Stage:
      texts: ['1', '12', '2', 5a, '6', '8']
    Activity:
      texts: [ancillary_manufacturing, factory_conveyor_belt, factory_copper, pu_additives,
        pu_glue_additives, sorting_plant_handling, sorting_plant_infrastructure]
    Gap:
      texts: [accepted]
    Reason: {}
example-minerals/epd-mineral-foam.xlsx:
  General:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Name:
      texts: [Illustrative in-situ foam, Illustrative mineral foam panel]
    Type:
      texts: [mineral_foam, mineral_foam_in_situ]
    Method:
      texts: [en15804-a2-ef-3.1]
    Status:
      texts: [ok]
    Reason: {}
  Technical data:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Parameter:
      texts: [Mean density, Reference service life, Thermal conductivity]
    Value: {}
    Unit:
      texts: [W/mK, kg/m³, years]
  Content:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Part:
      texts: [packaging, product]
    Component:
      texts: [cement, foaming_agent, hydrated_lime, pallet, pe_film, silica_sand, tap_water]
    Function:
      texts: [Binder, Surfactant]
    CAS:
      texts: [65997-15-1]
    Mass %:
      texts: [< 1]
      sum: 597.22
    kg per m³: {sum: 11.88}
    Remark: {}
  Declared unit:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    m³: {sum: 4.0}
    Gross density, kg/m³: {sum: 580.0}
    Conversion to 1 kg, m³/kg: {sum: 0.0293}
  Modules:
    A1:
      texts: [X]
    A2:
      texts: [X]
    A3:
      texts: [X]
    A4:
      texts: [X]
    A5:
      texts: [X]
    B1:
      texts: [X]
    B2:
      texts: [X]
    B3:
      texts: [X]
    B4:
      texts: [X]
    B5:
      texts: [X]
    B6:
      texts: [X]
    B7:
      texts: [X]
    C1:
      texts: [X]
    C2:
      texts: [X]
    C3:
      texts: [X]
    C4:
      texts: [X]
    D:
      texts: [X]
  Transport:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Parameter:
      texts: [Bulk density, 'Capacity utilisation, with empty returns', Mean distance by lorry,
        Volume capacity utilisation factor]
    Value: {}
    Unit:
      texts: ['', fraction, kg/m³, km]
  Installation:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Parameter:
      texts: [For energy recovery, For landfill, For recycling, 'On site: diesel', 'Wastage:
          mineral_foam', 'Wastage: mineral_foam_in_situ', 'Wastage: pallet', 'Wastage: pe_film']
    Value: {}
    Unit:
      texts: [kg]
  Use:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Parameter:
      texts: [Evidence, Practical maximum uptake, Reactive ingredients, Reference service life,
        Time of curing, 'Uptake in curing (A3, or A5 in situ)', Uptake in use (B1)]
    Value:
      texts: [Illustrative test report]
    Unit:
      texts: ['', days, kg CO2, kg/kg, years]
  End of life:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Parameter:
      texts: [Collected separately, Collected with mixed construction waste, For landfill, For
          recycling, Transport]
    Value: {}
    Unit:
      texts: [kg, tkm]
  Potential:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Parameter:
      texts: [For energy recovery or as secondary fuel from A4-A5, For energy recovery or as
          secondary fuel from C1-C4, For reuse or recycling from A4-A5, For reuse or recycling
          from C1-C4]
    Value: {}
    Unit:
      texts: ['%', kg/t]
  Environmental impacts:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Indicator:
      texts: [ADPE, ADPF, AP, EP-freshwater, EP-marine, EP-terrestrial, GWP-biogenic, GWP-fossil,
        GWP-luluc, GWP-total, ODP, POCP, WDP]
    Unit:
      texts: [MJ, kg CFC-11 eq, kg CO2 eq, kg N eq, kg NMVOC eq, kg P eq, kg Sb eq, m3 world
          eq, mol H+ eq, mol N eq]
    A1-A3: {sum: 5708.04}
    A4: {sum: 169.643}
    A5: {sum: 265.463}
    B1: {sum: 213.6}
    B2: {sum: 0.0}
    B3: {sum: 0.0}
    B4: {sum: 0.0}
    B5: {sum: 0.0}
    B6: {sum: 0.0}
    B7: {sum: 0.0}
    C1: {sum: 30.9269}
    C2: {sum: 20.9284}
    C3: {sum: 9.96215}
    C4: {sum: 74.7501}
    D: {sum: 189.844}
  Additional impacts:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Indicator:
      texts: [ETP-fw, HTP-c, HTP-nc, IRP, PM, SQP]
    Unit:
      texts: [CTUe, CTUh, disease incidence, kBq U235 eq, pt]
    A1-A3: {sum: 3234.06}
    A4: {sum: 94.9778}
    A5: {sum: 104.821}
    B1: {sum: 0.0}
    B2: {sum: 0.0}
    B3: {sum: 0.0}
    B4: {sum: 0.0}
    B5: {sum: 0.0}
    B6: {sum: 0.0}
    B7: {sum: 0.0}
    C1: {sum: 17.3232}
    C2: {sum: 11.7222}
    C3: {sum: 5.58592}
    C4: {sum: 41.8644}
    D: {sum: 106.335}
  Use of resources:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Indicator:
      texts: [FW, NRSF, PENRE, PENRM, PENRT, PERE, PERM, PERT, RSF, SM]
    Unit:
      texts: [MJ, kg, m3]
    A1-A3: {sum: 10971.8}
    A4: {sum: 308.139}
    A5: {sum: 734.145}
    B1: {sum: 0.0}
    B2: {sum: 0.0}
    B3: {sum: 0.0}
    B4: {sum: 0.0}
    B5: {sum: 0.0}
    B6: {sum: 0.0}
    B7: {sum: 0.0}
    C1: {sum: 56.1665}
    C2: {sum: 38.0064}
    C3: {sum: 39.0541}
    C4: {sum: 135.736}
    D: {sum: 344.74}
  Disclaimers:
    Indicator:
      texts: [ADPE, ADPF, AP, EP-freshwater, EP-marine, EP-terrestrial, ETP-fw, GWP, HTP-c,
        HTP-nc, IRP, ODP, PM, POCP, SQP, WDP]
    ILCD type:
      texts: ['1', '2', '3']
    Disclaimer:
      texts: ['1', '2', none]
  Waste and outputs:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    Indicator:
      texts: [CRU, EEE, EET, HWD, MER, MFR, NHWD, RWD]
    Unit:
      texts: [MJ, kg]
    A1-A3: {sum: 8.98082}
    A4: {sum: 0.119717}
    A5: {sum: 93.2193}
    B1: {sum: 0.0}
    B2: {sum: 0.0}
    B3: {sum: 0.0}
    B4: {sum: 0.0}
    B5: {sum: 0.0}
    B6: {sum: 0.0}
    B7: {sum: 0.0}
    C1: {sum: 0.0218182}
    C2: {sum: 0.0147576}
    C3: {sum: 232.007}
    C4: {sum: 348.001}
    D: {sum: 0.133838}
  Biogenic carbon:
    Product:
      texts: [foam-panel, foam-screed]
    Variant:
      texts: [default, recycling]
    In:
      texts: [packaging, product]
    kg C: {sum: 4.62}
    5% rule:
      texts: [may be omitted, must be declared]
  Datasets:
    Activity:
      texts: [cement, diesel, electricity, electricity_avoided, foaming_agent, heat_avoided,
        heat_natural_gas, hydrated_lime, incineration_plastic, incineration_wood, landfill_inert,
        lorry, pallet, pe_film, recycling_inert, silica_sand, sorting_inert, tap_water]
    Name:
      texts: [Illustrative cement, Illustrative diesel, Illustrative electricity avoided, 'Illustrative
          electricity, DE', Illustrative foaming agent, Illustrative heat avoided, Illustrative
          heat natural gas, Illustrative hydrated lime, Illustrative incineration plastic, Illustrative
          incineration wood, Illustrative landfill inert, Illustrative lorry, Illustrative pallet,
        Illustrative pe film, Illustrative recycling inert, Illustrative silica sand, Illustrative
          sorting inert, Illustrative tap water]
    Location: {}
    Year:
      texts: ['2025']
    Source:
      texts: [data/illustrative-epds.csv]
    Id:
      texts: [epd-cement, epd-diesel, epd-electricity@DE, epd-electricity_avoided, epd-foaming_agent,
        epd-heat_avoided, epd-heat_natural_gas, epd-hydrated_lime, epd-incineration_plastic,
        epd-incineration_wood, epd-landfill_inert, epd-lorry, epd-pallet, epd-pe_film, epd-recycling_inert,
        epd-silica_sand, epd-sorting_inert, epd-tap_water]
    Version: {}
