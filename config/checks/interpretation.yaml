technology_rating_derived:
  kind: action
  about: activity
  meaning: One technology rating is given where the rulebook has two scales
  remedy: Give both `technology` and `company_technology` in the table `ratings`
proxy_rated_exact:
  kind: action
  about: activity
  meaning: A proxy is rated as having exactly the technology that is used
  remedy: Give the proxy a `technology` rating from 2 to 5
