# Plausible ranges for the table `paint_tests`. They are Cradleline's own, and have the form of
# config/monitoring.yaml. PP is the PEFCR Decorative Paints v1.0.

# PP annex 4 draws its classes at 5 to 70 µm, 31 and 51 s, 22 and 36 swings, 21% and 51% of hardness,
# a colour change of 1 to 5, 500 to 1500 ppm, 20% to 55% of solids and 15% to 40% of pigment.
wet_scrub_loss: {table: paint_tests, column: wet_scrub_loss_um, label: wet scrub loss, unit: µm,
  min: 0.2, max: 300, allows_zero: true}
koenig_seconds: {table: paint_tests, column: koenig_seconds, label: hardness, unit: s, min: 7, max: 250}
koenig_swings: {table: paint_tests, column: koenig_swings, label: hardness, unit: swings, min: 5, max: 180}
hand_cream_hardness: {table: paint_tests, column: hand_cream_percent, label: hardness left,
  min: 1.01, allows_zero: true}
colour_change: {table: paint_tests, column: colour_change, label: colour change, max: 15}
tested_biocide: {table: paint_tests, column: biocide_ppm, label: active substance, unit: ppm,
  min: 20, max: 20000, allows_zero: true}
volume_solids: {table: paint_tests, column: volume_solids_percent, label: volume of solids, min: 8}
pigment_volume: {table: paint_tests, column: pvc_percent, label: pigment volume concentration,
  min: 1, max: 85, allows_zero: true}

# The tests count only what acts on fungi and algae, so they may be well below the listed total.
tested_against_listed_biocides: {measure: tested_per_listed_biocides, min: 0.15, max: 1.25, allows_zero: true}
# In percentage points.
volume_solids_against_dry_mass: {measure: volume_solids_difference, min: -15, max: 15}
# PP A4.2: 31 s are 22 swings, and 51 s are 36.
koenig_seconds_against_swings: {measure: seconds_per_swing, min: 1.2, max: 1.65}
