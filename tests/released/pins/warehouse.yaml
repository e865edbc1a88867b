# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
warehouse/cradleline.duckdb:
  tables:
    dataset_version: {uuid: VARCHAR, run_id: VARCHAR, content: VARCHAR, number: INTEGER}
    ilcd_complement: {source: VARCHAR, entry: INTEGER, provider: VARCHAR}
    ilcd_compliance: {source: VARCHAR, entry: INTEGER, system: VARCHAR, system_name: VARCHAR,
      approval: VARCHAR}
    ilcd_connection: {source: VARCHAR, entry: INTEGER, instance: VARCHAR, flow: VARCHAR, downstream: VARCHAR,
      taken_as: VARCHAR}
    ilcd_exchange: {source: VARCHAR, entry: INTEGER, position: INTEGER, flow: VARCHAR, flow_name: VARCHAR,
      direction: VARCHAR, location: VARCHAR, amount: DOUBLE, is_reference: BOOLEAN, mean: DOUBLE,
      variable: VARCHAR, provider: VARCHAR, is_reminder: BOOLEAN}
    ilcd_factor: {source: VARCHAR, entry: INTEGER, position: INTEGER, flow: VARCHAR, direction: VARCHAR,
      location: VARCHAR, value: DOUBLE}
    ilcd_fault: {source: VARCHAR, entry: INTEGER, member: VARCHAR, check: VARCHAR, message: VARCHAR}
    ilcd_flow: {source: VARCHAR, entry: INTEGER, member: VARCHAR, uuid: VARCHAR, version: VARCHAR,
      name: VARCHAR, type: VARCHAR, category: VARCHAR, cas: VARCHAR, property: VARCHAR, property_amount: DOUBLE,
      stated_unit: VARCHAR}
    ilcd_flow_property: {source: VARCHAR, entry: INTEGER, member: VARCHAR, uuid: VARCHAR, version: VARCHAR,
      name: VARCHAR, unit_group: VARCHAR}
    ilcd_instance: {source: VARCHAR, entry: INTEGER, position: INTEGER, instance: VARCHAR, process: VARCHAR,
      process_version: VARCHAR, factor: DOUBLE}
    ilcd_instance_parameter: {source: VARCHAR, entry: INTEGER, instance: VARCHAR, name: VARCHAR,
      value: DOUBLE}
    ilcd_method: {source: VARCHAR, entry: INTEGER, member: VARCHAR, uuid: VARCHAR, version: VARCHAR,
      name: VARCHAR}
    ilcd_model: {source: VARCHAR, entry: INTEGER, member: VARCHAR, uuid: VARCHAR, version: VARCHAR,
      name: VARCHAR, reference_instance: VARCHAR}
    ilcd_parameter: {source: VARCHAR, entry: INTEGER, position: INTEGER, name: VARCHAR, formula: VARCHAR,
      value: DOUBLE}
    ilcd_process: {source: VARCHAR, entry: INTEGER, member: VARCHAR, uuid: VARCHAR, version: VARCHAR,
      name: VARCHAR, type: VARCHAR, subtype: VARCHAR, location: VARCHAR, reference_year: INTEGER,
      valid_until: INTEGER, references: INTEGER, other_names: VARCHAR}
    ilcd_product_property: {source: VARCHAR, entry: INTEGER, property: VARCHAR, value: DOUBLE,
      unit: VARCHAR}
    ilcd_rating: {source: VARCHAR, entry: INTEGER, criterion: VARCHAR, label: VARCHAR, score: DOUBLE}
    ilcd_result: {source: VARCHAR, entry: INTEGER, target: VARCHAR, target_name: VARCHAR, module: VARCHAR,
      scenario: VARCHAR, value: DOUBLE, unit: VARCHAR, unreadable: BOOLEAN}
    ilcd_scenario: {source: VARCHAR, entry: INTEGER, scenario: VARCHAR, group: VARCHAR, is_default: BOOLEAN}
    ilcd_source: {source: VARCHAR, reader_version: INTEGER, parsed_at: TIMESTAMP}
    ilcd_unit_group: {source: VARCHAR, entry: INTEGER, member: VARCHAR, uuid: VARCHAR, version: VARCHAR,
      name: VARCHAR, unit: VARCHAR}
    input_bindings: {company: VARCHAR, file: VARCHAR, row: BIGINT, activity: VARCHAR, location: VARCHAR,
      dataset: VARCHAR, factor: DOUBLE, utilisation: DOUBLE, includes: VARCHAR, proxy: BOOLEAN,
      comment: VARCHAR, method: VARCHAR, module: VARCHAR, scenario: VARCHAR, parameters: VARCHAR,
      electricity_dataset: VARCHAR, transport_dataset: VARCHAR, transport_tkm: DOUBLE, activity__typed: VARCHAR,
      location__typed: VARCHAR, dataset__typed: VARCHAR, factor__typed: VARCHAR, utilisation__typed: VARCHAR,
      includes__typed: VARCHAR, proxy__typed: VARCHAR, comment__typed: VARCHAR, method__typed: VARCHAR,
      module__typed: VARCHAR, scenario__typed: VARCHAR, parameters__typed: VARCHAR, electricity_dataset__typed: VARCHAR,
      transport_dataset__typed: VARCHAR, transport_tkm__typed: VARCHAR}
    input_biocides: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, substance: VARCHAR,
      g_per_kg: DOUBLE, product_id__typed: VARCHAR, substance__typed: VARCHAR, g_per_kg__typed: VARCHAR}
    input_carbonation: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, share_in_curing: DOUBLE,
      share_in_use: DOUBLE, curing_days: DOUBLE, evidence: VARCHAR, product_id__typed: VARCHAR,
      share_in_curing__typed: VARCHAR, share_in_use__typed: VARCHAR, curing_days__typed: VARCHAR,
      evidence__typed: VARCHAR}
    input_coverage_tests: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR,
      spreading_rate_m2_per_l: DOUBLE, contrast_ratio_percent: DOUBLE, product_id__typed: VARCHAR,
      spreading_rate_m2_per_l__typed: VARCHAR, contrast_ratio_percent__typed: VARCHAR}
    input_electricity: {company: VARCHAR, file: VARCHAR, row: BIGINT, plant_id: VARCHAR, year: BIGINT,
      product_id: VARCHAR, source: VARCHAR, activity: VARCHAR, amount: DOUBLE, unit: VARCHAR,
      conveys_attributes: BOOLEAN, unique_claim: BOOLEAN, same_period: BOOLEAN, certificates_sold: BOOLEAN,
      exported: DOUBLE, surplus: VARCHAR, plant_id__typed: VARCHAR, year__typed: VARCHAR, product_id__typed: VARCHAR,
      source__typed: VARCHAR, activity__typed: VARCHAR, amount__typed: VARCHAR, unit__typed: VARCHAR,
      conveys_attributes__typed: VARCHAR, unique_claim__typed: VARCHAR, same_period__typed: VARCHAR,
      certificates_sold__typed: VARCHAR, exported__typed: VARCHAR, surplus__typed: VARCHAR}
    input_end_of_life: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, recycling: DOUBLE,
      energy_recovery: DOUBLE, verified_by: VARCHAR, product_id__typed: VARCHAR, recycling__typed: VARCHAR,
      energy_recovery__typed: VARCHAR, verified_by__typed: VARCHAR}
    input_flow_map: {company: VARCHAR, file: VARCHAR, row: BIGINT, source_flow: VARCHAR, target_flow: VARCHAR,
      factor: DOUBLE, comment: VARCHAR, source_flow__typed: VARCHAR, target_flow__typed: VARCHAR,
      factor__typed: VARCHAR, comment__typed: VARCHAR}
    input_impact_table: {company: VARCHAR, file: VARCHAR, row: BIGINT, dataset: VARCHAR, name: VARCHAR,
      location: VARCHAR, unit: VARCHAR, method: VARCHAR, version: VARCHAR, reference_year: BIGINT,
      valid_until: BIGINT, compliance: VARCHAR, precision: DOUBLE, time: DOUBLE, geography: DOUBLE,
      technology: DOUBLE, module: VARCHAR, scenario: VARCHAR, climate_change: DOUBLE, climate_change_fossil: DOUBLE,
      climate_change_biogenic: DOUBLE, climate_change_luluc: DOUBLE, ozone_depletion: DOUBLE,
      human_toxicity_cancer: DOUBLE, human_toxicity_non_cancer: DOUBLE, particulate_matter: DOUBLE,
      ionising_radiation: DOUBLE, photochemical_ozone_formation: DOUBLE, acidification: DOUBLE,
      eutrophication_terrestrial: DOUBLE, eutrophication_freshwater: DOUBLE, eutrophication_marine: DOUBLE,
      ecotoxicity_freshwater: DOUBLE, land_use: DOUBLE, water_use: DOUBLE, resource_use_fossils: DOUBLE,
      resource_use_minerals_metals: DOUBLE, GWP: DOUBLE, ODP: DOUBLE, AP: DOUBLE, EP: DOUBLE,
      POCP: DOUBLE, ADPE: DOUBLE, ADPF: DOUBLE, PERE: DOUBLE, PERM: DOUBLE, PERT: DOUBLE, PENRE: DOUBLE,
      PENRM: DOUBLE, PENRT: DOUBLE, SM: DOUBLE, RSF: DOUBLE, NRSF: DOUBLE, FW: DOUBLE, HWD: DOUBLE,
      NHWD: DOUBLE, RWD: DOUBLE, CRU: DOUBLE, MFR: DOUBLE, MER: DOUBLE, EEE: DOUBLE, EET: DOUBLE,
      NRM: DOUBLE, RM: DOUBLE, PENRE-oil: DOUBLE, PENRE-gas: DOUBLE, PENRE-coal: DOUBLE, PENRE-uranium: DOUBLE,
      PERE-hydro: DOUBLE, PERE-wind: DOUBLE, PERE-solar-biomass: DOUBLE, GWP-total: DOUBLE,
      GWP-fossil: DOUBLE, GWP-biogenic: DOUBLE, GWP-luluc: DOUBLE, EP-freshwater: DOUBLE, EP-marine: DOUBLE,
      EP-terrestrial: DOUBLE, WDP: DOUBLE, PM: DOUBLE, IRP: DOUBLE, ETP-fw: DOUBLE, HTP-c: DOUBLE,
      HTP-nc: DOUBLE, SQP: DOUBLE, GWP-GHG: DOUBLE, dataset__typed: VARCHAR, name__typed: VARCHAR,
      location__typed: VARCHAR, unit__typed: VARCHAR, method__typed: VARCHAR, version__typed: VARCHAR,
      reference_year__typed: VARCHAR, valid_until__typed: VARCHAR, compliance__typed: VARCHAR,
      precision__typed: VARCHAR, time__typed: VARCHAR, geography__typed: VARCHAR, technology__typed: VARCHAR,
      module__typed: VARCHAR, scenario__typed: VARCHAR, climate_change__typed: VARCHAR, climate_change_fossil__typed: VARCHAR,
      climate_change_biogenic__typed: VARCHAR, climate_change_luluc__typed: VARCHAR, ozone_depletion__typed: VARCHAR,
      human_toxicity_cancer__typed: VARCHAR, human_toxicity_non_cancer__typed: VARCHAR, particulate_matter__typed: VARCHAR,
      ionising_radiation__typed: VARCHAR, photochemical_ozone_formation__typed: VARCHAR, acidification__typed: VARCHAR,
      eutrophication_terrestrial__typed: VARCHAR, eutrophication_freshwater__typed: VARCHAR,
      eutrophication_marine__typed: VARCHAR, ecotoxicity_freshwater__typed: VARCHAR, land_use__typed: VARCHAR,
      water_use__typed: VARCHAR, resource_use_fossils__typed: VARCHAR, resource_use_minerals_metals__typed: VARCHAR,
      GWP__typed: VARCHAR, ODP__typed: VARCHAR, AP__typed: VARCHAR, EP__typed: VARCHAR, POCP__typed: VARCHAR,
      ADPE__typed: VARCHAR, ADPF__typed: VARCHAR, PERE__typed: VARCHAR, PERM__typed: VARCHAR,
      PERT__typed: VARCHAR, PENRE__typed: VARCHAR, PENRM__typed: VARCHAR, PENRT__typed: VARCHAR,
      SM__typed: VARCHAR, RSF__typed: VARCHAR, NRSF__typed: VARCHAR, FW__typed: VARCHAR, HWD__typed: VARCHAR,
      NHWD__typed: VARCHAR, RWD__typed: VARCHAR, CRU__typed: VARCHAR, MFR__typed: VARCHAR, MER__typed: VARCHAR,
      EEE__typed: VARCHAR, EET__typed: VARCHAR, NRM__typed: VARCHAR, RM__typed: VARCHAR, PENRE-oil__typed: VARCHAR,
      PENRE-gas__typed: VARCHAR, PENRE-coal__typed: VARCHAR, PENRE-uranium__typed: VARCHAR,
      PERE-hydro__typed: VARCHAR, PERE-wind__typed: VARCHAR, PERE-solar-biomass__typed: VARCHAR,
      GWP-total__typed: VARCHAR, GWP-fossil__typed: VARCHAR, GWP-biogenic__typed: VARCHAR, GWP-luluc__typed: VARCHAR,
      EP-freshwater__typed: VARCHAR, EP-marine__typed: VARCHAR, EP-terrestrial__typed: VARCHAR,
      WDP__typed: VARCHAR, PM__typed: VARCHAR, IRP__typed: VARCHAR, ETP-fw__typed: VARCHAR,
      HTP-c__typed: VARCHAR, HTP-nc__typed: VARCHAR, SQP__typed: VARCHAR, GWP-GHG__typed: VARCHAR}
    input_infrastructure: {company: VARCHAR, file: VARCHAR, row: BIGINT, plant_id: VARCHAR,
      activity: VARCHAR, amount: DOUBLE, unit: VARCHAR, plant_id__typed: VARCHAR, activity__typed: VARCHAR,
      amount__typed: VARCHAR, unit__typed: VARCHAR}
    input_links: {company: VARCHAR, file: VARCHAR, row: BIGINT, dataset: VARCHAR, flow: VARCHAR,
      provider: VARCHAR, factor: DOUBLE, comment: VARCHAR, dataset__typed: VARCHAR, flow__typed: VARCHAR,
      provider__typed: VARCHAR, factor__typed: VARCHAR, comment__typed: VARCHAR}
    input_materials: {company: VARCHAR, file: VARCHAR, row: BIGINT, material: VARCHAR, family: VARCHAR,
      a: DOUBLE, quality_in: DOUBLE, quality_out: DOUBLE, lhv_mj_per_kg: DOUBLE, substitutes: VARCHAR,
      biogenic_carbon: DOUBLE, renewable_share: DOUBLE, feedstock: VARCHAR, secondary_fuel: BOOLEAN,
      reactive_cao: DOUBLE, hydrated_lime: DOUBLE, function: VARCHAR, cas_number: VARCHAR, hazardous: BOOLEAN,
      risk_phrases: VARCHAR, svhc: BOOLEAN, material__typed: VARCHAR, family__typed: VARCHAR,
      a__typed: VARCHAR, quality_in__typed: VARCHAR, quality_out__typed: VARCHAR, lhv_mj_per_kg__typed: VARCHAR,
      substitutes__typed: VARCHAR, biogenic_carbon__typed: VARCHAR, renewable_share__typed: VARCHAR,
      feedstock__typed: VARCHAR, secondary_fuel__typed: VARCHAR, reactive_cao__typed: VARCHAR,
      hydrated_lime__typed: VARCHAR, function__typed: VARCHAR, cas_number__typed: VARCHAR, hazardous__typed: VARCHAR,
      risk_phrases__typed: VARCHAR, svhc__typed: VARCHAR}
    input_meters: {company: VARCHAR, file: VARCHAR, row: BIGINT, plant_id: VARCHAR, year: BIGINT,
      product_id: VARCHAR, activity: VARCHAR, amount: DOUBLE, unit: VARCHAR, plant_id__typed: VARCHAR,
      year__typed: VARCHAR, product_id__typed: VARCHAR, activity__typed: VARCHAR, amount__typed: VARCHAR,
      unit__typed: VARCHAR}
    input_paint_tests: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, wet_scrub_loss_um: DOUBLE,
      wet_scrub_cycles: BIGINT, wet_scrub_class: BIGINT, koenig_seconds: DOUBLE, koenig_swings: DOUBLE,
      hand_cream_percent: DOUBLE, blistering: DOUBLE, cracking: DOUBLE, flaking: DOUBLE, chalking: DOUBLE,
      colour_change: DOUBLE, biocide_ppm: DOUBLE, carrier: VARCHAR, volume_solids_percent: DOUBLE,
      pvc_percent: DOUBLE, product_id__typed: VARCHAR, wet_scrub_loss_um__typed: VARCHAR, wet_scrub_cycles__typed: VARCHAR,
      wet_scrub_class__typed: VARCHAR, koenig_seconds__typed: VARCHAR, koenig_swings__typed: VARCHAR,
      hand_cream_percent__typed: VARCHAR, blistering__typed: VARCHAR, cracking__typed: VARCHAR,
      flaking__typed: VARCHAR, chalking__typed: VARCHAR, colour_change__typed: VARCHAR, biocide_ppm__typed: VARCHAR,
      carrier__typed: VARCHAR, volume_solids_percent__typed: VARCHAR, pvc_percent__typed: VARCHAR}
    input_plants: {company: VARCHAR, file: VARCHAR, row: BIGINT, plant_id: VARCHAR, name: VARCHAR,
      country: VARCHAR, service_life_years: DOUBLE, average_output_t: DOUBLE, plant_id__typed: VARCHAR,
      name__typed: VARCHAR, country__typed: VARCHAR, service_life_years__typed: VARCHAR, average_output_t__typed: VARCHAR}
    input_production: {company: VARCHAR, file: VARCHAR, row: BIGINT, plant_id: VARCHAR, product_id: VARCHAR,
      year: BIGINT, amount: DOUBLE, unit: VARCHAR, co_product_of: VARCHAR, revenue: DOUBLE,
      plant_id__typed: VARCHAR, product_id__typed: VARCHAR, year__typed: VARCHAR, amount__typed: VARCHAR,
      unit__typed: VARCHAR, co_product_of__typed: VARCHAR, revenue__typed: VARCHAR}
    input_products: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, name: VARCHAR,
      product_type: VARCHAR, density_kg_per_l: DOUBLE, coverage_m2_per_l: DOUBLE, voc_g_per_l: DOUBLE,
      dry_mass_g_per_kg: DOUBLE, quality_level: VARCHAR, production_loss: DOUBLE, density_kg_per_m3: DOUBLE,
      lambda_w_per_mk: DOUBLE, lambda_declared_w_per_mk: DOUBLE, service_life_years: DOUBLE,
      delivery_km: DOUBLE, transport_density_kg_per_m3: DOUBLE, installation_loss: DOUBLE, european_end_of_life: BOOLEAN,
      family: VARCHAR, product_id__typed: VARCHAR, name__typed: VARCHAR, product_type__typed: VARCHAR,
      density_kg_per_l__typed: VARCHAR, coverage_m2_per_l__typed: VARCHAR, voc_g_per_l__typed: VARCHAR,
      dry_mass_g_per_kg__typed: VARCHAR, quality_level__typed: VARCHAR, production_loss__typed: VARCHAR,
      density_kg_per_m3__typed: VARCHAR, lambda_w_per_mk__typed: VARCHAR, lambda_declared_w_per_mk__typed: VARCHAR,
      service_life_years__typed: VARCHAR, delivery_km__typed: VARCHAR, transport_density_kg_per_m3__typed: VARCHAR,
      installation_loss__typed: VARCHAR, european_end_of_life__typed: VARCHAR, family__typed: VARCHAR}
    input_ratings: {company: VARCHAR, file: VARCHAR, row: BIGINT, activity: VARCHAR, situation: BIGINT,
      technology: DOUBLE, precision: DOUBLE, location: VARCHAR, geography: DOUBLE, comment: VARCHAR,
      activity__typed: VARCHAR, situation__typed: VARCHAR, technology__typed: VARCHAR, precision__typed: VARCHAR,
      location__typed: VARCHAR, geography__typed: VARCHAR, comment__typed: VARCHAR}
    input_recipes: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, plant_id: VARCHAR,
      material: VARCHAR, role: VARCHAR, amount: DOUBLE, unit: VARCHAR, recycled_content: DOUBLE,
      distance_km: DOUBLE, delivered_in: VARCHAR, uses: DOUBLE, reuse_rate: DOUBLE, retained: DOUBLE,
      return_km: DOUBLE, product_id__typed: VARCHAR, plant_id__typed: VARCHAR, material__typed: VARCHAR,
      role__typed: VARCHAR, amount__typed: VARCHAR, unit__typed: VARCHAR, recycled_content__typed: VARCHAR,
      distance_km__typed: VARCHAR, delivered_in__typed: VARCHAR, uses__typed: VARCHAR, reuse_rate__typed: VARCHAR,
      retained__typed: VARCHAR, return_km__typed: VARCHAR}
    input_sales: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, country: VARCHAR,
      amount: DOUBLE, product_id__typed: VARCHAR, country__typed: VARCHAR, amount__typed: VARCHAR}
    input_site_activities: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR,
      step: VARCHAR, activity: VARCHAR, amount: DOUBLE, unit: VARCHAR, product_id__typed: VARCHAR,
      step__typed: VARCHAR, activity__typed: VARCHAR, amount__typed: VARCHAR, unit__typed: VARCHAR}
    input_substitutions: {company: VARCHAR, file: VARCHAR, row: BIGINT, material: VARCHAR, replacement: VARCHAR,
      share: DOUBLE, factor: DOUBLE, recycled_content: DOUBLE, product_type: VARCHAR, material__typed: VARCHAR,
      replacement__typed: VARCHAR, share__typed: VARCHAR, factor__typed: VARCHAR, recycled_content__typed: VARCHAR,
      product_type__typed: VARCHAR}
    input_thicknesses: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, thickness_m: DOUBLE,
      product_id__typed: VARCHAR, thickness_m__typed: VARCHAR}
    input_transport: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, cargo: VARCHAR,
      share: DOUBLE, lorry_km: DOUBLE, train_km: DOUBLE, barge_km: DOUBLE, lorry_type: BIGINT,
      load_rate: DOUBLE, empty_returns: DOUBLE, lorry_volume_m3: DOUBLE, limited_by: VARCHAR,
      ends_at_retailer: BOOLEAN, product_id__typed: VARCHAR, cargo__typed: VARCHAR, share__typed: VARCHAR,
      lorry_km__typed: VARCHAR, train_km__typed: VARCHAR, barge_km__typed: VARCHAR, lorry_type__typed: VARCHAR,
      load_rate__typed: VARCHAR, empty_returns__typed: VARCHAR, lorry_volume_m3__typed: VARCHAR,
      limited_by__typed: VARCHAR, ends_at_retailer__typed: VARCHAR}
    input_variants: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR, variant: VARCHAR,
      u_value: DOUBLE, thickness_m: DOUBLE, sold_in: VARCHAR, rafter_width_m: DOUBLE, rafter_depth_m: DOUBLE,
      rafter_spacing_m: DOUBLE, bare_u_value: DOUBLE, structure_thickness_m: DOUBLE, structure_lambda_w_per_mk: DOUBLE,
      structure_material: VARCHAR, structure_kg_per_m2: DOUBLE, product_id__typed: VARCHAR,
      variant__typed: VARCHAR, u_value__typed: VARCHAR, thickness_m__typed: VARCHAR, sold_in__typed: VARCHAR,
      rafter_width_m__typed: VARCHAR, rafter_depth_m__typed: VARCHAR, rafter_spacing_m__typed: VARCHAR,
      bare_u_value__typed: VARCHAR, structure_thickness_m__typed: VARCHAR, structure_lambda_w_per_mk__typed: VARCHAR,
      structure_material__typed: VARCHAR, structure_kg_per_m2__typed: VARCHAR}
    input_waivers: {company: VARCHAR, file: VARCHAR, row: BIGINT, check: VARCHAR, subject: VARCHAR,
      reason: VARCHAR, expires: VARCHAR, check__typed: VARCHAR, subject__typed: VARCHAR, reason__typed: VARCHAR,
      expires__typed: VARCHAR}
    input_waste_routes: {company: VARCHAR, file: VARCHAR, row: BIGINT, product_id: VARCHAR,
      scenario: VARCHAR, waste: VARCHAR, route: VARCHAR, share: DOUBLE, distance_km: DOUBLE,
      end_of_waste: BOOLEAN, r1_value: DOUBLE, energy_converted: DOUBLE, electricity_efficiency: DOUBLE,
      heat_efficiency: DOUBLE, end_of_waste_in: VARCHAR, substitutes: VARCHAR, quality: DOUBLE,
      collected: VARCHAR, product_id__typed: VARCHAR, scenario__typed: VARCHAR, waste__typed: VARCHAR,
      route__typed: VARCHAR, share__typed: VARCHAR, distance_km__typed: VARCHAR, end_of_waste__typed: VARCHAR,
      r1_value__typed: VARCHAR, energy_converted__typed: VARCHAR, electricity_efficiency__typed: VARCHAR,
      heat_efficiency__typed: VARCHAR, end_of_waste_in__typed: VARCHAR, substitutes__typed: VARCHAR,
      quality__typed: VARCHAR, collected__typed: VARCHAR}
    loaded_owner: {company: VARCHAR, key: VARCHAR, software: VARCHAR, filled: VARCHAR}
    migration: {version: INTEGER, name: VARCHAR}
    raw_file: {checksum: VARCHAR, content: BLOB}
    run: {run_id: VARCHAR, started_at: TIMESTAMP, published_at: TIMESTAMP, software: VARCHAR,
      settings: VARCHAR, manifest_sha256: VARCHAR}
    run_company: {run_id: VARCHAR, company: VARCHAR}
    run_finding: {run_id: VARCHAR, position: BIGINT, company: VARCHAR, severity: VARCHAR, check: VARCHAR,
      file: VARCHAR, row: BIGINT, column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR,
      rulebook: VARCHAR}
    run_history: {run_id: VARCHAR, position: BIGINT, company: VARCHAR, severity: VARCHAR, check: VARCHAR,
      file: VARCHAR, row: BIGINT, column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR,
      rulebook: VARCHAR, state: VARCHAR, first_seen: VARCHAR, waiver: VARCHAR, waived_until: VARCHAR}
    run_input: {run_id: VARCHAR, position: INTEGER, company: VARCHAR, file: VARCHAR, kind: VARCHAR,
      method: VARCHAR, checksum: VARCHAR, fault: VARCHAR, scenario: VARCHAR}
    run_quality: {company: VARCHAR, run_id: VARCHAR, score: DOUBLE, rows: BIGINT, new: BIGINT,
      open: BIGINT, resolved: BIGINT, waived: BIGINT}
    run_series: {run_id: VARCHAR, series: VARCHAR}
  views:
    aggregated_datasets: {uuid: VARCHAR, version: VARCHAR, name: VARCHAR, owner: VARCHAR, rulebook: VARCHAR,
      group: VARCHAR, method: VARCHAR, unit: VARCHAR, year: BIGINT, report_date: VARCHAR, location: VARCHAR,
      precision: DOUBLE, time: DOUBLE, geography: DOUBLE, technology: DOUBLE, dqr: DOUBLE, reference_flow_kg: DOUBLE,
      density_kg_per_m3: DOUBLE, thickness_m: DOUBLE, biogenic_carbon_in_product_kg: DOUBLE,
      biogenic_carbon_in_packaging_kg: DOUBLE, inventory_complete: BOOLEAN, inventory_lacks: VARCHAR,
      notes: VARCHAR, illustrative: BOOLEAN}
    aggregated_inventories: {uuid: VARCHAR, flow: VARCHAR, flow_version: VARCHAR, flow_name: VARCHAR,
      flow_type: VARCHAR, category: VARCHAR, cas: VARCHAR, unit: VARCHAR, property: VARCHAR,
      property_name: VARCHAR, unit_group: VARCHAR, unit_group_name: VARCHAR, direction: VARCHAR,
      location: VARCHAR, amount: DOUBLE}
    aggregated_results: {uuid: VARCHAR, scenario: VARCHAR, module: VARCHAR, indicator: VARCHAR,
      value: DOUBLE}
    assessments: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      name: VARCHAR, product_type: VARCHAR, sub_category: VARCHAR, method: VARCHAR, status: VARCHAR,
      reason: VARCHAR, reference_flow_kg: DOUBLE, thickness_m: DOUBLE, single_score: DOUBLE,
      single_score_excl_use_stage: DOUBLE, single_score_use_stage: DOUBLE, dqr: DOUBLE, illustrative: BOOLEAN,
      family: VARCHAR, made_kg: DOUBLE, supplied_kg: DOUBLE}
    average_stages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR,
      stage: VARCHAR, module: VARCHAR, indicator: VARCHAR, mean: DOUBLE, status: VARCHAR}
    averages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR, method: VARCHAR,
      indicator: VARCHAR, unit: VARCHAR, mean: DOUBLE, status: VARCHAR, reason: VARCHAR, companies: BIGINT,
      sites: BIGINT, standard_deviation: DOUBLE, range_low: DOUBLE, range_high: DOUBLE, spread: DOUBLE,
      spread_status: VARCHAR, market_share: DOUBLE, dqr: DOUBLE}
    benchmarks: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      basis: VARCHAR, scope: VARCHAR, indicator: VARCHAR, value: DOUBLE, benchmark: DOUBLE,
      ratio: DOUBLE, comparable: BOOLEAN, note: VARCHAR, group: VARCHAR}
    changes: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, indicator: VARCHAR,
      before: DOUBLE, after: DOUBLE, complete: BOOLEAN, cause: VARCHAR, delta: DOUBLE}
    company_average_stages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR,
      stage: VARCHAR, module: VARCHAR, indicator: VARCHAR, mean: DOUBLE, status: VARCHAR}
    company_averages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR,
      method: VARCHAR, indicator: VARCHAR, unit: VARCHAR, mean: DOUBLE, status: VARCHAR, reason: VARCHAR,
      companies: BIGINT, sites: BIGINT, standard_deviation: DOUBLE, range_low: DOUBLE, range_high: DOUBLE,
      spread: DOUBLE, spread_status: VARCHAR, market_share: DOUBLE, dqr: DOUBLE}
    conformance: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      check: VARCHAR, verdict: VARCHAR, section: VARCHAR, value: DOUBLE, detail: VARCHAR}
    contents: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, part: VARCHAR,
      material: VARCHAR, kg: DOUBLE, share: DOUBLE, function: VARCHAR, cas_number: VARCHAR,
      risk_phrases: VARCHAR, hazardous: BOOLEAN, svhc: BOOLEAN}
    data_quality: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, activity: VARCHAR, location: VARCHAR, dataset: VARCHAR, version: VARCHAR,
      share: DOUBLE, most_relevant: BOOLEAN, situation: BIGINT, option: BIGINT, compliant: BOOLEAN,
      precision: DOUBLE, time: DOUBLE, geography: DOUBLE, technology: DOUBLE, dqr: DOUBLE, limit: DOUBLE,
      meets_matrix: BOOLEAN}
    dataset_impacts: {dataset: VARCHAR, version: VARCHAR, name: VARCHAR, location: VARCHAR,
      method: VARCHAR, module: VARCHAR, scenario: VARCHAR, indicator: VARCHAR, value: DOUBLE,
      unit: VARCHAR, terminated: BOOLEAN, source: VARCHAR}
    dataset_links: {dataset: VARCHAR, version: VARCHAR, flow: VARCHAR, flow_name: VARCHAR, direction: VARCHAR,
      amount: DOUBLE, unit: VARCHAR, status: VARCHAR, provider: VARCHAR, basis: VARCHAR}
    dataset_properties: {dataset: VARCHAR, version: VARCHAR, kind: VARCHAR, property: VARCHAR,
      value: DOUBLE, unit: VARCHAR, formula: VARCHAR}
    datasets: {dataset: VARCHAR, version: VARCHAR, name: VARCHAR, other_names: VARCHAR, location: VARCHAR,
      type: VARCHAR, subtype: VARCHAR, unit: VARCHAR, reference_amount: DOUBLE, kg_per_unit: DOUBLE,
      reference_year: BIGINT, valid_until: BIGINT, compliance: VARCHAR, precision: DOUBLE, time: DOUBLE,
      geography: DOUBLE, technology: DOUBLE, methods: VARCHAR, source: VARCHAR}
    drift: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, indicator: VARCHAR,
      before: DOUBLE, after: DOUBLE, complete: BOOLEAN, relative: DOUBLE, flagged: BOOLEAN}
    finding_history: {company: VARCHAR, severity: VARCHAR, check: VARCHAR, file: VARCHAR, row: BIGINT,
      column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      state: VARCHAR, first_seen: VARCHAR, waiver: VARCHAR, waived_until: VARCHAR}
    findings: {company: VARCHAR, severity: VARCHAR, check: VARCHAR, file: VARCHAR, row: BIGINT,
      column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR}
    footprints: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      indicator: VARCHAR, unit: VARCHAR, value: DOUBLE, normalised: DOUBLE, weighted: DOUBLE,
      complete: BOOLEAN, value_excl_use_stage: DOUBLE, normalised_excl_use_stage: DOUBLE, weighted_excl_use_stage: DOUBLE,
      value_use_stage: DOUBLE, normalised_use_stage: DOUBLE, weighted_use_stage: DOUBLE}
    gaps: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, stage: VARCHAR,
      activity: VARCHAR, accepted: BOOLEAN, reason: VARCHAR}
    hotspots: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, level: VARCHAR,
      indicator: VARCHAR, stage: VARCHAR, item: VARCHAR, share: DOUBLE, in_rulebook: BOOLEAN}
    inventory: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, part: VARCHAR, plant_id: VARCHAR, intermediate: VARCHAR,
      activity: VARCHAR, variety: VARCHAR, location: VARCHAR, amount: DOUBLE, unit: VARCHAR,
      utilisation: DOUBLE, dataset: VARCHAR, version: VARCHAR, dataset_amount: DOUBLE, dataset_unit: VARCHAR,
      adapted: VARCHAR, proxy: BOOLEAN, rule: VARCHAR, section: VARCHAR, source: VARCHAR, impact_id: VARCHAR}
    parameters: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      parameter: VARCHAR, value: DOUBLE, text: VARCHAR}
    part_results: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, part: VARCHAR, indicator: VARCHAR, value: DOUBLE, complete: BOOLEAN}
    quality: {company: VARCHAR, run_id: VARCHAR, score: DOUBLE, rows: BIGINT, new: BIGINT, open: BIGINT,
      resolved: BIGINT, waived: BIGINT}
    savings: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, energy_mj: DOUBLE,
      indicator: VARCHAR, unit: VARCHAR, value: DOUBLE, complete: BOOLEAN}
    savings_inventory: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, part: VARCHAR, plant_id: VARCHAR, intermediate: VARCHAR,
      activity: VARCHAR, variety: VARCHAR, location: VARCHAR, amount: DOUBLE, unit: VARCHAR,
      utilisation: DOUBLE, dataset: VARCHAR, version: VARCHAR, dataset_amount: DOUBLE, dataset_unit: VARCHAR,
      adapted: VARCHAR, proxy: BOOLEAN, rule: VARCHAR, section: VARCHAR, source: VARCHAR, impact_id: VARCHAR}
    scenario_assessments: {scenario: VARCHAR, company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      variant: VARCHAR, name: VARCHAR, product_type: VARCHAR, sub_category: VARCHAR, method: VARCHAR,
      status: VARCHAR, reason: VARCHAR, reference_flow_kg: DOUBLE, thickness_m: DOUBLE, single_score: DOUBLE,
      single_score_excl_use_stage: DOUBLE, single_score_use_stage: DOUBLE, dqr: DOUBLE, illustrative: BOOLEAN,
      family: VARCHAR, made_kg: DOUBLE, supplied_kg: DOUBLE}
    scenario_effects: {scenario: VARCHAR, company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      variant: VARCHAR, indicator: VARCHAR, before: DOUBLE, after: DOUBLE, complete: BOOLEAN,
      relative: DOUBLE}
    scenario_findings: {scenario: VARCHAR, company: VARCHAR, severity: VARCHAR, check: VARCHAR,
      file: VARCHAR, row: BIGINT, column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR,
      rulebook: VARCHAR}
    scenario_footprints: {scenario: VARCHAR, company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      variant: VARCHAR, indicator: VARCHAR, unit: VARCHAR, value: DOUBLE, normalised: DOUBLE,
      weighted: DOUBLE, complete: BOOLEAN, value_excl_use_stage: DOUBLE, normalised_excl_use_stage: DOUBLE,
      weighted_excl_use_stage: DOUBLE, value_use_stage: DOUBLE, normalised_use_stage: DOUBLE,
      weighted_use_stage: DOUBLE}
    scorecard: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      name: VARCHAR, status: VARCHAR, reference_flow_kg: DOUBLE, single_score: DOUBLE, climate_change_kg_co2_eq: DOUBLE}
    stage_results: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, indicator: VARCHAR, value: DOUBLE, complete: BOOLEAN,
      data_gap: BOOLEAN, declared: BOOLEAN}
    study_quality: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      scope: VARCHAR, precision: DOUBLE, time: DOUBLE, geography: DOUBLE, technology: DOUBLE,
      dqr: DOUBLE, not_compliant_share: DOUBLE}
    unit_impacts: {company: VARCHAR, impact_id: VARCHAR, indicator: VARCHAR, value: DOUBLE}
