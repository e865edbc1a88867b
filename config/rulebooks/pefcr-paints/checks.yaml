# The checks of this rulebook alone. config/checks/README.md explains the fields.
production_loss_untreated:
  kind: action
  meaning: A paint loses much more in production than its plant reports as waste
  remedy: Add the waste to `meters`, or correct the production loss
