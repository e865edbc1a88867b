spread_ignored:
  kind: action
  meaning: A stated range or spread cannot be used, so the intervals rest on the ratings instead
  remedy: Correct the row of `uncertainties`, or the `spread` of the binding
spread_unused:
  kind: action
  meaning: No result depends on what a range or a spread is stated for
  remedy: Check the row's names, or remove it
spread_in_steps:
  kind: disclosure
  meaning: A result changes in steps over a property's range, and its draws move smoothly between the ends
  remedy: Rely on the ends of the interval, and calculate each side of the step as a scenario
