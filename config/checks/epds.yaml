# EPDs. See README.md in this folder.
feedstock_in_dataset:
  kind: action
  meaning: A dataset's material resources are taken to hold its feedstock
  remedy: List `feedstock` under the binding's `includes` if that is so, or correct the dataset
site_waste:
  kind: action
  meaning: Waste on the building site earns nothing in module D, since its material is unknown
  remedy: Name the waste's material in its activity, and give that material a family in `materials`
exported_energy:
  kind: action
  meaning: Module D credits exported energy whose amount nothing gives
  remedy: Give the efficiencies of the route in `waste_routes`, or bind a treatment that states its exported energy
packaging_counted_twice:
  kind: action
  meaning: Waste on the building site may be the packaging, whose end of life counts already
  remedy: If the waste is the packaging, delete the row and give the packaging's route in `waste_routes`
landfilled_loss:
  kind: disclosure
  meaning: A production loss is landfilled and converts none of its energy, since no route gives a share
  remedy: Give a landfill route of the product its `energy_converted` in `waste_routes`
