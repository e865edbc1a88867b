# What a PEF report says about this rulebook, and which of a product's data it lists.
document: PEFCRs for Thermal Insulation v5.0

classification:
  section: "3.1"
  value: No single CPA code covers thermal insulation. The PEFCR refers to F.41.2, construction of buildings
sub_categories:
  section: 5.1 and 6.1
  value:
    pitched_roof: Thermal insulation in a pitched roof with massive timber rafters
    flat_roof: Thermal insulation in a non-accessible flat roof with a concrete structure
function:
  section: 5.4 and 6.4
  value:
    What: To insulate a roof, with the fixings and layers that the insulation needs
    How much: 1 m² of roof
    How well: At the thermal transmittance Uc that the product's properties give
    How long: 50 years, the design life of the building
reference_flow:
  section: 3.3, 5.3.1 and 6.3.1
  value: >-
    The thickness follows from the roof's thermal transmittance by EN ISO 6946, with the design
    thermal conductivity. The reference flow is the volume of insulation times its density, without
    the rafters of a pitched roof and without the loss at installation.
default_market:
  section: "2.5"
  value: the European Union and EFTA, with an equal share for each country

# Each value is the parameter of that name if the run publishes one, or else that column of `products`.
properties:
  section: 3.3, 3.3.1 and 4.2.10.2
  value:
    - {name: density_kg_per_m3, label: Density, unit: kg/m³}
    - {name: lambda_w_per_mk, label: Design thermal conductivity, unit: W/(m·K)}
    - {name: u_value, label: Thermal transmittance Uc of the roof, unit: W/(m²·K)}
    - {name: bare_u_value, label: Thermal transmittance without insulation, unit: W/(m²·K)}
    - {name: service_life_years, label: Reference service life, unit: years}
    - {name: replacements, label: Replacements during the design life}
    - {name: installation_loss, label: Loss at installation, unit: "%"}
    - name: end_of_life_option
      label: End-of-life scenario
      words:
        "1": Option 1, the European scenario
        "2": Option 2, the mean of the countries of sale
        "3": Option 3, that of a single country
        "4": Option 4, the company's own scenario
    - {name: end_of_life_recycling, label: Recycled at the end of life, unit: "%"}
    - {name: end_of_life_energy_recovery, label: Incinerated with energy recovery, unit: "%"}
service_life:
  section: 3.3.1
  value: The reference service life applies under the reference conditions of use only.
build_up_stage: {section: 5.3.1 and 6.3.1, value: "2"}

processes:
  section: table 3
  value:
    "1": Extracting and processing the insulation's virgin and recycled raw materials, with their packaging
    "2": Extracting and processing the materials of fixings, adhesives, waterproofing and the vapour barrier
    "3": Carrying the insulation's raw materials to the plant
    "4": Carrying the raw materials of ancillary products to their plants
    5a: The plant's energy, auxiliary materials, emissions and waste, and its infrastructure
    5b: Making the packaging and carrying it to the plant
    "6": Making the fixings, adhesives, waterproofing and vapour barrier
    "7": Carrying the insulation and the ancillary products to the building
    "8": Installing them, making and treating what is lost, and treating the packaging
    "9": Maintenance and the replacement of parts during the design life
    "10": Dismantling the build-up
    "11": Carrying the waste to its treatment
    "12": Sorting, recycling, incineration and landfill, with their credits
exclusions:
  section: 3.4, 4.1.3 and 4.2.1
  value: >-
    The building's use of energy and water lies outside the boundary. So do the transport of the raw
    materials' packaging and the processes that the PEFCR names as data gaps.
allocation:
  section: 4.1.5, 4.1.8 and 4.2.3
  value:
    - >-
      What a plant meters for this product alone is assigned to it. The rest of the plant's inputs
      and outputs is shared among all its products by the mass made in the year.
    - >-
      Co-products of one process are allocated by mass. If their revenues per kilogram differ by more
      than 25%, the PEFCR prescribes allocation by revenue.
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
      The results hold for this roof and its build-up. They say nothing about the product in another
      application, or about the performance of a whole building.
    - >-
      The PEFCR warns that water use, and the normalised use of minerals and metals, may be
      overestimated, so those results need caution.
additional_information:
  section: 4.3.2 and 4.3.3
  value:
    - >-
      As the PEFCR requires, the report gives no figures for temporary carbon storage, delayed
      emissions or biodiversity.

# These gaps say nothing about a recipe, so the public part may name them.
public_gaps:
  section: 4.1.3 and 4.2.4
  value:
    factory_conveyor_belt: The factory's conveyor belt
    factory_copper: Copper in the factory's infrastructure
    sorting_plant_handling: Handling in the sorting plant
    sorting_plant_infrastructure: The sorting plant's infrastructure
    pu_glue_additives: Additives of the glue in the build-up
    ancillary_manufacturing: Making and packing the ancillary products, as far as their datasets lack it
