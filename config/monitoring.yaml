# What is plausible in data that is valid. The limits are Cradleline's own and come from no rulebook.
# A study changes, switches off or adds rules under `monitoring`.
#
# A rule bounds a `measure`, or a `column` of a `table`, for some `product_types` or for all.

# By what factor a meter per kg of output, or a product's output, differs from the previous year.
year_jump: {measure: change, max: 2}
# Robust standard deviations between a meter per kg and those of plants that make the same.
outlier: {measure: distance_from_peers, max: 4}
# Products, waste and emissions of a plant, per kg of its ingredients.
plant_mass_balance: {measure: output_per_input, max: 1.3}
counted_twice: {measure: overlaps, max: 0}
dataset_expired: {measure: years_beyond_validity, max: 0}
dataset_unrated: {measure: missing_ratings, max: 0}

paint_density: {table: products, column: density_kg_per_l, min: 0.7, max: 2.2}
paint_coverage: {table: products, column: coverage_m2_per_l, min: 1, max: 25}
production_loss: {table: products, column: production_loss, max: 0.2}
installation_loss: {table: products, column: installation_loss, max: 0.2}
conductivity: {table: products, column: lambda_w_per_mk, min: 0.015, max: 0.1}
foam_density: {table: products, column: density_kg_per_m3, min: 8, max: 80,
               product_types: [eps_board, xps_board, pu_board, phenolic_board]}
cellulose_density: {table: products, column: density_kg_per_m3, min: 20, max: 90,
                    product_types: [cellulose_loose_fill]}
cellular_glass_density: {table: products, column: density_kg_per_m3, min: 80, max: 250,
                         product_types: [cellular_glass_board]}
mineral_foam_density: {table: products, column: density_kg_per_m3, min: 30, max: 800,
                       product_types: [mineral_foam, mineral_foam_in_situ]}
supply_distance: {table: recipes, column: distance_km, max: 5000}
