# The checks of this rulebook, in the form that config/checks/README.md describes.
production_loss_twice:
  kind: action
  meaning: A recipe above 100% holds its losses already, and the product has a production loss too
  remedy: Clear `production_loss` in `products`, or make the recipe add up to 100%
recipe_disagrees:
  kind: action
  meaning: The water and solvents in a coating's recipe contradict its VOC content or its dry mass
  remedy: Check the recipe, the VOC content, the dry mass, and `volatile` in `materials`
film_reduced:
  kind: disclosure
  meaning: The VOC is a little above what the dry mass leaves to evaporate, so the film is lighter
  remedy: Give the VOC content, the density and the dry mass with more digits
voc_source_assumed:
  kind: disclosure
  meaning: Some VOC comes from no listed solvent, and takes the mean energy and carbon of the other combustible ingredients
  remedy: Split what is bought in a solvent in `compositions`, and mark solvents as `volatile` in `materials`
leaching_not_followed:
  kind: disclosure
  meaning: The results leave out biocides that may leach in use or in a landfill
  remedy: Declare B1, and fill in `leached` and `leached_in_landfill` in `biocides`
emission_counted_twice:
  kind: action
  meaning: A row of `site_activities` emits VOC or a biocide that the rulebook calculates already
  remedy: Delete the row, unless the emission has another source than the coating and its thinners
