# The words in which people head their tables, in English, German and French. The lists are
# model-labelled. Letter case, accents and punctuation are ignored, and "ü" may be typed as "ue".
# The words for a table that only one rulebook reads are in that rulebook's headers.yaml.

# Other names of a file or sheet.
tables:
  products: [product, product list, Produkte, Produkt, Produktliste, produits]
  recipes: [recipe, formulation, formulations, Rezeptur, Rezepturen, Rezept, Rezepte, recette, recettes]
  plants: [plant, sites, factories, Werk, Werke, Standorte, usine, usines]
  production: [Produktion, Produktionsmengen]
  meters: [meter, Zähler, Verbrauch, Verbräuche, compteurs, consommations]
  fuels: [Brennstoffe, combustibles]
  compositions: [Zusammensetzungen]
  biocides: [Biozide]
  sales: [Absatz, ventes]
  thicknesses: [Dicken, épaisseurs]
  uncertainties: [uncertainty, Unsicherheiten, incertitudes]

# The size of each unit that a header may give, relative to the others of its quantity. The sizes
# follow from the SI prefixes.
quantities:
  density: {kg/m3: 1, g/l: 1, g/dm3: 1, mg/l: 0.001, kg/l: 1000, kg/dm3: 1000, g/cm3: 1000, g/ml: 1000, g/cc: 1000, t/m3: 1000}
  mass_share: {g/kg: 1, kg/t: 1, ‰: 1, "%": 10, wt%: 10, g/100g: 10, kg/kg: 1000, mg/kg: 0.001, g/t: 0.001, ppm: 0.001}
  share: {"%": 1, fraction: 100}
  volume_share: {"%": 1, vol%: 1}
  coverage: {m2/l: 1, qm/l: 1}
  conductivity: {W/mK: 1000, mW/mK: 1}
  transmittance: {W/m2K: 1}
  length: {µm: 0.001, um: 0.001, mm: 1, cm: 10, m: 1000, km: 1000000}
  mass: {g: 0.001, kg: 1, t: 1000, tonnes: 1000, t/a: 1000}
  mass_per_area: {g/m2: 1, kg/m2: 1000}
  volume: {l: 1, m3: 1000}
  energy_per_mass: {MJ/kg: 1, GJ/t: 1, kJ/kg: 0.001, kWh/kg: 3.6}
  energy_per_volume: {MJ/m3: 1, kWh/m3: 3.6, MJ/Nm3: 1, kWh/Nm3: 3.6}
  years: {years: 1, year: 1, a: 1, y: 1, yr: 1, Jahre: 1, Jahren: 1, ans: 1, années: 1}
  days: {days: 1, d: 1, Tage: 1, jours: 1}
  seconds: {s: 1, sec: 1, seconds: 1}

# Other spellings of a unit. Spaces, points, hyphens and brackets in a unit are ignored.
unit_spellings:
  "%": [percent, per cent, Prozent, pourcent]
  wt%: ["%wt", w%, "%w/w", w/w%, weight%, "%by weight", "%by mass", mass%, Gew.-%, Gewichts-%, Masse-%, Ma.-%, M.-%, "%m/m", "%massique"]
  vol%: ["%vol", "%v/v", volume%, "%by volume", Volumen-%]
  fraction: ["0-1", "-"]
  W/mK: [W/m/K, W/Km]
  mW/mK: [mW/m/K]
  kg/l: [kg/litre, kg/liter]
  g/l: [g/litre, g/liter]
  m2/l: [m2/litre, m2/liter]

