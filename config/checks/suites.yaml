# A study's own expectation suites, and its members' deliveries. See README.md in this folder.
expectation_not_run:
  kind: action
  meaning: Great Expectations could not test one of the study's own expectations
  remedy: Check that the expectation suits the column, and correct the suite
not_delivered:
  kind: action
  meaning: A member that the study expects has not delivered its data for the year, or only a part
  remedy: Ask the member for the data, or change `deliveries` in study.yaml
