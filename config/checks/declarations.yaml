# The table `declarations`. See README.md in this folder.
unusable_entry:
  kind: action
  meaning: An entry in `declarations` cannot be used, so the documents show a blank in its place
  remedy: Correct the cell as the message says. No result depends on it
