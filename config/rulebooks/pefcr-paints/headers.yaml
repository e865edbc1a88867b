# The words in which people head the columns of `paint_tests`. The lists are model-labelled,
# and have the form of config/headers.yaml.
columns:
  wet_scrub_loss_um: {unit: µm, quantity: length, words: [wet scrub loss, Nassabrieb]}
  koenig_seconds: {unit: s, quantity: seconds, words: [König, König hardness, Pendelhärte]}
  hand_cream_percent: {unit: "%", quantity: share, implied: true, words: [hand cream]}
  biocide_ppm:
    {unit: ppm, quantity: mass_share, words: [biocide, biocide content, Biozid, Biozidgehalt]}
  volume_solids_percent:
    {unit: "%", quantity: volume_share, implied: true, words: [volume solids, solids by volume, Festkörpervolumen]}
  pvc_percent: {unit: "%", quantity: volume_share, implied: true, words: [PVC, pigment volume concentration, PVK, CPV]}
