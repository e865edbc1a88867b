# The paints PEFCR, and the scope that both PEFCRs share. See README.md in this folder.
production_loss_untreated:
  kind: action
  meaning: A paint loses much more in production than its plant reports as waste
  remedy: Add the waste to `meters`, or correct the production loss
outside_geographic_scope:
  kind: action
  meaning: A product is sold outside the countries for which the rulebook is valid
  remedy: Use a market that the rulebook covers, or state the limitation in the report
united_kingdom_in_scope:
  kind: disclosure
  meaning: Sales in the United Kingdom count as within the rulebook's scope
  remedy: Mention it in the report
