# What a PEF report says about this rulebook, and which of a product's data it lists.
document: PEFCR Decorative Paints v1.0

classification: {section: "3.1", value: "CPA C20.3.0, paints, varnishes and similar coatings"}
sub_categories:
  section: table 3.2
  value:
    paint_indoor_wall: Indoor wall paint
    paint_indoor_wood: Indoor wood paint
    paint_outdoor_wall: Outdoor wall paint
    paint_outdoor_wood: Outdoor wood paint
function:
  section: table 3.7
  value:
    What: To decorate and protect a substrate
    How much: 1 m²
    How well: With an opacity of at least 98%
    How long: 50 years, the life of the building
reference_flow:
  section: "3.3"
  value: >-
    The reference flow is the area divided by the coverage and by the share of the paint that is
    applied, times the density and the maintenance multiplier.
default_market:
  section: "2.5"
  value: the European Union and EFTA, with an equal share for each country
markets_note:
  section: "3.6"
  value: The results follow the European scenario of the PEFCR, wherever the paint is sold.

# Each value is the parameter of that name if the run publishes one, or else that column of `products`.
properties:
  section: 3.3, table 5.1 and annexes 4 and 5
  value:
    - {name: density_kg_per_l, label: Density, unit: kg/l}
    - {name: coverage_m2_per_l, label: Coverage, unit: m²/l}
    - name: coverage_basis
      label: Source of the coverage
      words:
        declared: Declared by the company
        interpolation: Interpolated between measurements by ISO 6504-3
        single measurement: A single measurement by ISO 6504-3
    - {name: voc_g_per_l, label: VOC content, unit: g/l}
    - {name: quality_level, label: Quality level}
    - name: quality_basis
      label: Source of the quality level
      words: {declared: Declared by the company, tested: Derived from durability tests}
    - {name: maintenance_multiplier, label: Maintenance multiplier}
    - {name: dry_mass_g_per_kg, label: Dry mass, unit: g/kg, confidential: true}
    - {name: production_loss, label: Production loss, unit: "%", confidential: true}
tests:
  section: 5.1 and annexes 4 and 5
  value:
    - table: coverage_tests
      title: Coverage tests by ISO 6504-3
      columns:
        spreading_rate_m2_per_l: Spreading rate, m²/l
        contrast_ratio_percent: Contrast ratio, %
    - table: paint_tests
      title: Durability tests
      columns:
        wet_scrub_loss_um: Wet scrub loss by ISO 11998, µm
        wet_scrub_cycles: Wet scrub cycles
        wet_scrub_class: Wet scrub class by EN 13300
        koenig_seconds: König hardness by ISO 1522, seconds
        koenig_swings: König hardness by ISO 1522, swings
        hand_cream_percent: Hardness left after the hand cream test, %
        blistering: Blistering by ISO 4628-2
        cracking: Cracking by ISO 4628-4
        flaking: Flaking by ISO 4628-5
        chalking: Chalking by ISO 4628-6
        colour_change: Colour change, dE2000
        biocide_ppm: Biocide against fungi and algae, ppm
        carrier: Carrier
        volume_solids_percent: Solids by volume, %
        pvc_percent: Pigment volume concentration, %
    - table: biocides
      title: Biocides
      columns: {substance: Substance, g_per_kg: "Content, g/kg"}

processes:
  section: table 3.8
  value:
    1a: Extracting and processing the ingredients, with their transport and packaging up to the supplier's gate
    1b: Extracting and processing the materials of the paint's packaging
    1c: Carrying the ingredients to the plant
    1d: Carrying the packaging to the plant
    2a: The plant's energy, water and emissions, and the transport and treatment of its waste
    3a: Carrying the packed paint from the plant to the distribution centre
    3b: The centre's energy, and the disposal of unsold paint with its packaging
    3c: Carrying the packed paint from the centre to the shop
    3d: The shop's energy, and the disposal of unsold paint with its packaging
    4a: Making and supplying what the painter uses besides the paint
    4b: The trip to the site, emissions while painting, and the disposal of leftovers and packaging
    4c: Biocides that leach from an outdoor coating during its life
    5a: Carrying the dried film to its treatment
    5b: Landfill or incineration of the film, with recovered energy and leached biocides
exclusions:
  section: 3.4 and annex 6
  value: >-
    The substrate, capital goods, administration and the commuting of employees and painters lie
    outside the boundary. No cut-off applies within it.
allocation:
  section: 5.1, 5.8 and 5.11
  value:
    - >-
      What a plant meters for this product alone is assigned to it. The rest of the plant's energy,
      water and waste is shared among all its products by the mass made in the year. Co-products are
      also allocated by mass, because the PEFCR prescribes that physical relationship.
    - The results of several plants are averaged by the mass that each makes of the product.
    - >-
      Recycled content and the end of life follow the Circular Footprint Formula, which shares the
      burdens and credits between the product that gives up a material and the one that takes it in.
    - >-
      Allocation within a background dataset is that of its publisher, and has not been changed.
limitations:
  section: 3.5 and 3.6
  value:
    - >-
      Distribution, use and end of life follow one scenario for all of Europe. Distances, tools and
      surfaces in a given country may differ from it considerably.
    - The PEFCR warns that water use may be overestimated, so that result needs caution.
    - A comparison with another product may rest only on verified studies.
additional_information:
  section: 5.10, 7.3 and 7.4
  value:
    - >-
      The PEFCR allows no additional technical information and no figure for carbon stored in soil.
      It does not consider biodiversity relevant for paints.

# These gaps say nothing about a recipe, so the public part may name them.
public_gaps:
  section: "6"
  value:
    packaging: The paint's packaging
    storage_rdc: Heating and lighting of the distribution centre
    storage_pos: Heating and lighting of the point of sale
    auxiliary_materials: Brushes, covering paper and the like
    auxiliary_waste: The waste of auxiliary materials
    hot_water: Hot water at the application site