# By column, or by table.column where a table differs. The earlier of two words is preferred.
# `unit` is the column's own. A header without a unit is read only where that unit is `implied`.
# `or_by_mass` allows a share by mass, which the row's density converts.
columns:
  product_id:
    words: [product code, product no, product number, article no, article number, SKU, Produkt-ID, Produktnummer, Produkt-Nr,
            Artikelnummer, Artikel-Nr, Art-Nr, code produit, code article, product, Produkt, produit, article, Artikel]
  plant_id:
    words: [plant code, plant no, site id, Werk-ID, Werk-Nr, Werksnummer, plant, site, factory, Werk, Standort, usine]
  products.name: {words: [product name, Produktname, Bezeichnung, Produktbezeichnung, nom, nom du produit, désignation]}
  plants.name: {words: [plant name, site name, Werksname, Bezeichnung, nom]}
  product_type: {words: [Produkttyp, Produktart, type de produit, type, Typ]}
  country: {words: [country code, Land, Staat, pays]}
  year: {words: [reporting year, calendar year, Jahr, Berichtsjahr, Kalenderjahr, année, date, Datum]}
  month: {words: [Monat, mois, period, Periode, Zeitraum, quarter, Quartal, trimestre]}
  meter: {words: [meter no, meter number, meter id, meter name, Zähler, Zählernummer, Zähler-Nr, compteur, no compteur]}
  batch: {words: [batch no, batch number, batch id, lot, lot no, Charge, Chargennummer, Chargen-Nr]}
  recipes.step: {words: [phase, stage, process step, Schritt, Stufe, Prozessschritt, étape]}
  material: {words: [raw material, material name, Rohstoff, Einsatzstoff, matière, matière première, matériau, ingredient]}
  recipes.material:
    words: [raw material, material name, Rohstoff, Einsatzstoff, matière, matière première, matériau, ingredient, component,
            Komponente, composant, material / product]
  compositions.material: {words: [mixture, Gemisch, Mischung, mélange, raw material, Rohstoff]}
  component: {words: [Komponente, Bestandteil, composant]}
  role: {words: [Rolle]}
  meters.activity: {words: [Aktivität, activité, energy carrier, Energieträger, Medium, utility, Verbrauchsart]}
  fuels.activity: {words: [fuel, Brennstoff, combustible]}
  activity: {words: [Aktivität, activité]}
  amount: {words: [quantity, qty, Menge, quantité]}
  recipes.amount: {words: [quantity, qty, Menge, quantité, mass, weight, Masse, Gewicht, Einwaage, poids, share, Anteil, dosage]}
  meters.amount: {words: [quantity, qty, Menge, quantité, consumption, Verbrauch, consommation]}
  production.amount: {words: [quantity, qty, Menge, quantité, production, output, Produktion, Produktionsmenge]}
  unit: {words: [units, UoM, unit of measure, Einheit, Mengeneinheit, ME, unité]}
  substance: {words: [active substance, biocide, Wirkstoff, Stoff, Biozid, substance active]}
  comment: {words: [Kommentar, Bemerkung, commentaire]}
  quality_level: {words: [quality class, durability class, Qualitätsstufe, Qualitätsklasse, niveau de qualité]}
  products.family: {words: [product family, Produktfamilie, Familie, famille]}
  revenue: {words: [Umsatz, Erlös, chiffre d'affaires], any_unit: true}
  sales.amount: {words: [quantity, Menge, quantité, sales, Absatz, ventes, share, Anteil], any_unit: true}

  density_kg_per_l:
    {unit: kg/l, quantity: density, words: [density, Dichte, densité, masse volumique]}
  density_kg_per_m3:
    {unit: kg/m3, quantity: density, words: [density, Dichte, densité, masse volumique, Rohdichte]}
  transport_density_kg_per_m3:
    {unit: kg/m3, quantity: density, words: [transport density, Transportdichte]}
  coverage_m2_per_l:
    {unit: m2/l, quantity: coverage, words: [coverage, spreading rate, Ergiebigkeit, Reichweite, rendement]}
  spreading_rate_m2_per_l:
    {unit: m2/l, quantity: coverage, words: [spreading rate, coverage, Ergiebigkeit, rendement]}
  voc_g_per_l:
    {unit: g/l, quantity: density, or_by_mass: true, words: [VOC, VOC content, VOC-Gehalt, COV, teneur en COV]}
  dry_mass_g_per_kg:
    unit: g/kg
    quantity: mass_share
    words: [dry mass, solids, solids content, solid content, solids by weight, dry matter, non-volatile content, Festkörper,
            Festkörpergehalt, Festkörperanteil, Feststoffgehalt, Trockenmasse, extrait sec, matière sèche]
  g_per_kg:
    {unit: g/kg, quantity: mass_share, words: [content, concentration, amount, dosage, Gehalt, Konzentration, Menge, teneur]}
  lambda_w_per_mk:
    unit: W/mK
    quantity: conductivity
    words: [lambda, λ, design lambda, lambda design, thermal conductivity, conductivity, Wärmeleitfähigkeit, conductivité thermique]
  lambda_declared_w_per_mk:
    {unit: W/mK, quantity: conductivity, words: [lambda declared, declared lambda, lambda D, λD, declared thermal conductivity]}
  service_life_years:
    {unit: years, quantity: years, implied: true, words: [service life, Nutzungsdauer, Lebensdauer, durée de vie]}
  distance_km:
    {unit: km, quantity: length, words: [distance, transport distance, Entfernung, Transportentfernung, Distanz]}
  delivery_km: {unit: km, quantity: length, words: [delivery, delivery distance, Lieferentfernung, distance de livraison]}
  return_km: {unit: km, quantity: length, words: [return, return distance]}
  lorry_km: {unit: km, quantity: length, words: [lorry, truck, LKW, camion]}
  train_km: {unit: km, quantity: length, words: [train, rail, Bahn]}
  barge_km: {unit: km, quantity: length, words: [barge, Binnenschiff, péniche]}
  thickness_m: {unit: m, quantity: length, words: [thickness, Dicke, épaisseur]}
  lorry_volume_m3: {unit: m3, quantity: volume, words: [lorry volume]}
  batch_kg: {unit: kg, quantity: mass, words: [batch, batch size, batch mass, Ansatz, Ansatzgröße, Chargengröße, taille du lot]}
  average_output_t: {unit: t, quantity: mass, words: [average output]}
  lhv_mj_per_kg: {unit: MJ/kg, quantity: energy_per_mass, words: [LHV, lower heating value, net calorific value, Heizwert, PCI]}
  heating_value_mj_per_kg:
    unit: MJ/kg
    quantity: energy_per_mass
    words: &heating_value [heating value, calorific value, pouvoir calorifique, LHV, NCV, lower heating value, net calorific value,
                           Heizwert, PCI, HHV, GCV, higher heating value, gross calorific value, Brennwert, PCS]
  heating_value_mj_per_m3: {unit: MJ/m3, quantity: energy_per_volume, words: *heating_value}
  contrast_ratio_percent: {unit: "%", quantity: share, implied: true, words: [contrast ratio, Kontrastverhältnis, rapport de contraste]}

  # Every fraction may be headed with a unit of mass_share, such as %.
  production_loss: {words: [production losses, Produktionsverlust, perte de production, pertes de production, loss, losses,
                            Verlust, Verluste, Schwund, perte, pertes]}
  installation_loss: {words: [Verschnitt, Einbauverlust, perte à la pose]}
  recycled_content: {words: [recycled, recycled share, Rezyklatanteil, Recyclinganteil, contenu recyclé]}
  share: {words: [Anteil, part]}

# Other words for the choices of a column.
choices:
  role:
    ingredient: [ingredients, raw material, raw materials, Rohstoff, Rohstoffe, Zutat, Einsatzstoff, Inhaltsstoff, Bestandteil,
                 ingrédients, matière première, matières premières, composant]
    packaging: [Verpackung, Verpackungen, Packmittel, Gebinde, emballage, emballages, conditionnement]
  basis:
    net: [lower, netto, Hi, Hu, LHV, NCV, PCI, Heizwert]
    gross: [higher, brutto, brut, Hs, Ho, HHV, GCV, PCS, Brennwert]

# The headings of heating values that are net by definition, and the marks of a unit, as in kWh (Hs).
net_heating_value: [LHV, NCV, lower heating value, net calorific value, Heizwert, PCI]
bases:
  net: [Hi, Hu, LHV, NCV, PCI, net]
  gross: [Hs, Ho, HHV, GCV, PCS, gross]

# Regular expressions for a row that heads a section of a recipe.
steps: ['(pigment )?grind(ing)?( (stage|phase|paste))?', 'let[ -]?down( (stage|phase))?', 'mill[ -]?base', 'pre[ -]?mix',
        'post[ -]?add(ition)?s?', Mahlgut, Mahlansatz, Anreibung, Dispergierung, Auflackung, Auflacken, Komplettierung, Vormischung,
        broyage, empâtage, dilution, allongement, '(part|phase|step|stage|Teil|Schritt|Stufe|partie|étape) (\w|\d+|[IV]+)']

# The product types that cannot be calculated without a column of products, with * as a wildcard.
# For them, a heading in plain words that cannot be read is an error. For others it is ignored.
needed_by:
  density_kg_per_l: &paints [paint_*]
  voc_g_per_l: *paints
  dry_mass_g_per_kg: *paints
  density_kg_per_m3: [cellulose_*, "*_board", "*_wool", "*_insulation", wood_fibre, expanded_*, mineral_foam*]
  lambda_w_per_mk: &of_pefcr [cellulose_loose_fill, eps_board, pu_board, cellular_glass_board]
  service_life_years: *of_pefcr

# A company may well keep files of these names for other purposes, such as safety data sheets.
common_file_names: [fuels, compositions, uncertainties]

# Headers that are never a product or a material of a recipe matrix.
not_in_matrix: [pos, position, "no", nr, number, id, code, CAS, CAS no, material no, Material-Nr, Materialnummer, price, Preis, prix,
                cost, Kosten, density, Dichte, solids, Festkörper]

totals:
  words: [total, totals, grand total, subtotal, sub total, sum, Summe, Summen, Gesamt, insgesamt, Gesamtsumme, Gesamtmenge,
          Gesamtproduktion, Gesamtverbrauch, Endsumme,
          Zwischensumme, Jahressumme, Ergebnis, Gesamtergebnis, Teilergebnis, sous-total, total général, somme, totaal, subtotaal,
          totale, subtotale, totali, totalt, suma, summa, razem, celkem, yhteensä, Σ, ∑,
          all products, all plants, alle Produkte, alle Werke, tous produits, tous les produits]
  # What a label may say beside such a word, other than a name from the table itself.
  of: [all, year, annual, batch, recipe, ingredients, raw materials, materials, packaging, production, products, plant, plants,
       all plants, all products, amount, Jahr, Ansatz, Rezeptur, Rohstoffe, Verpackung, Produktion, Werk, Werke, Menge, année, annuel,
       t, kg, l, "%", kWh, MWh, GJ]

# A row that starts with one of these and holds no figures is a note.
notes: [source, sources, note, notes, remark, remarks, comment, comments, as of, prepared by, checked by, Quelle, Quellen, Hinweis,
        Anmerkung, Bemerkung, Stand, erstellt, geprüft, remarque, NB]

empty_cells: ["-", "--", "---", "–", "—", "−", n/a, N/A, N/a, n.a., N.A., n. a., k.A., k. A.]
