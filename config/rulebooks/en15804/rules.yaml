document: Bau EPD PCR part B 2.22, Mineral foams (2022)

modules:
  section: table 6
  value: [A1, A2, A3, A4, A5, B1, B2, B3, B4, B5, B6, B7, C1, C2, C3, C4, D]
mandatory_modules:
  section: "3.2"
  value: [A1, A2, A3, C1, C2, C3, C4, D]

# The tables of results, in their order.
indicators:
  section: tables 16, 17, 18 and 20
  value:
    Environmental impacts: [GWP-total, GWP-fossil, GWP-biogenic, GWP-luluc, ODP, AP, EP-freshwater,
                            EP-marine, EP-terrestrial, POCP, ADPE, ADPF, WDP]
    Additional impacts: [PM, IRP, ETP-fw, HTP-c, HTP-nc, SQP]
    Use of resources: [PERE, PERM, PERT, PENRE, PENRM, PENRT, SM, RSF, NRSF, FW]
    Waste and outputs: [HWD, NHWD, RWD, CRU, MFR, MER, EEE, EET]

energy_recovery_above:  # the plant's R1 value
  document: Appendix B, Attribution of end of life procedures
  section: table 1
  value: 0.6
molar_masses: {value: {co2: 44, c: 12}, section: "table 21"}
carbon_may_be_omitted_below: {value: 0.05, section: "below table 21"}

# Neither text names a lorry. Freight by volume takes the model of the insulation PEFCR.
lorry_type: {value: 1, document: PEFCRs for Thermal Insulation v5.0, section: table 10}

# Families that config/materials.yaml lacks. A company's `materials` table goes first.
families:
  section: Cradleline's own classification
  value:
    inert: [tap_water, process_water, cement, hydrated_lime, calcium_carbonate, silica_sand, sand,
            gravel, feldspar, soda_ash, boric_acid, magnesium_sulphate, mineral_foam,
            mineral_foam_in_situ, glass_wool, rock_wool, expanded_perlite,
            titanium_dioxide, ground_calcium_carbonate, precipitated_calcium_carbonate, dolomite,
            kaolin, calcined_kaolin, aluminium_silicate, talc, mica, barium_sulphate, barite,
            wollastonite, nepheline_syenite, quartz_flour, cristobalite, fumed_silica,
            precipitated_silica, diatomaceous_earth, iron_oxide, chromium_oxide, zinc_oxide,
            zinc_phosphate, sodium_silicate, potassium_silicate]
    # Paint is a mixture with treatments of its own, such as landfill_paint.
    paint: [paint, paint_indoor_wall, paint_indoor_wood, paint_outdoor_wall, paint_outdoor_wood,
            other_coating]
    plastic: [xps_board, phenolic_board, pu_foam_in_situ]
    wood: [wood_fibre, wood_wool, expanded_cork]

# These two lists hold for a rulebook in YAML that has none of its own. They decide what is asked of a
# company, and hold no amount.
blowing_agents:
  section: Cradleline's own classification, model-labelled
  value: ["*pentane", "*butane", "hfc*", "hfo*", "hcfc*", "hcfo*", dimethyl_ether, methyl_formate,
          "*chloropropane", isopropyl_chloride, "*blowing_agent*", "*pentanes", "*fluoroethane",
          "*fluoropropane", "*fluoropropene", "*fluorobutene"]
facings:
  section: Cradleline's own classification, model-labelled
  value: ["*facing*", "*facer*", aluminium, aluminum, "*foil*", "*fleece*", "*veil*", "*tissue*",
          "*laminate*", kraft_paper, "*_felt", plasterboard, gypsum_board]
