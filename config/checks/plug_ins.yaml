# Rulebooks of a study or of another package. README.md explains the fields.
rulebook_not_used:
  kind: action
  meaning: A rulebook in the study's folder is not switched on
  remedy: List it under `rulebooks` in study.yaml, or move its folder out of the study
rulebook_id_taken:
  kind: action
  meaning: An installed package offers a rulebook under an id that is taken, and is ignored
  remedy: Uninstall the package, or give one of the two rulebooks another id
