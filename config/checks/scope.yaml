# The geographic scope of a PEFCR. See README.md in this folder.
outside_geographic_scope:
  kind: action
  meaning: A product is sold outside the countries for which the rulebook is valid
  remedy: Use a market that the rulebook covers, or state the limitation in the report
united_kingdom_in_scope:
  kind: disclosure
  meaning: Sales in the United Kingdom count as within the rulebook's scope
  remedy: Mention it in the report
