# The levers. See README.md in this folder.
lever_incomplete:
  kind: action
  meaning: A lever's effect is unknown for some products, which the change would reject, leave incomplete, or give a further data gap
  remedy: Write the lever out with `cradleline levers STUDY --write LEVER`, run the study, and mend what that scenario's findings name
lever_without_effect:
  kind: action
  meaning: A substitution among the levers changes no complete result
  remedy: Check its spelling in study.yaml, or remove it
