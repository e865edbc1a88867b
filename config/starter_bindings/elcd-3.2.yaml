# Starter bindings to ELCD 3.2, the European Commission's reference life cycle database.
# Its inventories serve every method whose factors the study loads.
#
# A row's columns are those of bindings.csv. A standard activity without a row is a data gap;
# `gaps` lists only those that need a word more. docs/guides/bindings.md describes how they are used.
labelled: model-labelled
title: ELCD 3.2
source: The process datasets of ELCD 3.2, whose UUIDs and names are given as they stand there
releases:
  - title: ELCD 3.2
    bindings:
      # Electricity. The medium-voltage mixes of 2008; ELCD also has older ones, of 2002.
      - activities: [electricity]
        dataset: 83d4634c-b70f-4bb3-8552-1cca6f6359b4
        name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
        proxy: true
        comment: >-
          This is a consumption mix of 2008, not the residual mix that the PEF rules ask for.
        countries:
          AT:
            dataset: ec280d7b-d35b-4307-b0c4-05238af04fc0
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          BE:
            dataset: c93541fe-0b28-40b8-a890-9948e9f1d41f
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          BG:
            dataset: eaf92022-e9ac-403f-ad93-b10dfe358d7b
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          CH:
            dataset: 91923998-4b7d-4822-b68e-2c11939ce912
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          CY:
            dataset: 0bd3aec8-286b-466f-868c-87917428450c
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          CZ:
            dataset: 122b5032-1ece-45b3-bfce-69e49a819e22
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          DE:
            dataset: 7e00d0fc-473a-4c90-89e5-0a586010bf31
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          DK:
            dataset: 9ef365e3-abb5-4ce5-a36e-96b521ceaeb2
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          EE:
            dataset: 0c9b2e27-57fe-4e75-9058-d42b8477fa1d
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          ES:
            dataset: 964c0681-d96b-4acb-ba0b-645c00968e84
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          FI:
            dataset: c6bc869d-3e8a-481a-8f3f-469c082df65e
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          FR:
            dataset: 905c6c3a-2a45-4568-ab2f-95fe1c7b4526
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          GB:
            dataset: 51f4fcad-9830-4345-9413-c7e06721885e
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          GR:
            dataset: 56bb1f6d-e3d1-4a51-a491-7b444d8868c1
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          HU:
            dataset: a4545093-a3a1-4363-837f-1e196d53cbdd
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          IE:
            dataset: eb9ca519-6063-4b17-8626-9c4016f09b2b
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          IS:
            dataset: e35262d2-f91a-487b-af42-7e88f30c0d71
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          IT:
            dataset: 27cc76aa-c695-4632-a1d7-0d2d23001a0e
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          LT:
            dataset: b65edef6-c33e-46dd-a953-6a18bbf88b32
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          LU:
            dataset: 461064b5-a622-4b6f-b11d-331a6c7ee56f
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          LV:
            dataset: f89a438f-fa10-4de7-8df8-aed25ebabecb
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          MT:
            dataset: e7830723-15f7-47b8-8870-f30ca0c922e7
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          NL:
            dataset: 5d040fa9-596c-4a94-b6ba-35b59e330699
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          "NO":
            dataset: c4656800-3f33-485b-a29c-6dac4d5c9072
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          PL:
            dataset: 8afa7a0b-e347-4de6-be55-5924ff61c03d
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          PT:
            dataset: 9810b455-d6be-49a7-9370-3c5d247a0e0f
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          RO:
            dataset: 90d398a8-7869-4dd0-8248-8e92129feea4
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          SE:
            dataset: 0e1ac4e8-8ae8-4b49-ae23-9847ba1137b8
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          SI:
            dataset: db9f5e2b-4e51-4f82-912d-d26c91077f35
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
          SK:
            dataset: 474b5ca8-862d-4781-b196-027a0af4e1ea
            name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
      - activities: [electricity_avoided]
        dataset: 83d4634c-b70f-4bb3-8552-1cca6f6359b4
        name: Electricity grid mix 1kV-60kV, AC, consumption mix, at consumer, 1kV - 60kV
        comment: The consumption mix of the EU in 2008.
      - activities: [electricity_low_voltage]
        dataset: bb0a26d2-f6a6-4965-8653-2f18ec553bfe
        name: Electricity grid mix, AC, consumption mix, at consumer, < 1kV
        comment: The consumption mix of the EU in 2008.
      - activities: [electricity_wind]
        dataset: 961e7883-e692-4560-917f-a6a690a3fb6f
        name: Electricity from wind power, AC, production mix, at power plant, <1kV
      - activities: [electricity_hydro]
        dataset: a23ee124-6076-47c7-b8c3-808fab198c08
        name: Electricity from hydro power, AC, production mix, at power plant, 230V

      # Fuels. ELCD's fuels end at the refinery, so its heat plants stand for supply and combustion.
      - activities: [heat_natural_gas]
        dataset: 90fd9728-e56b-4a82-b631-7d32572036f9
        name: >-
          Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ, 90 %
          efficiency
        factor: 0.9
        includes: combustion
        comment: >-
          The activity is MJ of gas (net) and the dataset MJ of steam, at the 90% efficiency that it
          states.
        countries:
          AT:
            dataset: 24442808-d201-4341-8bfa-f917072a0b9d
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          BE:
            dataset: 48b4bfd8-b8d2-4a9f-b605-618e1fbdd041
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          BG:
            dataset: 1f0bc2c2-8adc-42f1-9f75-5ffc27ff3f2b
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          CH:
            dataset: 5ffd4c0b-2873-47b6-8abb-dd42bfd90ea5
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          CZ:
            dataset: c56e3664-9338-4c84-a766-87201b92fd3e
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          DE:
            dataset: f4f12d04-7105-4638-afea-753b0556241e
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          DK:
            dataset: 56afe055-64dd-4cc8-927a-519245b1d5a8
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          EE:
            dataset: fe71f291-65d4-4c66-875f-0c737ee264d2
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          ES:
            dataset: cfab3236-d997-425c-bebd-a1b60310eaf4
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          FI:
            dataset: 709d5b4a-d428-4d77-a345-d2f1a7cbcea0
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          FR:
            dataset: e95eb270-0932-4950-9072-10b90037c7f2
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          GB:
            dataset: e81d1c6c-d422-4d68-8efb-a2d64a30aba6
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          GR:
            dataset: 14565ba0-86fb-4779-99a9-bbf4d6dc4bfe
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          HU:
            dataset: 07b3df94-53e8-46b7-b037-c972e1c71363
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          IE:
            dataset: b365c16e-d919-4d54-ac04-aee9563e45b9
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          IT:
            dataset: 90568196-9e1b-4eb4-8033-068c9351adea
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          LT:
            dataset: e87b056b-aba7-492f-ad7c-25e9486ea41e
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          LU:
            dataset: 98a55c0e-2196-4fae-8e8e-283696169beb
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          LV:
            dataset: fc0019a5-3247-41dd-90bb-041e89ef3839
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          NL:
            dataset: 735b28f9-593c-4ee2-a284-d9ac6a53798e
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          "NO":
            dataset: 46cfb376-9c9e-451f-91d3-7ce14d60c508
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          PL:
            dataset: 112667bf-22f3-44fe-b1a8-99e473dfdbc6
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          PT:
            dataset: 053bdcf5-bb2b-4ddd-8662-cbfd8c38ee97
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          RO:
            dataset: 2eba79fc-6cac-4e60-bf55-7740b2cdcfe0
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          SE:
            dataset: cc1586c7-305b-4400-a85e-a54d7204330c
            name: >-
              Process steam from natural gas 90 %, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          SI:
            dataset: ceeb4a1a-3f76-4a0c-bf9e-032275044947
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
          SK:
            dataset: c6a98580-217e-4770-9256-c31a0b004dc3
            name: >-
              Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ,
              90 % efficiency
      - activities: [heat_avoided]
        dataset: 90fd9728-e56b-4a82-b631-7d32572036f9
        name: >-
          Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ, 90 %
          efficiency
        comment: Per MJ of heat delivered.
      - activities: [heat, steam, heat_district]
        dataset: 90fd9728-e56b-4a82-b631-7d32572036f9
        name: >-
          Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ, 90 %
          efficiency
        proxy: true
        comment: Steam from natural gas, per MJ of heat delivered.
      - activities: [heat_lpg, heat_lpg_for_bitumen]
        dataset: 90fd9728-e56b-4a82-b631-7d32572036f9
        name: >-
          Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ, 90 %
          efficiency
        factor: 0.9
        includes: combustion
        proxy: true
        comment: >-
          Natural gas stands for LPG, MJ for MJ (net), at the 90% efficiency that the dataset
          states.
      - activities: [lpg]
        dataset: 90fd9728-e56b-4a82-b631-7d32572036f9
        name: >-
          Process steam from natural gas 90%, heat plant, consumption mix, at power plant, MJ, 90 %
          efficiency
        factor: 41.37
        factor_unit: kg
        includes: combustion
        proxy: true
        comment: >-
          Natural gas stands for LPG, at the 45.965 MJ per kg (net) of config/fuels.yaml, and the
          90% efficiency that the dataset states.
      - activities: [heat_light_fuel_oil]
        dataset: 8d84ad61-928c-4be3-92b3-82e57da1ee51
        name: Process steam from light fuel oil, heat plant, consumption mix, at plant, MJ
        factor: 0.9
        includes: combustion
        comment: >-
          The activity is MJ of oil (net) and the dataset MJ of steam. The efficiency of 90% is that
          of ELCD's other heat plants.
      - activities: [light_fuel_oil]
        dataset: 8d84ad61-928c-4be3-92b3-82e57da1ee51
        name: Process steam from light fuel oil, heat plant, consumption mix, at plant, MJ
        factor: 38.7
        factor_unit: kg
        includes: combustion
        comment: >-
          One kg gives 38.7 MJ of steam, since ELCD takes 47.13 MJ of crude oil per kg of light fuel
          oil and 1.219 MJ per MJ of steam.
      - activities: [heavy_fuel_oil]
        dataset: 423014a0-6cd1-47f7-ba78-d1a2d626265c
        name: Process steam from heavy fuel oil, heat plant, consumption mix, at plant, MJ
        factor: 36.5
        factor_unit: kg
        includes: combustion
        comment: >-
          One kg gives 36.5 MJ of steam, since ELCD takes 41.44 MJ of crude oil per kg of heavy fuel
          oil and 1.135 MJ per MJ of steam.
      - activities: [diesel]
        dataset: 8d84ad61-928c-4be3-92b3-82e57da1ee51
        name: Process steam from light fuel oil, heat plant, consumption mix, at plant, MJ
        factor: 38.7
        factor_unit: kg
        includes: combustion
        proxy: true
        comment: >-
          Light fuel oil in a boiler, at 38.7 MJ of steam per kg. An engine emits more nitrogen
          oxides and particles.
      - activities: [compressed_air]
        dataset: 398d9810-46a2-11dd-ae16-0800200c9a66
        name: >-
          Compressed air, 7 bar, high efficiency, production mix, at plant, low power consumption
        proxy: true
        comment: The pressure and the efficiency of the compressor are assumed.

      # Transport. These datasets are per t*km and hold their fuel; their namesakes per kg do not.
      - activities: [lorry, lorry_type_1]
        dataset: b444f4d1-3393-11dd-bd11-0800200c9a66
        name: >-
          Articulated lorry transport, Euro 0, 1, 2, 3, 4 mix, 40 t total weight, 27 t max payload
        utilisation: 0.85
        includes: fuel
        comment: The data does not state its utilisation; 85% is Cradleline's own assumption.
      - activities: [lorry_type_2]
        dataset: b444f4d1-3393-11dd-bd11-0800200c9a66
        name: >-
          Articulated lorry transport, Euro 0, 1, 2, 3, 4 mix, 40 t total weight, 27 t max payload
        utilisation: 0.85
        includes: fuel
        proxy: true
        comment: >-
          A larger lorry. The data does not state its utilisation; 85% is Cradleline's own
          assumption.
      - activities: [lorry_type_3]
        dataset: b444f4d3-3393-11dd-bd11-0800200c9a66
        name: Lorry transport, Euro 0, 1, 2, 3, 4 mix, 22 t total weight, 17,3t max payload
        utilisation: 0.85
        includes: fuel
        comment: The data does not state its utilisation; 85% is Cradleline's own assumption.
      - activities: [lorry_type_4, lorry_type_5]
        dataset: b444f4d3-3393-11dd-bd11-0800200c9a66
        name: Lorry transport, Euro 0, 1, 2, 3, 4 mix, 22 t total weight, 17,3t max payload
        utilisation: 0.85
        includes: fuel
        proxy: true
        comment: >-
          A larger lorry. The data does not state its utilisation; 85% is Cradleline's own
          assumption.
      - activities: [lorry_type_6]
        dataset: b4451be0-3393-11dd-bd11-0800200c9a66
        name: Small lorry transport, Euro 0, 1, 2, 3, 4 mix, 7,5 t total weight, 3,3 t max payload
        utilisation: 0.85
        includes: fuel
        proxy: true
        comment: >-
          A smaller lorry. The data does not state its utilisation; 85% is Cradleline's own
          assumption.
      - activities: [lorry_type_7]
        dataset: b4451be0-3393-11dd-bd11-0800200c9a66
        name: Small lorry transport, Euro 0, 1, 2, 3, 4 mix, 7,5 t total weight, 3,3 t max payload
        utilisation: 0.85
        includes: fuel
        comment: The data does not state its utilisation; 85% is Cradleline's own assumption.
      - activities: [train]
        dataset: 9d66aabb-906f-45f6-b3f3-6d002cae096d
        name: Rail transport, technology mix, electricity driven, cargo
        includes: fuel
        comment: Electric traction.
      - activities: [barge]
        dataset: 09aa1e7b-1d7d-4a7c-8dde-ec6d40022fa1
        name: Barge, technology mix, 1.228 t pay load capacity
        includes: fuel
      - activities: [sea_ship]
        dataset: 7d4c6dee-3d6b-4fbf-a496-2354450a1a14
        name: Container ship ocean, technology mix, 27.500 dwt pay load capacity
        includes: fuel

      # Water
      - activities: [tap_water]
        dataset: db009013-338f-11dd-bd11-0800200c9a66
        name: >-
          Drinking water, water purification treatment, production mix, at plant, from groundwater
      - activities: [process_water]
        dataset: db009015-338f-11dd-bd11-0800200c9a66
        name: Process water, ion exchange, production mix, at plant, from groundwater
        comment: Treated by ion exchange. Meter untreated mains water as tap_water.
      - activities: [softened_water]
        dataset: db009015-338f-11dd-bd11-0800200c9a66
        name: Process water, ion exchange, production mix, at plant, from groundwater
      - activities: [demineralised_water, osmosis_water]
        dataset: db009017-338f-11dd-bd11-0800200c9a66
        name: De-ionised water, reverse osmosis, production mix, at plant, from groundwater
      - activities: [waste_water]
        dataset: db00901f-338f-11dd-bd11-0800200c9a66
        name: >-
          Waste water treatment, industrial waste water according to the Directive 91/271/EEC
          concerning urban waste water treatment, at waste water treatment plant, slightly organic
          and anorganic contaminated

      # Waste. Each incineration comes twice in ELCD; these are the ones without the energy credit.
      - activities: [incineration_municipal]
        dataset: 4f035020-4599-424d-8f48-627b35dd1a7f
        name: >-
          Waste incineration of municipal solid waste (MSW), average European waste-to-energy plant,
          without collection, transport and pre-treatment, at plant
        comment: Without the energy credit, which the rulebook adds.
      - activities: [incineration_paint]
        dataset: 4f035020-4599-424d-8f48-627b35dd1a7f
        name: >-
          Waste incineration of municipal solid waste (MSW), average European waste-to-energy plant,
          without collection, transport and pre-treatment, at plant
        proxy: true
        comment: >-
          Municipal waste stands for paint. Without the energy credit, which the rulebook adds.
      - activities: [incineration_plastic]
        dataset: 46d6bd5b-16e1-459c-a018-340f33ed2f72
        name: >-
          Waste incineration of plastics (unspecified) fraction in municipal solid waste (MSW),
          average European waste-to-energy plant, without collection, transport and pre-treatment,
          at plant
        comment: Without the energy credit, which the rulebook adds.
      - activities: [incineration_polypropylene, incineration_hdpe, incineration_pe_film,
          incineration_eps_beads, incineration_eps_board]
        dataset: e01167ad-6cf8-47a7-8df9-e89bf35cb704
        name: >-
          Waste incineration of plastics (PE, PP, PS, PB), average European waste-to-energy plant,
          without collection, transport and pre-treatment, at plant
        comment: Without the energy credit, which the rulebook adds.
      - activities: [incineration_pet]
        dataset: 9c0cf135-02aa-46a1-ae22-dfa2683c9bd8
        name: >-
          Waste incineration of plastics (PET, PMMA, PC), average European waste-to-energy plant,
          without collection, transport and pre-treatment, at plant
        comment: Without the energy credit, which the rulebook adds.
      - activities: [incineration_paper]
        dataset: 77b31dcd-5acd-47bf-8b6e-d9eadfd8b136
        name: >-
          Waste incineration of paper fraction in municipal solid waste (MSW), average European
          waste-to-energy plant, without collection, transport and pre-treatment, at plant
        comment: Without the energy credit, which the rulebook adds.
      - activities: [incineration_wood]
        dataset: c6f0b870-89bc-414f-a7b4-3398f56eae25
        name: >-
          Waste incineration of untreated wood (10,7% water content), average European
          waste-to-energy plant, without collection, transport and pre-treatment, at plant
        comment: Without the energy credit, which the rulebook adds.
      - activities: [incineration_osb]
        dataset: 39f61d7a-9cea-4e61-b292-50ad6ee05ccc
        name: >-
          Waste incineration of wood products (OSB, particle board), average European
          waste-to-energy plant, without collection, transport and pre-treatment, at plant
        comment: Without the energy credit, which the rulebook adds.
      - activities: [incineration_inert]
        dataset: 60815257-bdaa-495a-a8da-163c5ed2439d
        name: >-
          Waste incineration of glass/inert material, average European waste-to-energy plant,
          without collection, transport and pre-treatment, at plant
      - activities: [incineration_metal]
        dataset: 60815257-bdaa-495a-a8da-163c5ed2439d
        name: >-
          Waste incineration of glass/inert material, average European waste-to-energy plant,
          without collection, transport and pre-treatment, at plant
        proxy: true
        comment: >-
          Inert waste stands for metal, since ELCD's dataset for metals holds a credit for scrap.
      - activities: [landfill_municipal]
        dataset: 89863fcb-3306-11dd-bd11-0800200c9a66
        name: >-
          Landfill of municipal solid waste, landfill including landfill gas utilisation and
          leachate treatment, without collection, transport and pre-treatment, AT, DE, IT, LU, NL,
          SE, CH technology mix, at landfill site
      - activities: [landfill_paint]
        dataset: 89863fcb-3306-11dd-bd11-0800200c9a66
        name: >-
          Landfill of municipal solid waste, landfill including landfill gas utilisation and
          leachate treatment, without collection, transport and pre-treatment, AT, DE, IT, LU, NL,
          SE, CH technology mix, at landfill site
        proxy: true
        comment: >-
          Municipal waste stands for paint, as in the paints PEFCR. Its methane comes from organic
          waste, of which a paint holds less.
      - activities: [non_hazardous_waste]
        dataset: 89863fcb-3306-11dd-bd11-0800200c9a66
        name: >-
          Landfill of municipal solid waste, landfill including landfill gas utilisation and
          leachate treatment, without collection, transport and pre-treatment, AT, DE, IT, LU, NL,
          SE, CH technology mix, at landfill site
        proxy: true
        comment: The waste is taken to be landfilled as municipal waste.
      - activities: [landfill_plastic]
        dataset: 64197300-3307-11dd-bd11-0800200c9a66
        name: >-
          Landfill of plastic waste, landfill including landfill gas utilisation and leachate
          treatment and without collection, transport and pre-treatment, at landfill site
      - activities: [landfill_paper]
        dataset: 89863fce-3306-11dd-bd11-0800200c9a66
        name: >-
          Landfill of paper waste, landfill including landfill gas utilisation and leachate
          treatment and without collection, transport and pre-treatment, at landfill site
      - activities: [landfill_wood]
        dataset: 64197302-3307-11dd-bd11-0800200c9a66
        name: >-
          Landfill of untreated wood, landfill including landfill gas utilisation and leachate
          treatment and without collection, transport and pre-treatment, at landfill site
      - activities: [landfill_osb]
        dataset: 64197303-3307-11dd-bd11-0800200c9a66
        name: >-
          Landfill of wood products (OSB, particle board), landfill including landfill gas
          utilisation and leachate treatment and without collection, transport and pre-treatment, at
          landfill site
      - activities: [landfill_metal]
        dataset: 64197301-3307-11dd-bd11-0800200c9a66
        name: >-
          Landfill of ferro metals, landfill including leachate treatment and without collection,
          transport and pre-treatment, at landfill site
      - activities: [landfill_inert]
        dataset: 64197304-3307-11dd-bd11-0800200c9a66
        name: >-
          Landfill of glass/inert waste, landfill including leachate treatment and without
          collection, transport and pre-treatment, at landfill site

      # Minerals and inorganic chemicals
      - activities: [titanium_dioxide]
        dataset: 07927a54-b4f1-5e6e-94ca-00006717e913
        name: >-
          titanium Dioxide; Chloride and sulphate processes; production mix, at plant; > 80% TiO2,
          Chloride and sulphate processes, production mix, at plant, > 80% TiO2
      - activities: [calcium_carbonate, limestone]
        dataset: 6006d87e-ccee-42b1-b203-f67c7c0bad97
        name: Calcium carbonate > 63 microns, Production, at plant
      - activities: [ground_calcium_carbonate]
        dataset: 6006d87e-ccee-42b1-b203-f67c7c0bad97
        name: Calcium carbonate > 63 microns, Production, at plant
        proxy: true
        comment: A coarse grade. Finer grinding takes more energy.
      - activities: [precipitated_calcium_carbonate]
        dataset: deb8f616-d451-4904-b241-d7295713accf
        name: >-
          PCC slurry, Precipitated Calcium Carbonate (PCC) - slurry, uncoated, with a solid content
          ranging from 15% to 40% in the slurry, a CaCO3 content of 98% or more, a median particle
          size ranging typically from 0.3 to 3 µm, ready to be shipped as slurry. Production at
          plant., Production at plant, none
        comment: Per kg of dry matter in a slurry, without drying.
      - activities: [kaolin]
        dataset: 4a1ebe7c-6835-4a22-8b2e-3201f1cd32e8
        name: Kaolin coarse filler , Production, at plant
        comment: A coarse filler grade, not calcined.
      - activities: [bentonite]
        dataset: a2eaa86a-57cd-4f78-9e5a-9bc44458f6b0
        name: >-
          Bentonite powder, sodium activated, 1000 kg of bentonite sodium activated powder with
          particle sizes below 74 µm and a moisture content ranging between 8 and 12%, stored in
          silo, ready to be shipped in bulk., Production at plant, None
      - activities: [quartz_flour]
        dataset: b81d1e8f-5a19-483a-8077-4799839ecf26
        name: >-
          Very fine milled silica sand d50 = 20 micrometer, Production, at plant, median diameter of
          silica sand grains is 20 micrometers
      - activities: [sand]
        dataset: 898618b1-3306-11dd-bd11-0800200c9a66
        name: Sand 0/2, wet and dry quarry, production mix, at plant, undried
      - activities: [silica_sand]
        dataset: 898618b1-3306-11dd-bd11-0800200c9a66
        name: Sand 0/2, wet and dry quarry, production mix, at plant, undried
        proxy: true
        comment: Building sand, neither refined nor dried.
      - activities: [gravel]
        dataset: 898618b2-3306-11dd-bd11-0800200c9a66
        name: Gravel 2/32, wet and dry quarry, production mix, at plant, undried
      - activities: [crushed_stone]
        dataset: 898618b3-3306-11dd-bd11-0800200c9a66
        name: Crushed stone 16/32, open pit mining, production mix, at plant, undried
      - activities: [cement]
        dataset: 600573dd-dfa5-44e5-b458-8727e793ffd7
        name: >-
          Portland cement (CEM I), CEMBUREAU technology mix, EN 197-1, CEMBUREAU production mix, at
          plant
        comment: CEM I. Blended cements hold less clinker.
      - activities: [concrete]
        dataset: 898618b0-3306-11dd-bd11-0800200c9a66
        name: >-
          Pre-cast concrete, minimum reinforcement, production mix, at plant, concrete type C20/25,
          without consideration of casings
        proxy: true
        comment: Pre-cast concrete.
      - activities: [gypsum]
        dataset: 5adbdfe6-401f-4dfa-a3ec-1699064adb34
        name: >-
          Gypsum stone (CaSO4-dihydrate), underground and open pit mining, production mix, at plant,
          grinded and purified product
      - activities: [gypsum_plaster]
        dataset: 2abe6224-3a58-4804-b6de-c1f249d0621a
        name: >-
          Gypsum plaster (CaSO4 beta hemihydrates), technology mix of natural gypsum (45%) and
          gypsum from flue gas desulphurisation (55%), production mix, at plant, grinded and
          purified product
      - activities: [anhydrite]
        dataset: cd4506dd-fd30-4370-82a7-d1a6f7fcad15
        name: >-
          Anhydrite (CaSO4), technology mix of natural (33%), thermal (33%) and synthetic (33%)
          produced anhydrite, production mix, at plant, grinded and purified product
      - activities: [glass_fibre]
        dataset: 6756d1f6-8661-452f-badf-bd386a8b947a
        name: Continuous filament glass fibre (direct rovings), at plant
      - activities: [glass_wool]
        dataset: 898618b8-3306-11dd-bd11-0800200c9a66
        name: Glass wool, fleece, production mix, at plant, density between 10 to 100 kg/m3
      - activities: [rock_wool]
        dataset: 898618b9-3306-11dd-bd11-0800200c9a66
        name: Rock wool, fleece, production mix, at plant, density between 30 to 180 kg/m3
      - activities: [sodium_hydroxide]
        dataset: f7ba74a4-e81c-4084-97c9-b9dd5456446c
        name: Sodium hydroxide, production mix for PVC production, at plant, 100% NaOH
        comment: Per kg of pure sodium hydroxide, not of its solution.
      - activities: [sodium_chloride]
        dataset: 84d5e0e5-cc4b-49ff-a9c4-dc5c2b06351d
        name: Sodium chloride (NaCl, dissolved), production mix for PVC production, at plant
        proxy: true
        comment: Salt in brine, without evaporation.
      - activities: [nitrogen]
        dataset: 4a259aec-c66f-4375-aa9e-5b8c745addc0
        name: Nitrogen, via cryogenic air separation, production mix, at plant, gaseous
      - activities: [oxygen]
        dataset: de25dd0e-0072-4e8d-af0d-df6b17c05e1e
        name: Oxygen, via cryogenic air separation, production mix, at plant, gaseous

      # Metals. The steels are those without a credit for recycling, which the rulebooks add.
      - activities: [hot_rolled_steel]
        dataset: e16174fe-6542-4572-90bc-8980616ebe53
        name: >-
          Steel hot rolled coil (ILCD), blast furnace route, production mix, at plant, 1kg, typical
          thickness between 2 - 7 mm. typical width between 600 - 2100 mm
      - activities: [steel]
        dataset: e16174fe-6542-4572-90bc-8980616ebe53
        name: >-
          Steel hot rolled coil (ILCD), blast furnace route, production mix, at plant, 1kg, typical
          thickness between 2 - 7 mm. typical width between 600 - 2100 mm
        proxy: true
        comment: Hot rolled coil stands for any carbon steel.
      - activities: [galvanised_steel]
        dataset: 339b2536-c881-409d-ac71-49ab0d228fe3
        name: >-
          Steel hot dip galvanized (ILCD), blast furnace route, production mix, at plant, 1kg,
          typical thickness between 0.3 - 3 mm. typical width between 600 - 2100 mm.
      - activities: [tinplate]
        dataset: a83ee9ac-e392-4ef8-b046-8d88c23a4187
        name: >-
          Steel tinplate without EoL recycling (collection year 2012/2013), blast furnace route,
          European, production mix, at plant, 1kg, typical thickness between 0.13 - 0.49 mm. typical
          width between 600 - 1100 mm.
      - activities: [zinc]
        dataset: fd9db252-4998-11dd-ae16-0800200c9a66
        name: Special high grade zinc, primary production, production mix, at plant

      # Polymers and solvents
      - activities: [eps_beads]
        dataset: c8da0e5d-a0b9-4868-8153-b5b1ad0c171c
        name: Polystyrene expandable granulate (EPS), production mix, at plant
      - activities: [polystyrene]
        dataset: 6ed5e0f8-3914-4533-9beb-c93222bdb2cb
        name: >-
          Polystyrene (general purpose) granulate (GPPS), production mix, at plant, crystal form is
          pure polystyrene with few additives, used when clarity is required even though it is very
          brittle
      - activities: [polypropylene]
        dataset: 0dc3d65b-7ff8-4c92-a694-748fb28070a9
        name: Polypropylene granulate (PP), production mix, at plant
        comment: Granulate, without its conversion to the product.
      - activities: [polypropylene_fibre]
        dataset: db00901b-338f-11dd-bd11-0800200c9a66
        name: >-
          Polypropylene fibres (PP), crude oil based, production mix, at plant, PP granulate without
          additives
      - activities: [hdpe]
        dataset: 0704c700-2fb0-43c5-8803-bed8a6f1b968
        name: Polyethylene high density granulate (PE-HD), production mix, at plant
        comment: Granulate, without its conversion to the product.
      - activities: [ldpe]
        dataset: 46c09193-ab51-43ae-957f-e6383b67e73d
        name: Polyethylene low density granulate (PE-LD), production mix, at plant
        comment: Granulate, without its conversion to the product.
      - activities: [lldpe]
        dataset: f35313d3-c5fa-4b97-a212-d11a122070f8
        name: Polyethylene low linear density granulate (PE-LLD), production mix, at plant
        comment: Granulate, without its conversion to the product.
      - activities: [polyethylene]
        dataset: 46c09193-ab51-43ae-957f-e6383b67e73d
        name: Polyethylene low density granulate (PE-LD), production mix, at plant
        proxy: true
        comment: The low-density grade stands for any polyethylene.
      - activities: [pe_film, vapour_barrier]
        dataset: 46c09193-ab51-43ae-957f-e6383b67e73d
        name: Polyethylene low density granulate (PE-LD), production mix, at plant
        proxy: true
        comment: Polyethylene granulate, without the extrusion of the film.
      - activities: [sublayer]
        dataset: db00901b-338f-11dd-bd11-0800200c9a66
        name: >-
          Polypropylene fibres (PP), crude oil based, production mix, at plant, PP granulate without
          additives
        proxy: true
        comment: Polypropylene fibres, without their conversion to a membrane.
      - activities: [pet]
        dataset: 84854d79-77da-4794-9d2a-f108f7e91741
        name: Polyethylene terephthalate (PET) granulate, production mix, at plant, bottle grade
        comment: Granulate, without its conversion to the product.
      - activities: [polyester_fibre]
        dataset: db00901c-338f-11dd-bd11-0800200c9a66
        name: >-
          Polyethylene terephthalate fibres (PET), via dimethyl terephthalate (DMT), production mix,
          at plant, PET granulate without additives
      - activities: [pvc]
        dataset: 129b8f8d-7667-41bc-91f4-421bfcdfc8c3
        name: Polyvinylchloride resin (S-PVC), suspension polymerisation, production mix, at plant
      - activities: [polyamide]
        dataset: fad4c07f-40db-48fa-8d62-de5ae8d9fcbf
        name: Nylon 6 granulate (PA 6), production mix, at plant
        proxy: true
        comment: Polyamide 6 stands for any polyamide.
      - activities: [polycarbonate]
        dataset: acf81ba2-1ebb-4150-9b26-06d8e2c6be10
        name: Polycarbonate granulate (PC), production mix, at plant
      - activities: [pmma]
        dataset: 67116372-6605-4c48-a973-e0445b81dd29
        name: Polymethyl methacrylate (PMMA) beads, production mix, at plant
      - activities: [naphtha]
        dataset: 34613a4c-0e48-41b9-aa04-94c6f25e235a
        name: Naphtha, from crude oil, consumption mix, at refinery
      - activities: [solvent_naphtha, white_spirit]
        dataset: 34613a4c-0e48-41b9-aa04-94c6f25e235a
        name: Naphtha, from crude oil, consumption mix, at refinery
        proxy: true
        comment: Refinery naphtha, without further refining.
      - activities: [bitumen]
        dataset: 50462b0d-7d2b-40d4-843e-9857061e3c08
        name: Heavy fuel oil, from crude oil, consumption mix, at refinery
        proxy: true
        comment: Heavy fuel oil, another residue of the refinery, without combustion.

      # Wood and paper
      - activities: [timber]
        dataset: 2b61a4d6-bd1d-4ea3-828c-fdbdf5fca1f9
        name: Spruce wood, timber, production mix, at saw mill, 40% water content
        comment: Sawn and not dried.
      - activities: [pallet]
        dataset: 621e64d0-f471-4023-9ebc-a52cd8ee573f
        name: Pine wood, timber, production mix, at saw mill, 40% water content
        proxy: true
        comment: Sawn pine, without nails and assembly.
      - activities: [osb]
        dataset: f7e0f0fd-fb6b-40b5-9300-bddba423e084
        name: Oriented Strand Board, OSB III, production mix, at plant, 4,8% water content
      - activities: [paper]
        dataset: 50e97735-1e19-4788-8525-e39de50cd804
        name: >-
          Graphic Paper, technology mix, production mix, at plant, 79% primary fibre, 21% recycled
          fibre
        comment: It holds 21% recycled fibre.
      - activities: [newspaper]
        dataset: 50e97735-1e19-4788-8525-e39de50cd804
        name: >-
          Graphic Paper, technology mix, production mix, at plant, 79% primary fibre, 21% recycled
          fibre
        proxy: true
        comment: Graphic paper stands for virgin newsprint.
      - activities: [corrugated_board, corrugated_board_recycled]
        dataset: 7311da1a-673f-96b5-66ef-00004409928e
        name: >-
          corrugated Board ELCD dataset 2009 S, technology mix, production mix, at plant, 18%
          primary fibre, 82 % recycled fibre
        proxy: true
        comment: >-
          The market mix, with 82% recycled fibre, stands for virgin and for recycled board.

      # Buildings, per kg
      - activities: [building_concrete_frame, building_office]
        dataset: 898618b0-3306-11dd-bd11-0800200c9a66
        name: >-
          Pre-cast concrete, minimum reinforcement, production mix, at plant, concrete type C20/25,
          without consideration of casings
        proxy: true
        comment: Pre-cast concrete stands for the building.
      - activities: [building_steel_frame]
        dataset: 09d61948-238a-40e7-8e1f-afdc0c98f902
        name: >-
          Steel sections (ILCD), blast furnace route / electric arc furnace route, production mix,
          at plant, 1 kg
        proxy: true
        comment: Steel sections stand for the building.

    gaps:
      - activities: [incineration_hazardous]
        includes: energy_credit
        comment: Its energy credit is left out with it.
      - activities: [recycling_plastic, recycling_paper, recycling_wood, recycling_metal,
          recycling_inert]
        comment: >-
          The credit for the recycled material counts without this burden, so the results are too
          low.
      - activities: [heat_wood]
        comment: >-
          Its heat from wood pellets does not mark its carbon dioxide as biogenic, so that would
          count as fossil.
      - activities: [aluminium, copper]
        comment: Its datasets hold recycling already, which the rulebooks would credit again.
      - activities: [petrol, kerosene, hard_coal, lignite]
        comment: Its dataset of the fuel lacks the combustion.
      - activities: [calcined_kaolin]
        comment: Its kaolin is not calcined, and calcining takes most of the energy.
      - activities: [glass]
        comment: Its only glass is finished containers, with their recycling and reuse.
