# The names under which documents show this rulebook's own ids, in the form of
# ../en15804/names.yaml. The wording is Cradleline's own.
activities:
  mineral_foam_in_situ: In-situ mineral foam

parameters:
  carbonation_maximum_kg: [Practical maximum uptake by carbonation, kg CO2]
  carbonation_in_curing_kg: [Uptake by carbonation in curing, kg CO2]
  carbonation_in_use_kg: [Uptake by carbonation in use, kg CO2]
  carbonation_evidence: [Evidence for the carbonation]
  reactive_share: [Reactive ingredients, kg/kg]
  curing_days: [Time of curing, days]
