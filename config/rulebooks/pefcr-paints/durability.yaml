# The four durability schemes. A scale is read from the top, and the first band that holds gives
# the score. The bands are written so that a value in a gap of the printed table, or on a limit
# that two classes share, takes the worse class.
document: PEFCR Decorative Paints v1.0

maintenance_multipliers:
  section: A4.1 to A4.4
  value:
    paint_indoor_wall: {Q1: 3.33, Q2: 8.33, Q3: 16.67, Q4: 50}
    paint_indoor_wood: {Q1: 4.17, Q2: 5.81, Q3: 10.87}
    paint_outdoor_wall: {Q1: 3.33, Q2: 5, Q3: 9.17}
    paint_outdoor_wood: {Q1: 5, Q2: 7.46, Q3: 14.29}

scrub_cycles: {value: 200, section: A4.1}

# For each test, a result in its best band. They show the best level that partial tests allow.
best_results:
  section: A4.1 to A4.4
  value: {wet_scrub_loss_um: 0, wet_scrub_cycles: 200, koenig_seconds: 70, hand_cream_percent: 100,
          blistering: 0, cracking: 0, flaking: 0, chalking: 0, colour_change: 0, biocide_ppm: 1501,
          volume_solids_percent: 100, pvc_percent: 15}

scales:
  # Indoor wall. Scores are quality levels.
  wet_scrub_loss_um:
    section: A4.1
    value: [{below: 5, score: 1}, {below: 20, score: 2}, {below: 70, score: 3}, {score: 4}]
  wet_scrub_class:
    section: A4.1
    value: [{at_most: 1, score: 1}, {at_most: 2, score: 2}, {at_most: 3, score: 3}, {score: 4}]

  # Indoor wood. The mean of the hardness and hand cream scores decides.
  koenig_seconds:
    section: A4.2
    value: [{below: 31, score: 3}, {below: 51, score: 6}, {score: 9}]
  koenig_swings:
    section: A4.2
    value: [{below: 22, score: 3}, {below: 36, score: 6}, {score: 9}]
  hand_cream_percent:
    section: A4.2
    value: [{below: 21, score: 3}, {below: 51, score: 6}, {score: 9}]
  indoor_wood_level:
    section: A4.2
    value: [{below: 5, score: 3}, {below: 7, score: 2}, {score: 1}]

  # Outdoor wall. The worst score decides.
  defect:
    section: A4.3
    value: [{at_most: 1, score: 1}, {at_most: 2, score: 2}, {at_most: 3, score: 3},
            {at_most: 4, score: 4}, {score: 5}]
  wall_biocide_ppm:
    section: A4.3
    value: [{below: 500, score: 3}, {below: 1500, score: 2}, {score: 1}]
  chalking:
    section: A4.3
    value: [{at_most: 1, score: 1}, {at_most: 3, score: 2}, {score: 3}]
  colour_change:
    section: A4.3
    value: [{below: 1, score: 1}, {below: 3, score: 2}, {below: 5, score: 3}, {score: 4}]
  outdoor_wall_level:
    section: A4.3
    value: [{at_most: 2, score: 1}, {at_most: 3, score: 2}, {score: 3}]

  # Outdoor wood. The sum of the points decides.
  solids_waterborne:
    section: A4.4
    value: [{below: 20, score: 10}, {at_most: 30, score: 5}, {score: 0}]
  solids_solventborne:
    section: A4.4
    value: [{below: 45, score: 10}, {at_most: 55, score: 5}, {score: 0}]
  pvc:
    section: A4.4
    value: [{below: 15, score: 5}, {at_most: 30, score: 0}, {at_most: 40, score: 5}, {score: 10}]
  biocide_waterborne:
    section: A4.4
    value: [{below: 500, score: 10}, {at_most: 1500, score: 5}, {score: 0}]
  biocide_solventborne:
    section: A4.4
    value: [{below: 500, score: 10}, {at_most: 1000, score: 5}, {score: 0}]
  outdoor_wood_level:
    section: A4.4
    value: [{at_most: 10, score: 1}, {at_most: 20, score: 2}, {score: 3}]
