life_cycle_mass_balance:
  kind: action
  meaning: The mass that enters a product's life cycle does not all leave it or remain
  remedy: Look up the product in the table `balance_terms`, and correct the recipe, waste or route that the message names
energy_balance:
  kind: action
  meaning: The material energy of a product does not balance
  remedy: Check the heating values in `materials` against the bound datasets. The table `balance_terms` shows each term
