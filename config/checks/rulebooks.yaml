# What the rulebooks ask for. See README.md in this folder.
mandatory_data:
  kind: action
  meaning: Data that the rulebook insists on is missing
  remedy: Add the data that the message names
output_list:
  kind: action
  meaning: A plant does not declare all the outputs that the rulebook lists
  remedy: Add each output to `meters`, with 0 if it does not occur
bill_of_materials:
  kind: action
  meaning: A recipe does not declare all the materials that the rulebook lists
  remedy: Add each material to `recipes`, with 0 if it is not used
unknown_material:
  kind: action
  meaning: A material's properties are missing
  remedy: Give the material a row in `materials`
voc_exceeds_mass:
  kind: action
  meaning: A paint's VOC and dry mass weigh more than the paint
  remedy: Give the VOC in g/L and the density in kg/L, and check the dry mass
tests_disagree:
  kind: action
  meaning: Test results contradict the declared value
  remedy: Correct the declared value or the test, or leave the declared value blank
coverage_not_shown:
  kind: action
  meaning: The measurements do not give a coverage
  remedy: Give the coverage in `products`, or complete its measurements in `coverage_tests`
lambda_digits:
  kind: action
  meaning: The conductivity is not rounded as a design value
  remedy: Give the design value, rounded as the message says
u_value:
  kind: action
  meaning: A build-up does not reach the required U-value
  remedy: Make the insulation thicker, or leave its thickness blank to have it calculated
bare_u_value:
  kind: action
  meaning: The rafters differ, but the bare roof's U-value does not
  remedy: Give the U-value of the roof without insulation for those rafters
own_infrastructure:
  kind: action
  meaning: A plant's own infrastructure replaces all of the default
  remedy: Confirm that the list is complete and the output is verified, and then waive the warning
pallet_used_once:
  kind: disclosure
  meaning: A pallet counts as used once
  remedy: Give the pallet's `uses` in `recipes` if it is used again
recycling_not_credited:
  kind: disclosure
  meaning: Recycled waste earns no credit, because its material is not named
  remedy: Name the waste's material in its activity, as in `recycling_pe_film`
packaging_not_recycled:
  kind: disclosure
  meaning: Used packaging is treated without recycling
  remedy: Mention it in the report
default_production_loss:
  kind: disclosure
  meaning: The rulebook's default production loss is used
  remedy: Give the company's own `production_loss` in `products`
own_distance:
  kind: disclosure
  meaning: Own distances replace the rulebook's default
  remedy: Put the analysis behind the distances into the background report
justification_needed:
  kind: disclosure
  meaning: The rulebook allows a choice only if the report justifies it
  remedy: Give the reason for the choice in the report
circular_parameters_replaced:
  kind: disclosure
  meaning: Own parameters replace defaults of the Circular Footprint Formula
  remedy: Give the source of the parameters in the report
default_circular_parameters:
  kind: action
  meaning: A recycled material has no parameters of its own
  remedy: Give the material's parameters in `materials`
electricity_claim_unchecked:
  kind: action
  meaning: A specific electricity mix is used without a contract
  remedy: Meter it as `electricity`, and list the contract in the table `electricity`
contract_criteria:
  kind: action
  meaning: An electricity contract does not meet the criteria, and does not count
  remedy: Answer each criterion with yes if the contract meets it, or remove the row
contract_exceeds_use:
  kind: action
  meaning: An electricity contract covers more than the plant uses
  remedy: Check the contract's amount and the meter
allocation_sensitivity:
  kind: action
  meaning: The rulebook asks for a sensitivity analysis of the allocation
  remedy: Report the variant with the other allocation too
accessory:
  kind: action
  meaning: The end of life of a material that is used at the building is left out or assumed
  remedy: Give the material a family in `materials`, and a route in `waste_routes`
incineration_dataset:
  kind: action
  meaning: Combustible waste is incinerated as if it were inert
  remedy: Bind the material's incineration to a dataset that holds its emissions
carbonation_evidence:
  kind: action
  meaning: Declared carbonation needs evidence
  remedy: Name the measurement or other evidence in the table `carbonation`
carbonation_not_declared:
  kind: action
  meaning: A mineral foam declares no carbonation
  remedy: Fill in the table `carbonation`, and add B1 to the scope of an in-situ foam
carbon_balance:
  kind: action
  meaning: The biogenic carbon of a product does not balance
  remedy: Check the biogenic carbon in `materials` against the bound datasets. The table `balance_terms` shows each term
data_age:
  kind: action
  about: activity
  meaning: Plant data or a dataset is older than the rulebook allows
  remedy: Use newer data, or justify its age in the report
