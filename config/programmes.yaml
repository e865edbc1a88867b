# What EPD programmes ask to be reported about the data behind a declaration. The text of the
# instructions was not available. The numbers are second-hand, from one implementer's list of its
# clauses, and meeting them is no claim of conformity with any programme.
document: EPD International, General Programme Instructions 5.1.0, annex A (second-hand)

# Proxy data gives at most this share of any impact indicator.
highest_proxy_share: {value: 0.1, section: A.5.1}
# Primary data is at most this many years old.
plant_data_age_years: {value: 5, section: A.5.2 and A.5.3}
# A secondary dataset that is older than this counts as a proxy.
dataset_age_years: {value: 10, section: A.5.2 and A.5.3}
# Each process above this share of the GWP-GHG of modules A1 to A3 is listed.
listed_process_share: {value: 0.1, section: A.5.4}
