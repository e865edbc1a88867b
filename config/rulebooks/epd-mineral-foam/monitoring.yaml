# Plausible ranges for the table `carbonation` and its materials. They are Cradleline's own, and have the form of
# config/monitoring.yaml.

carbonation_in_curing: {table: carbonation, column: share_in_curing, label: share taken up in curing,
  min: 0.0101, allows_zero: true}
carbonation_in_use: {table: carbonation, column: share_in_use, label: share taken up in use,
  min: 0.0101, allows_zero: true}
curing_time: {table: carbonation, column: curing_days, label: curing time, unit: days, min: 0.25, max: 180}
reactive_cao: {table: materials, column: reactive_cao, label: share of reactive CaO, min: 0.0101, allows_zero: true}
hydrated_lime_share: {table: materials, column: hydrated_lime, label: share of hydrated lime,
  min: 0.0101, allows_zero: true}
