# The numeric columns of the plant tables that no rule of monitoring.yaml names as its `column`.
# A test fails when a numeric column has no rule and is in neither list.

# A figure that means nothing without its unit or its year is judged through these measures.
measured_as:
  recipes.amount: [ingredient_per_kg, packaging_per_kg]
  raw_material_packaging.amount: [packaging_per_ingredient]
  production.amount: [plant_output, product_output]
  production.revenue: [co_product_price_ratio]
  meters.amount: [meter_per_kg, energy_per_kg]
  electricity.amount: [source_per_meter]
  electricity.exported: [exported_per_generated]
  infrastructure.amount: [infrastructure_amount]
  site_activities.amount: [site_activity_per_m3]
  production.year: [completeness_of_other_year, years_ahead]
  meters.year: [completeness_of_other_year, years_ahead]
  electricity.year: [completeness_of_other_year, years_ahead]

without_range:
  sales.amount: It may be in any unit, and only the shares of the countries count
  materials.a: Anything outside 0.2 to 0.8 is an error, and all within is plausible
  transport.lorry_type: &a_class It is a class on a fixed scale, and anything off the scale is an error
  ratings.situation: *a_class
  ratings.technology: *a_class
  ratings.company_technology: *a_class
  ratings.precision: *a_class
  ratings.geography: *a_class
