# Parameters of the Circular Footprint Formula by material. A company's `materials` table extends it.
#
#   family         chooses the activities landfill_<family>, incineration_<family>, recycling_<family>
#   a              shares burdens and credits between the supplier and the user of recycled material
#   quality        of the secondary material relative to the primary one, both in and out
#   lhv_mj_per_kg  lower heating value
#   substitutes    the virgin material that recycling replaces, if it is not the material itself
document: PEFCRs for Thermal Insulation v5.0

materials:
  section: table 17
  value:
    # Table 17 has no heating value for polypropylene, so it takes that of mixed plastics.
    polypropylene: {family: plastic, a: 0.5, quality: 0.9, lhv_mj_per_kg: 30.79}
    hdpe: {family: plastic, a: 0.5, quality: 0.9, lhv_mj_per_kg: 42.47}
    pet: {family: plastic, a: 0.5, quality: 0.9, lhv_mj_per_kg: 22.95}
    pe_film: {family: plastic, a: 0.5, quality: 0.75, lhv_mj_per_kg: 42.47}
    corrugated_board: {family: paper, a: 0.2, quality: 0.85, lhv_mj_per_kg: 15.92}
    paper: {family: paper, a: 0.2, quality: 0.85, lhv_mj_per_kg: 14.12}
    pallet: {family: wood, a: 0.8, quality: 1, lhv_mj_per_kg: 14}
    timber: {family: wood, a: 0.8, quality: 1, lhv_mj_per_kg: 14}
    osb: {family: wood, a: 0.8, quality: 1, lhv_mj_per_kg: 14}
    tinplate: {family: metal, a: 0.2, quality: 1, lhv_mj_per_kg: 0}
    steel: {family: metal, a: 0.2, quality: 1, lhv_mj_per_kg: 0}
    galvanised_steel: {family: metal, a: 0.2, quality: 1, lhv_mj_per_kg: 0}
    # 31.6 MJ/kg × the 55% that oxidises in thin foil (footnote 21).
    aluminium: {family: metal, a: 0.2, quality: 1, lhv_mj_per_kg: 17.38}

    concrete: {family: inert, a: 0.5, quality: 1, lhv_mj_per_kg: 0}  # not in table 17: as glass

    # The main ingredients of insulation take the parameters of insulation.
    eps_beads: {family: plastic, a: 0.5, quality: 1, lhv_mj_per_kg: 30.79}
    newspaper: {family: paper, a: 0.5, quality: 1, lhv_mj_per_kg: 14.12}
    glass: {family: inert, a: 0.5, quality: 1, lhv_mj_per_kg: 0}

    # The heating values from here on are in the Excel annex only. They are assumed to be those of
    # mixed plastics, and of paper for cellulose. The quality of 1 for bitumen and glue is an
    # assumption too.
    eps_board: {family: plastic, a: 0.5, quality: 1, lhv_mj_per_kg: 30.79, substitutes: eps_beads}
    pu_board: {family: plastic, a: 0.5, quality: 1, lhv_mj_per_kg: 30.79, substitutes: polyurethane_foam}
    cellulose_loose_fill: {family: paper, a: 0.5, quality: 1, lhv_mj_per_kg: 14.12, substitutes: newspaper}
    cellular_glass_board: {family: inert, a: 0.5, quality: 1, lhv_mj_per_kg: 0, substitutes: glass}
    bitumen: {family: plastic, a: 0.5, quality: 1, lhv_mj_per_kg: 30.79}
    bitumen_vapour_barrier: {family: plastic, a: 0.5, quality: 1, lhv_mj_per_kg: 30.79}
    pu_glue: {family: plastic, a: 0.5, quality: 1, lhv_mj_per_kg: 30.79}
    vapour_barrier: {family: plastic, a: 0.5, quality: 0.9, lhv_mj_per_kg: 30.79}
    sublayer: {family: plastic, a: 0.5, quality: 0.9, lhv_mj_per_kg: 30.79}
    tape: {family: plastic, a: 0.5, quality: 0.9, lhv_mj_per_kg: 30.79}

# The values above that table 17 does not print for the material. A verifier is told that they are assumed.
assumed:
  section: table 17
  value:
    a: [newspaper, concrete, osb, bitumen, bitumen_vapour_barrier, pu_glue, vapour_barrier, sublayer, tape]
    quality: [eps_beads, newspaper, concrete, bitumen, bitumen_vapour_barrier, pu_glue, vapour_barrier,
              sublayer, tape]
    lhv_mj_per_kg: [polypropylene, concrete, eps_board, pu_board, cellulose_loose_fill, eps_beads,
                    bitumen, bitumen_vapour_barrier, pu_glue, vapour_barrier, sublayer, tape]

# A metal that is not listed above is known by its family, or else by its name. * is a wildcard.
# The names are Cradleline's own, and each counts also before one of the `forms`, as in steel_wire.
metals:
  section: table 17
  value:
    a: 0.2
    names: ["*steel", "*aluminium", "*aluminum", "*tinplate", "*copper", "*brass", "*bronze", zinc,
            iron, cast_iron, nickel, tin, lead, magnesium, titanium, chromium, "*metal"]
    forms: [foil, sheet, plate, strip, strap, band, wire, mesh, facing, powder, dust, ingot, scrap,
            alloy, profile, screw, staple, electrode, can, drum]

# For packaging that is not listed above.
packaging_families:
  section: table 17
  value:
    paper: {a: 0.2, quality: 0.85}
    wood: {a: 0.8, quality: 1}

# No material of table 17 has a higher quality, so this gives recycled content the least credit.
other_materials:
  section: table 17 for the quality; PEFCR Guidance 6.3, 7.18, for A
  value: {a: 0.5, quality: 1}
