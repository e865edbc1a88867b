# Starter bindings to the generic datasets of ÖKOBAUDAT, the German database for buildings.
# It holds results and no inventories, so a release serves one method, and each has its own UUIDs.
# `misdeclared_freight` marks a dataset that some exports declare for 1000 t*km, with the values
# of 1000 kg*km. It gets a factor of 1000 only where the study's export declares it like that.
#
# A row's columns are those of bindings.csv. A standard activity without a row is a data gap;
# `gaps` lists only those that need a word more. docs/guides/bindings.md describes how they are used.
labelled: model-labelled
title: ÖKOBAUDAT
source: The CSV export of release 2020-II, and an extract of the generic datasets of 2023-I
releases:
  - title: ÖKOBAUDAT 2020-II
    methods: [en15804-a1]
    bindings:
      # Electricity
      - activities: [electricity]
        dataset: 6a1bba1e-2e87-41bd-942c-7a67082b1687
        name: Electricity grid mix 2018
        module: B6
        proxy: true
        comment: This is the German consumption mix, not a residual mix.
      - activities: [electricity_avoided]
        dataset: 6a1bba1e-2e87-41bd-942c-7a67082b1687
        name: Electricity grid mix 2018
        module: B6
        comment: The German consumption mix.
      - activities: [electricity_wind]
        dataset: 394b2abb-1165-4456-ba50-acbe5964f605
        name: Electricity from wind power
        module: B6
      - activities: [electricity_hydro]
        dataset: 20669621-746e-4a13-b5f9-c2f1b2a44473
        name: Electricity from hydropower
        module: B6

      # Fuels. The datasets per kg lack the combustion, so those of thermal energy are bound.
      - activities: [heat_natural_gas]
        dataset: b0ab4c94-268d-40a8-9a46-ba0606c647d1
        name: Thermal energy from natural gas
        module: B6
        includes: combustion
        comment: >-
          Its primary energy shows that it is per MJ of gas (net), with no loss in the boiler.
      - activities: [heat_avoided]
        dataset: b0ab4c94-268d-40a8-9a46-ba0606c647d1
        name: Thermal energy from natural gas
        module: B6
      - activities: [heat, steam]
        dataset: b0ab4c94-268d-40a8-9a46-ba0606c647d1
        name: Thermal energy from natural gas
        module: B6
        proxy: true
        comment: Heat from natural gas.
      - activities: [heat_district]
        dataset: a41fb265-cb84-42ef-9940-f76c475805ce
        name: District heating mix
        module: B6
      - activities: [heat_lpg]
        dataset: b0ab4c94-268d-40a8-9a46-ba0606c647d1
        name: Thermal energy from natural gas
        module: B6
        includes: combustion
        proxy: true
        comment: Natural gas stands for LPG, MJ for MJ (net).
      - activities: [lpg]
        dataset: b0ab4c94-268d-40a8-9a46-ba0606c647d1
        name: Thermal energy from natural gas
        factor: 45.965
        factor_unit: kg
        module: B6
        includes: combustion
        proxy: true
        comment: Natural gas stands for LPG, at the 45.965 MJ per kg (net) of config/fuels.yaml.
      - activities: [heat_light_fuel_oil]
        dataset: 101f9083-aefd-4fa8-9634-1ebca72af5bb
        name: Thermal energy from light fuel oil
        module: B6
        includes: combustion
      - activities: [light_fuel_oil]
        dataset: 101f9083-aefd-4fa8-9634-1ebca72af5bb
        name: Thermal energy from light fuel oil
        factor: 42.7
        factor_unit: kg
        module: B6
        includes: combustion
        comment: >-
          One kg gives 42.7 MJ, since the PENRT is 49.62 MJ per kg of light fuel oil and 1.162 MJ
          per MJ of thermal energy.
      - activities: [diesel]
        dataset: 101f9083-aefd-4fa8-9634-1ebca72af5bb
        name: Thermal energy from light fuel oil
        factor: 42.7
        factor_unit: kg
        module: B6
        includes: combustion
        proxy: true
        comment: >-
          Light fuel oil in a boiler, at 42.7 MJ per kg. An engine emits more nitrogen oxides and
          particles.

      # Transport
      - activities: [lorry, lorry_type_1]
        dataset: aa391256-fbce-4f8d-b6ff-db6939bf37b2
        name: Truck-trailer
        utilisation: 0.85
        module: A4
        includes: fuel
        comment: The data does not state its utilisation; 85% is Cradleline's own assumption.
      - activities: [lorry_type_2]
        dataset: aa391256-fbce-4f8d-b6ff-db6939bf37b2
        name: Truck-trailer
        utilisation: 0.85
        module: A4
        includes: fuel
        proxy: true
        comment: >-
          The largest lorry. The data does not state its utilisation; 85% is Cradleline's own
          assumption.
      - activities: [lorry_type_3, lorry_type_4, lorry_type_5]
        dataset: f54f1e4c-07e2-4045-9f1b-fb28ef8adf13
        name: Truck
        utilisation: 0.85
        module: A4
        includes: fuel
        proxy: true
        comment: >-
          One size stands for all medium lorries. The data does not state its utilisation; 85% is
          Cradleline's own assumption.
      - activities: [lorry_type_6, lorry_type_7]
        dataset: 510e8761-8b2d-46a5-b8df-6d1ac321ce92
        name: Small truck
        utilisation: 0.85
        module: A4
        includes: fuel
        proxy: true
        comment: >-
          One size stands for all small lorries. The data does not state its utilisation; 85% is
          Cradleline's own assumption.
      - activities: [train]
        dataset: d00d22e6-4e00-4522-bf0d-6da954e9c0fa
        name: Rail transport
        module: A4
        includes: fuel
      - activities: [barge]
        dataset: 313e549a-2f91-4f34-8314-02a4b59cbe60
        name: Barge (average)
        module: A4
        includes: fuel
      - activities: [sea_ship]
        dataset: ac373f25-b524-430b-897a-bfb2cdf027bf
        name: Container ship
        module: A4
        includes: fuel
      - activities: [car]
        dataset: d22ffa89-ff2f-444c-ab59-07bc64c3f8dd
        name: Car (Gasoline) EURO 4
        module: A4
        includes: fuel
        proxy: true
        comment: One kind of car stands for the fleet.

      # Water
      - activities: [tap_water]
        dataset: ce3057d1-3371-47b4-a982-a1c42c2c6a85
        name: Drinking water
      - activities: [process_water]
        dataset: ce3057d1-3371-47b4-a982-a1c42c2c6a85
        name: Drinking water
        proxy: true
        comment: Drinking water, without further treatment.

      # Waste. The credits that some names mention are in module D, apart from the treatment.
      - activities: [landfill_inert]
        dataset: b7cacb37-7945-4518-be5a-bf7df7edf5c2
        name: Construction rubble landfill
        module: C4
      - activities: [landfill_metal]
        dataset: b7cacb37-7945-4518-be5a-bf7df7edf5c2
        name: Construction rubble landfill
        module: C4
        proxy: true
        comment: Construction rubble stands for metal.
      - activities: [landfill_municipal]
        dataset: 05e29752-ffbf-4c5e-aaed-041782f566da
        name: Municipal waste landfill
        module: C4
      - activities: [non_hazardous_waste]
        dataset: 05e29752-ffbf-4c5e-aaed-041782f566da
        name: Municipal waste landfill
        module: C4
        proxy: true
        comment: The waste is taken to be landfilled as municipal waste.
      - activities: [sorting_inert]
        dataset: 4a937f66-c9c2-402b-9a00-83767031bfa7
        name: Construction rubble processing
        module: C3
      - activities: [incineration_municipal]
        dataset: 34694710-3153-4055-806d-9e841f266fd2
        name: Incineration domestic waste
        module: C4
      - activities: [incineration_plastic]
        dataset: 0532424f-838f-4411-b8cc-0e29ad16d64b
        name: Incineration plastics in municipal solid waste plant (incl. credits)
        module: C3
      - activities: [incineration_eps_beads, incineration_eps_board, incineration_xps_board]
        dataset: 56d90d2e-11c8-4b49-bc6c-c61f682d0be1
        name: Incineration polystyrene (PS) in municipal solid waste plant (incl. credits)
        module: C3
      - activities: [incineration_wood]
        dataset: 553d7a7a-bf66-4a69-b1ae-6cf15e396935
        name: Natural wood incineration in municipal solid waste plant
        module: C3
      - activities: [incineration_osb]
        dataset: 44e4bf51-8e23-47e3-8f5e-5243525bb32e
        name: Wood products incineration in municipal solid waste plant
        module: C3
      - activities: [incineration_paper]
        dataset: 553d7a7a-bf66-4a69-b1ae-6cf15e396935
        name: Natural wood incineration in municipal solid waste plant
        module: C3
        proxy: true
        comment: Wood stands for paper.
      - activities: [incineration_plastic_benefit]
        dataset: 0532424f-838f-4411-b8cc-0e29ad16d64b
        name: Incineration plastics in municipal solid waste plant (incl. credits)
        module: D
      - activities: [incineration_eps_beads_benefit, incineration_eps_board_benefit,
          incineration_xps_board_benefit]
        dataset: 56d90d2e-11c8-4b49-bc6c-c61f682d0be1
        name: Incineration polystyrene (PS) in municipal solid waste plant (incl. credits)
        module: D
      - activities: [incineration_wood_benefit]
        dataset: 553d7a7a-bf66-4a69-b1ae-6cf15e396935
        name: Natural wood incineration in municipal solid waste plant
        module: D
      - activities: [incineration_osb_benefit]
        dataset: 44e4bf51-8e23-47e3-8f5e-5243525bb32e
        name: Wood products incineration in municipal solid waste plant
        module: D
      - activities: [incineration_paper_benefit]
        dataset: 553d7a7a-bf66-4a69-b1ae-6cf15e396935
        name: Natural wood incineration in municipal solid waste plant
        module: D
        proxy: true
        comment: Wood stands for paper.

      # Materials. A dataset per m² or m³ is converted at the mass that it declares.
      - activities: [cement]
        dataset: bff1b0ac-5d16-4cce-9e5d-a3269eff093c
        name: Cement (CEM II/A)
        proxy: true
        comment: CEM II/A stands for any cement. CEM I holds more clinker.
      - activities: [quicklime]
        dataset: d1d6f54d-9709-4302-8276-fdb7d06801fd
        name: Lime (CaO, Finelime)
      - activities: [hydrated_lime]
        dataset: 39bd1632-3f36-410c-86d9-cab27e91b1c5
        name: Calcium hydroxide (Ca(OH)2, dry, slaked lime)
      - activities: [gypsum]
        dataset: fbd76e49-0fb1-47e0-abba-903ce1272684
        name: Gypsum stone (CaSO4-Dihydrate)
      - activities: [gypsum_plaster]
        dataset: ee840270-3055-428a-b38d-e7727426cc35
        name: Gypsum (CaSO4 beta hemihydrate)
      - activities: [anhydrite]
        dataset: 839771be-ab23-4873-8b14-b2aa0f6ce9d9
        name: Anhydrite (CaSO4)
      - activities: [clay]
        dataset: 3d9f0293-304f-4731-8136-326cebf8b1f0
        name: Clay powder
        comment: Dried and ground.
      - activities: [sand]
        dataset: 61655387-edd4-4800-ba3e-67bc15f2f096
        name: Sand 0/2
      - activities: [silica_sand]
        dataset: c1b237e1-2206-4318-8d99-f023b8aeb5d6
        name: Sand 0/2 (dried)
        proxy: true
        comment: Dried building sand.
      - activities: [gravel]
        dataset: 3ce61a4e-4d91-4b1d-b675-276be05b9225
        name: Gravel (Grain size 2/32)
      - activities: [crushed_stone]
        dataset: bd6aa879-e6e6-4181-afc5-1374b2f32dd1
        name: Crushed stone 16-32
      - activities: [limestone]
        dataset: bd6aa879-e6e6-4181-afc5-1374b2f32dd1
        name: Crushed stone 16-32
        proxy: true
        comment: Crushed stone of any kind, without grinding.
      - activities: [pumice]
        dataset: 8de12467-96a0-459e-9f97-90e95fb7b23f
        name: Pumice gravel
      - activities: [expanded_clay]
        dataset: f70e7397-ab7b-47c8-a172-6992a615ee2e
        name: Expanded clay granulation
      - activities: [expanded_perlite]
        dataset: 44c57da1-24ce-488d-b4f9-283fa603cc9d
        name: Perlites 0-3
      - activities: [fly_ash]
        dataset: a8640bfd-5ae3-4893-bfe8-d5ab59ec8134
        name: Fly ash
      - activities: [aluminium]
        dataset: a4c1c27c-53a0-4027-83f6-88c52c758bb1
        name: Aluminium sheet
        comment: Sheet.
      - activities: [steel]
        dataset: 9cbdbafe-8377-46ca-a640-8e3c8fc518c0
        name: Steel sheet (0.3-30mm)
        proxy: true
        comment: Thin sheet stands for any carbon steel.
      - activities: [galvanised_steel]
        dataset: 93edef71-49e3-4e1f-ba6d-1e449e7d328d
        name: Steel sheet (20µm hot dip galvanized)
      - activities: [stainless_steel]
        dataset: 88559403-7658-48f2-bac9-7986b4d0f4c2
        name: Stainless steel sheet
      - activities: [timber]
        dataset: 3057d7c0-7bee-4ba2-9edf-517d4cd97a14
        name: Timber spruce (12% moisture / 10.7% H2O content)
      - activities: [pallet]
        dataset: aea021e8-7e2f-4f6b-ae3f-a76cba4c5d6e
        name: Timber pine (12% moisture / 10.7% H2O content)
        proxy: true
        comment: Sawn pine, without nails and assembly.
      - activities: [kraft_paper]
        dataset: b1ea7c10-4471-4485-95bf-7dc0a00025b6
        name: Kraft paper
      - activities: [paper]
        dataset: b1ea7c10-4471-4485-95bf-7dc0a00025b6
        name: Kraft paper
        proxy: true
        comment: Kraft paper stands for any paper.
      - activities: [vapour_barrier]
        dataset: 99792cbc-c5f4-4d2d-bc9e-3790509891a0
        name: Damp insulation PE (thickness 0.0002 m)
      - activities: [pe_film]
        dataset: 99792cbc-c5f4-4d2d-bc9e-3790509891a0
        name: Damp insulation PE (thickness 0.0002 m)
        proxy: true
        comment: A vapour barrier of polyethylene stands for packaging film.
      - activities: [sublayer]
        dataset: deb7fe73-3eb8-4f80-937b-7ce3a0a977ed
        name: Underroof membrane PP (thickness 0.00015 m)
      - activities: [bitumen_vapour_barrier]
        dataset: 73d1c1b7-d509-44c8-8518-848babdd7c01
        name: Bitumen sheets V 60 (thickness 0.005 m)
        proxy: true
        comment: A bitumen sheet without an aluminium layer.

    gaps:
      - activities: [recycling_plastic, recycling_paper, recycling_wood, recycling_metal,
          recycling_inert]
        comment: >-
          The credit for the recycled material counts without this burden, so the results are too
          low.
      - activities: [incineration_hazardous]
        includes: energy_credit
        comment: Its energy credit is left out with it.

  - title: ÖKOBAUDAT 2023-I
    methods: [en15804-a2-ef-3.0]
    bindings:
      # Electricity
      - activities: [electricity]
        dataset: c1ccc7a6-09a5-4b36-b6f8-1af3cc43e5b8
        name: Electricity grid mix 2021
        module: B6
        proxy: true
        comment: This is the German consumption mix, not a residual mix.
      - activities: [electricity_avoided]
        dataset: c1ccc7a6-09a5-4b36-b6f8-1af3cc43e5b8
        name: Electricity grid mix 2021
        module: B6
        comment: The German consumption mix.
      - activities: [electricity_wind]
        dataset: 9329cf4a-01bf-403d-99f8-371018c6e61d
        name: Electricity from wind power
        module: B6
      - activities: [electricity_hydro]
        dataset: 77c025c2-450d-404c-a303-565aea0d9522
        name: Electricity from hydropower
        module: B6
      - activities: [electricity_solar]
        dataset: 723d5445-ba64-4751-83a1-bcdfd7a46d0c
        name: Electricity from photovoltaik (1 kWh)
        module: B6

      # Fuels. The datasets per kg lack the combustion, so those of thermal energy are bound.
      - activities: [heat_natural_gas]
        dataset: 52a3aa6f-30f4-48d0-8d7b-78c4c9749404
        name: Thermal energy from natural gas
        module: B6
        includes: combustion
        comment: >-
          Its primary energy shows that it is per MJ of gas (net), with no loss in the boiler.
      - activities: [heat_avoided]
        dataset: 52a3aa6f-30f4-48d0-8d7b-78c4c9749404
        name: Thermal energy from natural gas
        module: B6
      - activities: [heat, steam]
        dataset: 52a3aa6f-30f4-48d0-8d7b-78c4c9749404
        name: Thermal energy from natural gas
        module: B6
        proxy: true
        comment: Heat from natural gas.
      - activities: [heat_district]
        dataset: 63aac37f-e1bc-4e1d-8338-beb5f78fa7e3
        name: District heating mix Germany
        module: B6
      - activities: [heat_lpg]
        dataset: 52a3aa6f-30f4-48d0-8d7b-78c4c9749404
        name: Thermal energy from natural gas
        module: B6
        includes: combustion
        proxy: true
        comment: Natural gas stands for LPG, MJ for MJ (net).
      - activities: [lpg]
        dataset: 52a3aa6f-30f4-48d0-8d7b-78c4c9749404
        name: Thermal energy from natural gas
        factor: 45.965
        factor_unit: kg
        module: B6
        includes: combustion
        proxy: true
        comment: Natural gas stands for LPG, at the 45.965 MJ per kg (net) of config/fuels.yaml.
      - activities: [heat_light_fuel_oil]
        dataset: 5b18555b-23e5-454e-a37d-33fbe0be21d5
        name: Thermal energy from light fuel oil
        module: B6
        includes: combustion
      - activities: [light_fuel_oil]
        dataset: 5b18555b-23e5-454e-a37d-33fbe0be21d5
        name: Thermal energy from light fuel oil
        factor: 42.7
        factor_unit: kg
        module: B6
        includes: combustion
        comment: >-
          One kg gives 42.7 MJ, since the PENRT is 49.90 MJ per kg of light fuel oil and 1.169 MJ
          per MJ of thermal energy.
      - activities: [diesel]
        dataset: 5b18555b-23e5-454e-a37d-33fbe0be21d5
        name: Thermal energy from light fuel oil
        factor: 42.7
        factor_unit: kg
        module: B6
        includes: combustion
        proxy: true
        comment: >-
          Light fuel oil in a boiler, at 42.7 MJ per kg. An engine emits more nitrogen oxides and
          particles.

      # Transport
      - activities: [lorry, lorry_type_1]
        dataset: eaa1c470-3856-4250-be36-c96999cf0027
        name: Truck-trailer
        utilisation: 0.85
        module: A4
        includes: fuel
        misdeclared_freight: true
        comment: The data does not state its utilisation; 85% is Cradleline's own assumption.
      - activities: [lorry_type_2]
        dataset: eaa1c470-3856-4250-be36-c96999cf0027
        name: Truck-trailer
        utilisation: 0.85
        module: A4
        includes: fuel
        misdeclared_freight: true
        proxy: true
        comment: >-
          The largest lorry. The data does not state its utilisation; 85% is Cradleline's own
          assumption.
      - activities: [lorry_type_3, lorry_type_4, lorry_type_5]
        dataset: b086b411-019a-4ddc-8fe9-0c264051c24b
        name: Truck
        utilisation: 0.85
        module: A4
        includes: fuel
        misdeclared_freight: true
        proxy: true
        comment: >-
          One size stands for all medium lorries. The data does not state its utilisation; 85% is
          Cradleline's own assumption.
      - activities: [lorry_type_6, lorry_type_7]
        dataset: b023be3a-8feb-46e2-97bd-adb6bd668124
        name: Small truck
        utilisation: 0.85
        module: A4
        includes: fuel
        misdeclared_freight: true
        proxy: true
        comment: >-
          One size stands for all small lorries. The data does not state its utilisation; 85% is
          Cradleline's own assumption.
      - activities: [train]
        dataset: dbd05a45-6ed0-4e8e-9679-434746979544
        name: Rail transport
        module: A4
        includes: fuel
        misdeclared_freight: true
      - activities: [barge]
        dataset: c6b3ec4c-8091-4ad7-9d0d-5f12941c2ac3
        name: Barge (average)
        module: A4
        includes: fuel
        misdeclared_freight: true
      - activities: [sea_ship]
        dataset: 62d19bf5-ef5c-4468-b533-e42959fda0f0
        name: Container ship
        module: A4
        includes: fuel
        misdeclared_freight: true
      - activities: [car]
        dataset: 6e406918-b951-427c-b2fc-c3d1d018db9a
        name: Car (Gasoline) EURO 4
        module: A4
        includes: fuel
        proxy: true
        comment: One kind of car stands for the fleet.

      # Water
      - activities: [tap_water]
        dataset: eda13669-a0e3-4c7c-a56e-8d940106ad96
        name: Drinking water
      - activities: [process_water]
        dataset: eda13669-a0e3-4c7c-a56e-8d940106ad96
        name: Drinking water
        proxy: true
        comment: Drinking water, without further treatment.

      # Waste. The credits that some names mention are in module D, apart from the treatment.
      - activities: [landfill_inert]
        dataset: 8b4a0996-cd52-489c-9bed-5c5d0ee3fb67
        name: Construction rubble landfill
        module: C4
      - activities: [landfill_metal]
        dataset: 8b4a0996-cd52-489c-9bed-5c5d0ee3fb67
        name: Construction rubble landfill
        module: C4
        proxy: true
        comment: Construction rubble stands for metal.
      - activities: [landfill_municipal]
        dataset: 0872f16d-229a-46f8-a37c-c28627726037
        name: Municipal waste landfill
        module: C4
      - activities: [non_hazardous_waste]
        dataset: 0872f16d-229a-46f8-a37c-c28627726037
        name: Municipal waste landfill
        module: C4
        proxy: true
        comment: The waste is taken to be landfilled as municipal waste.
      - activities: [sorting_inert]
        dataset: 933a0516-62c4-4e70-b8df-4289bc5b10f7
        name: Construction rubble processing
        module: C3
      - activities: [incineration_municipal]
        dataset: 166a3d11-4537-4e8e-8d8a-b23c04468929
        name: Incineration domestic waste
        module: C3
      - activities: [incineration_plastic]
        dataset: 8af4ea5c-8f70-4bfd-a111-b580973ed66c
        name: Incineration plastics in municipal solid waste plant (incl. credits)
        module: C3
      - activities: [incineration_eps_beads, incineration_eps_board, incineration_xps_board]
        dataset: 53b9e46f-89ff-4f21-a425-36432567070f
        name: Incineration polystyrene (PS) in municipal solid waste plant (incl. credits)
        module: C3
      - activities: [incineration_wood]
        dataset: fdf95c17-3f9e-4a88-acaa-e874b83b07c0
        name: Natural wood incineration in municipal solid waste plant
        module: C3
      - activities: [incineration_osb]
        dataset: 2391486d-788a-470d-9a00-ddb103697546
        name: Wood-based products incineration in municipal solid waste plant
        module: C3
      - activities: [incineration_paper]
        dataset: fdf95c17-3f9e-4a88-acaa-e874b83b07c0
        name: Natural wood incineration in municipal solid waste plant
        module: C3
        proxy: true
        comment: Wood stands for paper.

      # Materials. A dataset per m² or m³ is converted at the mass that it declares.
      - activities: [cement]
        dataset: 49b9328a-3e77-4cea-98b8-5704a7b24883
        name: Cement (CEM II/A)
        proxy: true
        comment: CEM II/A stands for any cement. CEM I holds more clinker.
      - activities: [quicklime]
        dataset: d63868d0-5a54-40fd-ad33-5eee2b0228e1
        name: Lime (CaO, Finelime)
      - activities: [hydrated_lime]
        dataset: 759f9742-cd53-4b8f-b8ae-dec49c3378e9
        name: Calcium hydroxide (Ca(OH)2, dry, slaked lime)
      - activities: [gypsum]
        dataset: f7ad2652-d3a4-4d01-8f54-e668d1257ed1
        name: Gypsum stone (CaSO4-Dihydrate)
      - activities: [gypsum_plaster]
        dataset: 6d6d0d3f-79a3-461b-8a8c-fa4a78875da0
        name: Gypsum (CaSO4 beta hemihydrate)
      - activities: [anhydrite]
        dataset: 40355b42-e78f-4a8d-b351-786eca37d791
        name: Anhydrite (CaSO4)
      - activities: [clay]
        dataset: 514b2993-2942-44b1-a4a5-a1b209f14d2a
        name: Clay powder
        comment: Dried and ground.
      - activities: [sand]
        dataset: 8125026b-602d-47d5-9087-7470c457d10a
        name: Sand 0/2
      - activities: [silica_sand]
        dataset: 2aff655f-5c9b-4d40-8c14-11b366aba6c9
        name: Sand 0/2 (dried)
        proxy: true
        comment: Dried building sand.
      - activities: [gravel]
        dataset: ed8da770-fc78-40cd-acb1-40f062330f9c
        name: Gravel (Grain size 2/32)
      - activities: [crushed_stone]
        dataset: 85fc79d8-ba39-4236-993e-eeb928d9ae6f
        name: Crushed stone 16/32
      - activities: [limestone]
        dataset: 85fc79d8-ba39-4236-993e-eeb928d9ae6f
        name: Crushed stone 16/32
        proxy: true
        comment: Crushed stone of any kind, without grinding.
      - activities: [pumice]
        dataset: 6d3a545c-07b1-4d65-8fa9-2574dca3f8d9
        name: Pumice gravel
      - activities: [expanded_clay]
        dataset: d5df3d3b-abfa-4ba9-9ec0-60e7fe21b72a
        name: Expanded clay granulate
      - activities: [expanded_perlite]
        dataset: e9cee0e5-e898-45dc-8431-a3ce91acb787
        name: Perlites 0-3
      - activities: [fly_ash]
        dataset: b4a1794e-c12f-4594-aeed-25ea1c3574a4
        name: Hard coal fly ash
      - activities: [aluminium]
        dataset: f0f13788-bc1b-44d4-9f37-082a6d22b432
        name: Aluminium sheet
        comment: Sheet.
      - activities: [steel]
        dataset: bca0565e-ee92-4b32-939e-60c67e503390
        name: Steel sheet (0.3-30mm)
        proxy: true
        comment: Thin sheet stands for any carbon steel.
      - activities: [hot_rolled_steel]
        dataset: 467aee4d-03e3-4bf5-a916-8d279d5a5f29
        name: Steel sheet hot dip galvanized (2-20mm)
      - activities: [galvanised_steel]
        dataset: e4d32a41-ad4e-48bd-8ad9-56f50f495503
        name: Steel sheet (20µm hot dip galvanized)
      - activities: [stainless_steel]
        dataset: 649fd5c6-2c2d-47d9-9a1a-a567673c9fd0
        name: Stainless steel sheet
      - activities: [timber]
        dataset: 5f5a9cef-8b0a-4a8a-9828-9a681e5ee399
        name: Timber spruce (generic, 12% moisture / 10.7% H2O content)
      - activities: [pallet]
        dataset: d171cb17-81c4-41c9-9e14-0da45be14221
        name: Timber pine (generic, 12% moisture / 10.7% H2O content)
        proxy: true
        comment: Sawn pine, without nails and assembly.
      - activities: [kraft_paper]
        dataset: 03f8e9cd-16ee-4ece-93bc-b68441d34afe
        name: Kraft paper
      - activities: [paper]
        dataset: 03f8e9cd-16ee-4ece-93bc-b68441d34afe
        name: Kraft paper
        proxy: true
        comment: Kraft paper stands for any paper.
      - activities: [vapour_barrier]
        dataset: 7b949ae4-3793-4670-86d8-241578803aa2
        name: Damp insulation PE
      - activities: [pe_film]
        dataset: 7b949ae4-3793-4670-86d8-241578803aa2
        name: Damp insulation PE
        proxy: true
        comment: A vapour barrier of polyethylene stands for packaging film.
      - activities: [sublayer]
        dataset: 9c355da1-8e97-448e-b66b-10e04316bf20
        name: Underroof membrane PP
      - activities: [bitumen_vapour_barrier]
        dataset: da3f32e3-7b0d-44f2-ba03-8dd93aa94f75
        name: Bitumen sheets V 60
        proxy: true
        comment: A bitumen sheet without an aluminium layer.

    gaps:
      - activities: [recycling_plastic, recycling_paper, recycling_wood, recycling_metal,
          recycling_inert]
        comment: >-
          The credit for the recycled material counts without this burden, so the results are too
          low.
      - activities: [incineration_hazardous]
        includes: energy_credit
        comment: Its energy credit is left out with it.
      - activities: [incineration_plastic_benefit, incineration_paper_benefit,
          incineration_wood_benefit]
        comment: >-
          Module D of this release is not bound. Give the plant's efficiencies in waste_routes
          instead.