warehouse/results.duckdb:
  views:
    aggregated_datasets: {uuid: VARCHAR, version: VARCHAR, name: VARCHAR, owner: VARCHAR, rulebook: VARCHAR,
      group: VARCHAR, method: VARCHAR, unit: VARCHAR, year: BIGINT, report_date: VARCHAR, location: VARCHAR,
      precision: DOUBLE, time: DOUBLE, geography: DOUBLE, technology: DOUBLE, dqr: DOUBLE, reference_flow_kg: DOUBLE,
      density_kg_per_m3: DOUBLE, thickness_m: DOUBLE, biogenic_carbon_in_product_kg: DOUBLE,
      biogenic_carbon_in_packaging_kg: DOUBLE, inventory_complete: BOOLEAN, inventory_lacks: VARCHAR,
      notes: VARCHAR, illustrative: BOOLEAN}
    aggregated_inventories: {uuid: VARCHAR, flow: VARCHAR, flow_version: VARCHAR, flow_name: VARCHAR,
      flow_type: VARCHAR, category: VARCHAR, cas: VARCHAR, unit: VARCHAR, property: VARCHAR,
      property_name: VARCHAR, unit_group: VARCHAR, unit_group_name: VARCHAR, direction: VARCHAR,
      location: VARCHAR, amount: DOUBLE}
    aggregated_results: {uuid: VARCHAR, scenario: VARCHAR, module: VARCHAR, indicator: VARCHAR,
      value: DOUBLE}
    assessments: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      name: VARCHAR, product_type: VARCHAR, sub_category: VARCHAR, method: VARCHAR, status: VARCHAR,
      reason: VARCHAR, reference_flow_kg: DOUBLE, thickness_m: DOUBLE, single_score: DOUBLE,
      single_score_excl_use_stage: DOUBLE, single_score_use_stage: DOUBLE, dqr: DOUBLE, illustrative: BOOLEAN,
      family: VARCHAR, made_kg: DOUBLE, supplied_kg: DOUBLE}
    average_stages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR,
      stage: VARCHAR, module: VARCHAR, indicator: VARCHAR, mean: DOUBLE, status: VARCHAR}
    averages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR, method: VARCHAR,
      indicator: VARCHAR, unit: VARCHAR, mean: DOUBLE, status: VARCHAR, reason: VARCHAR, companies: BIGINT,
      sites: BIGINT, standard_deviation: DOUBLE, range_low: DOUBLE, range_high: DOUBLE, spread: DOUBLE,
      spread_status: VARCHAR, market_share: DOUBLE, dqr: DOUBLE}
    benchmarks: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      basis: VARCHAR, scope: VARCHAR, indicator: VARCHAR, value: DOUBLE, benchmark: DOUBLE,
      ratio: DOUBLE, comparable: BOOLEAN, note: VARCHAR, group: VARCHAR}
    changes: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, indicator: VARCHAR,
      before: DOUBLE, after: DOUBLE, complete: BOOLEAN, cause: VARCHAR, delta: DOUBLE}
    company_average_stages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR,
      stage: VARCHAR, module: VARCHAR, indicator: VARCHAR, mean: DOUBLE, status: VARCHAR}
    company_averages: {company: VARCHAR, rulebook: VARCHAR, group: VARCHAR, product_type: VARCHAR,
      method: VARCHAR, indicator: VARCHAR, unit: VARCHAR, mean: DOUBLE, status: VARCHAR, reason: VARCHAR,
      companies: BIGINT, sites: BIGINT, standard_deviation: DOUBLE, range_low: DOUBLE, range_high: DOUBLE,
      spread: DOUBLE, spread_status: VARCHAR, market_share: DOUBLE, dqr: DOUBLE}
    conformance: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      check: VARCHAR, verdict: VARCHAR, section: VARCHAR, value: DOUBLE, detail: VARCHAR}
    contents: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, part: VARCHAR,
      material: VARCHAR, kg: DOUBLE, share: DOUBLE, function: VARCHAR, cas_number: VARCHAR,
      risk_phrases: VARCHAR, hazardous: BOOLEAN, svhc: BOOLEAN}
    data_quality: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, activity: VARCHAR, location: VARCHAR, dataset: VARCHAR, version: VARCHAR,
      share: DOUBLE, most_relevant: BOOLEAN, situation: BIGINT, option: BIGINT, compliant: BOOLEAN,
      precision: DOUBLE, time: DOUBLE, geography: DOUBLE, technology: DOUBLE, dqr: DOUBLE, limit: DOUBLE,
      meets_matrix: BOOLEAN}
    dataset_impacts: {dataset: VARCHAR, version: VARCHAR, name: VARCHAR, location: VARCHAR,
      method: VARCHAR, module: VARCHAR, scenario: VARCHAR, indicator: VARCHAR, value: DOUBLE,
      unit: VARCHAR, terminated: BOOLEAN, source: VARCHAR}
    dataset_links: {dataset: VARCHAR, version: VARCHAR, flow: VARCHAR, flow_name: VARCHAR, direction: VARCHAR,
      amount: DOUBLE, unit: VARCHAR, status: VARCHAR, provider: VARCHAR, basis: VARCHAR}
    dataset_properties: {dataset: VARCHAR, version: VARCHAR, kind: VARCHAR, property: VARCHAR,
      value: DOUBLE, unit: VARCHAR, formula: VARCHAR}
    datasets: {dataset: VARCHAR, version: VARCHAR, name: VARCHAR, other_names: VARCHAR, location: VARCHAR,
      type: VARCHAR, subtype: VARCHAR, unit: VARCHAR, reference_amount: DOUBLE, kg_per_unit: DOUBLE,
      reference_year: BIGINT, valid_until: BIGINT, compliance: VARCHAR, precision: DOUBLE, time: DOUBLE,
      geography: DOUBLE, technology: DOUBLE, methods: VARCHAR, source: VARCHAR}
    drift: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, indicator: VARCHAR,
      before: DOUBLE, after: DOUBLE, complete: BOOLEAN, relative: DOUBLE, flagged: BOOLEAN}
    finding_history: {company: VARCHAR, severity: VARCHAR, check: VARCHAR, file: VARCHAR, row: BIGINT,
      column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      state: VARCHAR, first_seen: VARCHAR, waiver: VARCHAR, waived_until: VARCHAR}
    findings: {company: VARCHAR, severity: VARCHAR, check: VARCHAR, file: VARCHAR, row: BIGINT,
      column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR}
    footprints: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      indicator: VARCHAR, unit: VARCHAR, value: DOUBLE, normalised: DOUBLE, weighted: DOUBLE,
      complete: BOOLEAN, value_excl_use_stage: DOUBLE, normalised_excl_use_stage: DOUBLE, weighted_excl_use_stage: DOUBLE,
      value_use_stage: DOUBLE, normalised_use_stage: DOUBLE, weighted_use_stage: DOUBLE}
    gaps: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, stage: VARCHAR,
      activity: VARCHAR, accepted: BOOLEAN, reason: VARCHAR}
    hotspots: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, level: VARCHAR,
      indicator: VARCHAR, stage: VARCHAR, item: VARCHAR, share: DOUBLE, in_rulebook: BOOLEAN}
    inventory: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, part: VARCHAR, plant_id: VARCHAR, intermediate: VARCHAR,
      activity: VARCHAR, variety: VARCHAR, location: VARCHAR, amount: DOUBLE, unit: VARCHAR,
      utilisation: DOUBLE, dataset: VARCHAR, version: VARCHAR, dataset_amount: DOUBLE, dataset_unit: VARCHAR,
      adapted: VARCHAR, proxy: BOOLEAN, rule: VARCHAR, section: VARCHAR, source: VARCHAR, impact_id: VARCHAR}
    parameters: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      parameter: VARCHAR, value: DOUBLE, text: VARCHAR}
    part_results: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, part: VARCHAR, indicator: VARCHAR, value: DOUBLE, complete: BOOLEAN}
    quality: {company: VARCHAR, run_id: VARCHAR, score: DOUBLE, rows: BIGINT, new: BIGINT, open: BIGINT,
      resolved: BIGINT, waived: BIGINT}
    run: {run_id: VARCHAR}
    savings: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR, energy_mj: DOUBLE,
      indicator: VARCHAR, unit: VARCHAR, value: DOUBLE, complete: BOOLEAN}
    savings_inventory: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, part: VARCHAR, plant_id: VARCHAR, intermediate: VARCHAR,
      activity: VARCHAR, variety: VARCHAR, location: VARCHAR, amount: DOUBLE, unit: VARCHAR,
      utilisation: DOUBLE, dataset: VARCHAR, version: VARCHAR, dataset_amount: DOUBLE, dataset_unit: VARCHAR,
      adapted: VARCHAR, proxy: BOOLEAN, rule: VARCHAR, section: VARCHAR, source: VARCHAR, impact_id: VARCHAR}
    scenario_assessments: {scenario: VARCHAR, company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      variant: VARCHAR, name: VARCHAR, product_type: VARCHAR, sub_category: VARCHAR, method: VARCHAR,
      status: VARCHAR, reason: VARCHAR, reference_flow_kg: DOUBLE, thickness_m: DOUBLE, single_score: DOUBLE,
      single_score_excl_use_stage: DOUBLE, single_score_use_stage: DOUBLE, dqr: DOUBLE, illustrative: BOOLEAN,
      family: VARCHAR, made_kg: DOUBLE, supplied_kg: DOUBLE}
    scenario_effects: {scenario: VARCHAR, company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      variant: VARCHAR, indicator: VARCHAR, before: DOUBLE, after: DOUBLE, complete: BOOLEAN,
      relative: DOUBLE}
    scenario_findings: {scenario: VARCHAR, company: VARCHAR, severity: VARCHAR, check: VARCHAR,
      file: VARCHAR, row: BIGINT, column: VARCHAR, subject: VARCHAR, message: VARCHAR, product_id: VARCHAR,
      rulebook: VARCHAR}
    scenario_footprints: {scenario: VARCHAR, company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR,
      variant: VARCHAR, indicator: VARCHAR, unit: VARCHAR, value: DOUBLE, normalised: DOUBLE,
      weighted: DOUBLE, complete: BOOLEAN, value_excl_use_stage: DOUBLE, normalised_excl_use_stage: DOUBLE,
      weighted_excl_use_stage: DOUBLE, value_use_stage: DOUBLE, normalised_use_stage: DOUBLE,
      weighted_use_stage: DOUBLE}
    scorecard: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      name: VARCHAR, status: VARCHAR, reference_flow_kg: DOUBLE, single_score: DOUBLE, climate_change_kg_co2_eq: DOUBLE}
    stage_results: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      stage: VARCHAR, module: VARCHAR, indicator: VARCHAR, value: DOUBLE, complete: BOOLEAN,
      data_gap: BOOLEAN, declared: BOOLEAN}
    study_quality: {company: VARCHAR, product_id: VARCHAR, rulebook: VARCHAR, variant: VARCHAR,
      scope: VARCHAR, precision: DOUBLE, time: DOUBLE, geography: DOUBLE, technology: DOUBLE,
      dqr: DOUBLE, not_compliant_share: DOUBLE}
    unit_impacts: {company: VARCHAR, impact_id: VARCHAR, indicator: VARCHAR, value: DOUBLE}
