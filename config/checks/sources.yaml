# Sources and methods. See README.md in this folder.
unreadable_source:
  kind: action
  meaning: A source cannot be read
  remedy: Check the source's path in study.yaml, or download it again
unreadable_dataset:
  kind: action
  meaning: A file or row of a source cannot be read
  remedy: Correct the file or row, or ask its owner for a valid one
method_not_loaded:
  kind: action
  meaning: No source holds the factors of a method
  remedy: Add the method's reference package to `sources`, with its `method`
method_not_named:
  kind: action
  meaning: Factors or results are not used, because their method is not named
  remedy: Name the source's `method` in study.yaml
method_superseded:
  kind: note
  meaning: Another dataset supplies the factors of an indicator
  remedy: Nothing is needed. To use the other factors, remove the source that supersedes them
indicator_not_loaded:
  kind: action
  meaning: The sources hold no factors for some indicators
  remedy: Add the method's whole reference package to `sources`
factor_without_value:
  kind: action
  meaning: A characterisation factor is unreadable or given twice
  remedy: Correct the method dataset, or download the package again
starter_not_used:
  kind: action
  meaning: The starter bindings bind nothing
  remedy: Add the source that the starter bindings need, or remove the setting
unused_link:
  kind: action
  meaning: A row of links.csv has no effect
  remedy: Check the row's dataset and flow, or remove it
