# How PEF results are interpreted. The paints PEFCR gives the same numbers in 5.4, 5.5 and 8.
document: PEFCRs for Thermal Insulation v5.0

relevant_share: {value: 0.8, document: PEFCR Guidance 6.3, section: "7.4"}
least_categories: {value: 3, document: PEFCR Guidance 6.3, section: "7.4"}
use_stage_share: {value: 0.5, document: PEFCR Guidance 6.3, section: "7.4"}
toxicity:
  section: 4.1.4.7
  value: [human_toxicity_cancer, human_toxicity_non_cancer, ecotoxicity_freshwater]

# Years beyond a dataset's validity, up to which the time rating is 1, 2, 3 and 4.
years_beyond_validity: {value: [0, 2, 4, 6], section: table 7}
activity_data_years: {value: 3, section: table 5}
geography_lowered_by: {value: 0.3, section: 4.1.4.4}
company_specific: {value: {dqr: 1.6, precision: 3, time: 2, geography: 2, technology: 2}, section: 4.1.4.1}

# Technology has two scales. `proxy` is the worst rating of company-specific data, and `similar` the
# worst rating of a secondary dataset that still describes a proxy.
technology: {value: {proxy: 2, similar: 4}, section: tables 5 and 7}

# By situation and option.
limits:
  section: table 6
  value: {"1/1": 1.6, "1/2": 3.0, "2/1": 1.6, "2/2": 3.0, "2/3": 4.0, "3/1": 3.0, "3/2": 4.0}

verified:
  section: "7.1"
  value: {company_specific: 1, situation_2_option_2: 0.7, most_relevant_in_situation_3: 0.6, other: 0.5}

# The countries of the regions that datasets name. EU-28 included the United Kingdom.
regions:
  document: ISO 3166
  section: country codes, with the regions' membership in 2018
  value:
    eu: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT,
         RO, SE, SI, SK]
    efta: [CH, IS, LI, "NO"]
    rest_of_europe: [AD, AL, BA, BY, MC, MD, ME, MK, RS, SM, UA]
