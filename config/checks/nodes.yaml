# Nodes. See README.md in this folder.
node_list_short:
  kind: action
  meaning: A node's list lacks datasets, so those of an earlier run are kept
  remedy: Run again, or export the data stock as a zip file and list that instead
node_access_refused:
  kind: note
  about: dataset
  meaning: The node refuses access to a flow, flow property or unit group that a dataset cites
  remedy: Ask the node's operator for access, or add a source that holds the dataset
node_models_unlisted:
  kind: action
  meaning: A node does not list its life cycle models
  remedy: If the node has life cycle models, export them as a zip file and list that too
node_models_left_out:
  kind: note
  meaning: Life cycle models use no process of the chosen stock
  remedy: Choose another stock, or none, if you need those models
