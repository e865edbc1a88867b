# Older ILCD datasets, ELCD among them, do not say whether their carbon is fossil or biogenic, and
# the EF methods have no factor for those flows. Releases count as fossil, which is the cautious
# reading. A row applies only where the study's maps and the method both say nothing of its flow.
source: Flow datasets of ELCD 3.2 and of the EF 3.1 reference package; the pairing is model-labelled
carbon_dioxide_releases:
  - name: carbon dioxide to air, unspecified
    legacy: fe0acd60-3ddc-11dd-af54-0050c2490048
    ef: 08a91e70-3ddc-11dd-923d-0050c2490048
  - name: carbon dioxide to non-urban air or from high stacks
    legacy: fe0acd60-3ddc-11dd-af57-0050c2490048
    ef: 08a91e70-3ddc-11dd-9c13-0050c2490048
other_flows:
  - name: carbon dioxide taken from air, as biogenic
    legacy: 08a91e70-3ddc-11dd-923c-0050c2490048
    ef: da174fac-e567-42d3-99b5-a688913dc88e
  - name: methane to air, unspecified
    legacy: 08a91e70-3ddc-11dd-960b-0050c2490048
    ef: 08a91e70-3ddc-11dd-9610-0050c2490048
  - name: methane to urban air close to ground
    legacy: 08a91e70-3ddc-11dd-960d-0050c2490048
    ef: fe0acd60-3ddc-11dd-a8e5-0050c2490048
  - name: methane to non-urban air or from high stacks
    legacy: 08a91e70-3ddc-11dd-960e-0050c2490048
    ef: fe0acd60-3ddc-11dd-a8e6-0050c2490048
