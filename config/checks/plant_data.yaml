# Plant data. See README.md in this folder.
synonym:
  kind: note
  meaning: A name is read as a standard activity
  remedy: Nothing is needed. To keep the name apart, give it a binding of its own
fuel_converted:
  kind: disclosure
  meaning: A fuel is converted with a density or a heating value
  remedy: Mention it in the report, or give your own figure in the table `fuels`
gross_or_net:
  kind: action
  meaning: Energy is taken as net, though an invoice mostly gives it gross
  remedy: Give the fuel's basis, net or gross, in the table `fuels`
mixture:
  kind: disclosure
  meaning: A bought mixture counts as its components
  remedy: Say in the report that the mixing itself is left out
batch_read:
  kind: note
  meaning: A recipe is read as a batch, and scaled to one kilogram
  remedy: Nothing is needed
batch_unclear:
  kind: action
  meaning: A recipe's amounts do not tell the size of its batch
  remedy: Give the recipe one `batch_kg`
batch_without_losses:
  kind: action
  meaning: A batch is taken to lose none of its ingredients
  remedy: Give the mass of product that the batch yields as `batch_kg`
packaging_per_batch:
  kind: action
  meaning: Packaging is read as that of a whole batch
  remedy: If it is the mass of one can, write the can's size into the unit, as in g/12.5 l
rows_added:
  kind: note
  meaning: Several rows are added up
  remedy: Nothing is needed
similar_rows:
  kind: action
  meaning: Rows that are added up may be the same one twice
  remedy: If one row corrects the other, remove the old one. Otherwise add what tells them apart, such as the month
total_beside_parts:
  kind: action
  meaning: A row may be the total of the rows that it is added to
  remedy: Remove either the total or its parts
rows_not_told_apart:
  kind: action
  meaning: Rows that differ only in their amount are added up
  remedy: If one row replaces another, remove the old one. Otherwise add what tells them apart, such as the month
subtotal_left_out:
  kind: note
  meaning: A row is left out, because other rows hold its amount
  remedy: Nothing is needed
sub_meter:
  kind: action
  meaning: It is not certain whether a row is a part of another
  remedy: If another row includes this one, subtract it there. Then remove the words that mark it as a part
periods_overlap:
  kind: action
  meaning: Rows that are added up cover the same months
  remedy: Remove the row if it is a total or a comparison. Otherwise give it its own month or name
month_of_other_year:
  kind: action
  meaning: A month does not belong to the twelve months of its row's year
  remedy: Correct the month or the year, or remove the row
not_an_amount_of_year:
  kind: action
  meaning: A row is an average, a budget or a figure of the previous year
  remedy: Remove the row
cumulative_readings:
  kind: action
  meaning: Monthly amounts may be the readings of a counter
  remedy: If they are readings or running totals, give what each month adds
credit_note:
  kind: action
  meaning: A negative amount is subtracted from the other months
  remedy: Check the amount's sign
thousands_or_decimals:
  kind: action
  meaning: The mark in a batch's amount may separate thousands
  remedy: Write the amount without a thousands mark, or with two or four decimals
sources_not_applied:
  kind: action
  meaning: A plant's sources of electricity do not apply to a meter with another name
  remedy: Call the activity `electricity`, so that the plant's sources apply to it
factor_on_converted_fuel:
  kind: action
  meaning: A binding's factor may repeat the conversion of a fuel
  remedy: Clear the factor and give the figure in the table `fuels`, or give the binding a `factor_unit`
months_missing:
  kind: action
  meaning: Monthly rows do not cover the year
  remedy: Add the other months, with 0 where there was none
no_production:
  kind: action
  meaning: A product has no production in the study's year
  remedy: Add the product's plant and amount to `production`
no_recipe:
  kind: action
  meaning: A product has no ingredients
  remedy: Add the product's ingredients to `recipes`
no_meters:
  kind: action
  meaning: A plant has no meters
  remedy: Add the plant's energy, water and waste to `meters`
no_density:
  kind: action
  meaning: An amount by volume needs the product's density
  remedy: Give the density in `products`, or the amount by mass
density_conflict:
  kind: action
  meaning: The two density columns disagree
  remedy: Fill in only one of the two columns
wrong_dimension:
  kind: action
  meaning: A unit does not convert to that of the activity
  remedy: Give the amount in the unit that the message names
credit_as_meter:
  kind: action
  meaning: A meter names a credit that only the rulebook can give
  remedy: Remove the row
meter_without_production:
  kind: action
  meaning: No product carries a meter
  remedy: Add the production, or correct the meter's plant, product or year
recipe_without_production:
  kind: action
  meaning: A recipe is for a plant that does not make the product
  remedy: Add the production, or correct the row's plant
recipe_sum:
  kind: action
  meaning: The ingredients do not add up to the product
  remedy: List all ingredients, water included, and check their units
recipe_cycle:
  kind: action
  meaning: Recipes need each other
  remedy: Break the circle, for example by giving a bought material another name than the product
unused_intermediate:
  kind: action
  meaning: No recipe uses an intermediate
  remedy: Check the intermediate's spelling in `recipes`, or give it another product type
intermediate_not_made:
  kind: action
  meaning: The recipes use more of an intermediate than is made
  remedy: Check the amounts and units in `production` and `recipes`
mass_balance:
  kind: action
  meaning: A product's inputs and outputs do not balance
  remedy: List all ingredients, water included, and check their units
share_sum:
  kind: action
  meaning: Shares do not add up to 100%
  remedy: Add the missing rows, or correct the shares
amount_not_finite:
  kind: action
  meaning: An amount cannot be calculated
  remedy: Check the values of the row that the message names
implausible:
  kind: action
  meaning: A value is possible, but unlikely
  remedy: Check the value and its unit. If it is right, waive the warning
year_jump:
  kind: action
  meaning: A meter or an output is far from that of the previous year
  remedy: Check both years' amounts and units. If they are right, waive the warning
outlier:
  kind: action
  meaning: A meter is far from those of comparable plants
  remedy: Check the meter and the production. If they are right, waive the warning
unit_slip:
  kind: action
  meaning: A value is off by the factor between two units
  remedy: Check the unit
plant_mass_balance:
  kind: action
  meaning: A plant puts out more than its ingredients weigh
  remedy: Check the recipes, the production and the waste for a missing row or a wrong unit
counted_twice:
  kind: action
  meaning: Two meters may hold the same emission
  remedy: Take the part that both meters hold out of one of them
