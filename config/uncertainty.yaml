# How a data quality rating becomes a spread. A study can change each number under
# `uncertainty: {pedigree: ...}`.
#
# The factors are those of ecoinvent's pedigree matrix, version 1, as in data.py of
# brightway-lca/pedigree_matrix at 706ff7e. They were made for ecoinvent's scores. No published
# factors exist for the ratings of the PEF method, so it is Cradleline's own assumption that each
# rating takes the factors of the score with the nearest meaning.

# The factor of each rating from 1 to 5.
precision: [1, 1.05, 1.1, 1.2, 1.5]    # the pedigree matrix's reliability
time: [1, 1.03, 1.1, 1.2, 1.5]
geography: [1, 1.01, 1.02, 1.02, 1.1]
technology: [1, 1, 1.2, 1.5, 2]

# ecoinvent's basic factors: for energy, materials and waste treatment; for transport; and for
# infrastructure.
basic: 1.05
basic_transport: 2
basic_infrastructure: 3

# Cradleline's own assumptions: the rating that stands in for a missing one, and the best
# technology rating of a dataset that is bound as a proxy.
unrated: 3
proxy_technology: 4
