# Binders, solvents, additives, polymers and fibres. docs/reference/vocabulary.md explains the fields.
labelled: model-labelled
material:
  styrene_acrylate_dispersion: {synonyms: [styrene acrylic dispersion, styrene acrylic emulsion, styrene acrylate emulsion, styrene acrylic latex, Styrolacrylat-Dispersion, Styrol-Acryl-Dispersion, dispersion styrène-acrylique, émulsion styrène-acrylique], hints: [styrene acrylic, styrene acrylate, Styrolacrylat, styrène-acrylique], proxies: [acrylic_dispersion]}
  acrylic_dispersion: {synonyms: [pure acrylic dispersion, acrylic emulsion, acrylic latex, acrylate dispersion, Reinacrylat-Dispersion, Acryldispersion, Acrylatdispersion, dispersion acrylique, émulsion acrylique], hints: [pure acrylic, Reinacrylat, acrylic binder], proxies: [styrene_acrylate_dispersion]}
  vinyl_acetate_ethylene_dispersion: {synonyms: [VAE dispersion, VAE emulsion, Vinylacetat-Ethylen-Dispersion, dispersion VAE], hints: [VAE, vinyl acetate ethylene], proxies: [ethylene_vinyl_acetate, polyvinyl_acetate]}
  styrene_butadiene_latex: {synonyms: [SB latex, SBR latex, styrene butadiene dispersion, Styrol-Butadien-Dispersion, latex styrène-butadiène]}
  polyurethane_dispersion: {synonyms: [PUD, PU dispersion, Polyurethandispersion, dispersion polyuréthane]}
  polyvinyl_acetate: {synonyms: [PVAc, Polyvinylacetat, acétate de polyvinyle]}
  ethylene_vinyl_acetate: {synonyms: [EVA, Ethylenvinylacetat, éthylène-acétate de vinyle]}
  polyvinyl_alcohol: {synonyms: [PVOH, Polyvinylalkohol, alcool polyvinylique]}
  alkyd_resin: {synonyms: [Alkydharz, résine alkyde, résine glycérophtalique], hints: [alkyd, alkyde]}
  acrylic_resin: {synonyms: [Acrylharz, Acrylatharz, résine acrylique]}
  acrylic_varnish: {synonyms: [vernis acrylique], hints: [Acryllack]}
  epoxy_resin: {synonyms: [Epoxidharz, Epoxyharz, résine époxy, résine époxyde], hints: [epoxy]}
  polyester_resin: {synonyms: [Polyesterharz, résine polyester]}
  silicone_resin: {synonyms: [Silikonharz, Siliconharz, résine silicone], hints: [Silikonharzemulsion]}
  phenolic_resin: {synonyms: [phenol formaldehyde resin, PF resin, Phenolharz, résine phénolique]}
  urea_formaldehyde_resin: {synonyms: [UF resin, Harnstoff-Formaldehyd-Harz, Harnstoffharz, résine urée-formaldéhyde]}
  melamine_resin: {synonyms: [melamine formaldehyde resin, MF resin, Melaminharz, résine mélamine]}
  rosin: {synonyms: [colophony, Kolophonium, colophane]}
  nitrocellulose: {synonyms: [cellulose nitrate, Nitrozellulose, Cellulosenitrat]}
  casein: {synonyms: [Kasein, caséine]}
  starch: {synonyms: [Stärke, amidon], hints: [Maisstärke, Kartoffelstärke]}
  linseed_oil: {synonyms: [Leinöl, huile de lin], hints: [Leinölfirnis, Leinöl-Standöl]}
  soybean_oil: {synonyms: [soya oil, soy oil, Sojaöl, huile de soja]}
  castor_oil: {synonyms: [Rizinusöl, huile de ricin]}
  tall_oil: {synonyms: [Tallöl]}
  tung_oil: {synonyms: [Tungöl, huile de tung]}
  paraffin_wax: {synonyms: [Paraffinwachs, cire de paraffine], hints: [paraffin]}
  polyethylene_wax: {synonyms: [PE wax, PE-Wachs, Polyethylenwachs, cire de polyéthylène]}
  mineral_oil: {synonyms: [Mineralöl, huile minérale], hints: [white oil, Weißöl], proxies: [lubricating_oil]}
  silicone_oil: {synonyms: [Silikonöl, huile de silicone], hints: [polydimethylsiloxane, PDMS]}
  lubricating_oil: {synonyms: [Schmieröl, huile lubrifiante], hints: [lubricant, Schmierstoff]}
  bitumen: {synonyms: [bitume]}
  solvent_naphtha: {synonyms: [Solventnaphtha, Lösungsbenzin, solvant naphta], proxies: [white_spirit, naphtha]}
  white_spirit: {synonyms: [mineral spirits, Testbenzin, Terpentinersatz], proxies: [solvent_naphtha]}
  naphtha: {synonyms: [naphta, Rohbenzin]}
  turpentine: {synonyms: [Terpentinöl, essence de térébenthine], hints: [Balsamterpentinöl]}
  propylene_glycol: {synonyms: [monopropylene glycol, MPG, "1,2-propanediol", "propane-1,2-diol", Propylenglykol, Propylenglycol, "1,2-Propandiol"]}
  monoethylene_glycol: {synonyms: [ethylene glycol, MEG, "1,2-ethanediol", Ethylenglykol, Ethylenglycol, Monoethylenglykol]}
  diethylene_glycol: {synonyms: [Diethylenglykol]}
  butyl_glycol: {synonyms: [2-butoxyethanol, ethylene glycol monobutyl ether, Butylglykol]}
  butyl_diglycol: {synonyms: [diethylene glycol monobutyl ether, 2-(2-butoxyethoxy)ethanol, Butyldiglykol]}
  methoxypropanol: {synonyms: [1-methoxy-2-propanol, propylene glycol methyl ether, PGME]}
  dipropylene_glycol_methyl_ether: {synonyms: [DPM, dipropylene glycol monomethyl ether, Dipropylenglykolmonomethylether]}
  ester_alcohol: {synonyms: [Texanol, Esteralkohol, "2,2,4-trimethyl-1,3-pentanediol monoisobutyrate"]}
  glycerol: {synonyms: [glycerine, Glycerin, Glyzerin]}
  ethanol: {synonyms: [ethyl alcohol, Ethylalkohol, alcool éthylique], hints: [Spiritus]}
  methanol: {synonyms: [methyl alcohol, Methylalkohol]}
  isopropanol: {synonyms: [isopropyl alcohol, IPA, 2-propanol, propan-2-ol, Isopropylalkohol, alcool isopropylique]}
  butanol: {synonyms: [n-butanol, 1-butanol, butan-1-ol]}
  benzyl_alcohol: {synonyms: [Benzylalkohol, alcool benzylique]}
  acetone: {synonyms: [Aceton, propanone]}
  methyl_ethyl_ketone: {synonyms: [MEK, butanone, 2-butanone, Methylethylketon, méthyléthylcétone]}
  ethyl_acetate: {synonyms: [Ethylacetat, acétate d'éthyle]}
  butyl_acetate: {synonyms: [n-butyl acetate, Butylacetat, acétate de butyle]}
  xylene: {synonyms: [xylenes, Xylol]}
  toluene: {synonyms: [Toluol]}
  styrene: {synonyms: [styrene monomer, Styrol]}
  butyl_acrylate: {synonyms: [n-butyl acrylate, Butylacrylat, acrylate de butyle]}
  methyl_methacrylate: {synonyms: [MMA, Methylmethacrylat, méthacrylate de méthyle]}
  vinyl_acetate: {synonyms: [Vinylacetat, acétate de vinyle]}
  acrylic_acid: {synonyms: [Acrylsäure, acide acrylique]}
  phthalic_anhydride: {synonyms: [Phthalsäureanhydrid, anhydride phtalique]}
  pentaerythritol: {synonyms: [Pentaerythrit]}
  formaldehyde: {synonyms: [Formaldehyd, methanal], hints: [formalin], contexts: [recipe, meter, biocide]}
  phenol: {contexts: [recipe, meter, biocide]}
  urea: {synonyms: [Harnstoff, urée]}
  melamine: {synonyms: [Melamin]}
  paint_additive: {synonyms: [paint additives, Lackadditiv, Farbadditiv, additif pour peinture], hints: [additive, Additiv, additif], generic: true}
  cellulose_ether: {synonyms: [Celluloseether, Zelluloseether, éther de cellulose], near: [hydroxyethyl_cellulose, methyl_cellulose, carboxymethyl_cellulose], proxies: [paint_additive]}
  hydroxyethyl_cellulose: {synonyms: [HEC, Hydroxyethylzellulose], hints: [Natrosol], near: [cellulose_ether], proxies: [carboxymethyl_cellulose, methyl_cellulose, paint_additive]}
  methyl_cellulose: {synonyms: [Methylzellulose], hints: [HPMC, MHEC], near: [cellulose_ether], proxies: [carboxymethyl_cellulose, paint_additive]}
  carboxymethyl_cellulose: {synonyms: [CMC, Carboxymethylzellulose], near: [cellulose_ether], proxies: [paint_additive]}
  sodium_polyacrylate: {synonyms: [Natriumpolyacrylat, polyacrylate de sodium], proxies: [dispersant, paint_additive]}
  aminomethyl_propanol: {synonyms: [2-amino-2-methyl-1-propanol], hints: [AMP], proxies: [paint_additive]}
  methyl_ethyl_ketoxime: {synonyms: [MEKO, 2-butanone oxime, Butanonoxim], proxies: [paint_additive]}
  dispersant: {synonyms: [dispersing agent, Dispergiermittel, Dispergieradditiv, agent dispersant], generic: true, proxies: [paint_additive]}
  wetting_agent: {synonyms: [Netzmittel, agent mouillant], hints: [surfactant, Tensid, tensioactif, mouillant], function: true, proxies: [paint_additive]}
  defoamer: {synonyms: [antifoam, antifoaming agent, defoaming agent, Entschäumer, antimousse, agent antimousse], function: true, proxies: [paint_additive]}
  thickener: {synonyms: [thickening agent, Verdicker, Verdickungsmittel, épaississant], hints: [rheology modifier, HEUR, HASE], generic: true, proxies: [paint_additive]}
  coalescent: {synonyms: [coalescing agent, Filmbildehilfsmittel, Koaleszenzmittel, agent de coalescence], generic: true, proxies: [ester_alcohol, paint_additive]}
  preservative: {synonyms: [Konservierungsmittel, conservateur], hints: [biocide, Biozid, Topfkonservierer, Topfkonservierung, Filmschutz, fungicide, algicide], function: true, proxies: [paint_additive]}
  drier: {synonyms: [siccative, Sikkativ, Trockenstoff, siccatif], hints: [octoate, Octoat], function: true, proxies: [paint_additive]}
  matting_agent: {synonyms: [Mattierungsmittel, agent matant], generic: true, proxies: [paint_additive]}
  plasticiser: {synonyms: [Weichmacher, plastifiant], generic: true}
  water_repellent: {synonyms: [Hydrophobierungsmittel, hydrofuge], function: true}
  foaming_agent: {synonyms: [Schaumbildner, Schaummittel, agent moussant], function: true}
  flame_retardant: {synonyms: [fire retardant, Flammschutzmittel, retardateur de flamme, ignifugeant], generic: true}
  pu_additives: {name: Additives for polyurethane foam, synonyms: [PU-Additive]}
  tcpp: {name: "Tris(chloropropyl) phosphate", synonyms: [tris(1-chloro-2-propyl) phosphate, tris(2-chloroisopropyl) phosphate], proxies: [flame_retardant]}
  triethyl_phosphate: {synonyms: [Triethylphosphat, phosphate de triéthyle], proxies: [flame_retardant]}
  mdi: {name: Methylene diphenyl diisocyanate, synonyms: [diphenylmethane diisocyanate, Diphenylmethandiisocyanat, diisocyanate de diphénylméthane], hints: [pMDI]}
  tdi: {name: Toluene diisocyanate, synonyms: [Toluoldiisocyanat, diisocyanate de toluène]}
  polyester_polyol: {synonyms: [polyol polyester], proxies: [polyol]}
  polyether_polyol: {synonyms: [polyol polyéther], proxies: [polyol]}
  polyol: {near: [polyether_polyol, polyester_polyol]}
  pentane: {synonyms: [n-pentane, Pentan, n-Pentan]}
  isopentane: {synonyms: [Isopentan, 2-methylbutane], proxies: [pentane]}
  cyclopentane: {synonyms: [Cyclopentan], proxies: [pentane]}
  isobutane: {synonyms: [Isobutan]}
  dimethyl_ether: {synonyms: [DME]}
  polyurethane_foam: {synonyms: [PU foam, PUR foam, PU-Schaum, PUR-Schaum, Polyurethanschaum, mousse de polyuréthane], hints: [polyurethane rigid foam, PUR-Hartschaum]}
  pu_glue: {name: Polyurethane glue, synonyms: [polyurethane adhesive, PU adhesive, PU-Kleber, PU-Klebstoff, colle polyuréthane]}
  eps_beads: {name: Expandable polystyrene beads, synonyms: [expandable polystyrene, expandierbares Polystyrol, EPS-Granulat, EPS-Perlen, polystyrène expansible], hints: [EPS, polystyrene expandable], proxies: [polystyrene]}
  polystyrene: {synonyms: [general purpose polystyrene, GPPS, Polystyrol], hints: [PS]}
  polypropylene: {synonyms: [PP, Polypropylen, polypropene]}
  polyethylene: {synonyms: [PE, Polyethylen, polythene], near: [hdpe, ldpe, lldpe]}
  hdpe: {name: High-density polyethylene, synonyms: [PE-HD, PEHD, Polyethylen hoher Dichte, polyéthylène haute densité], hints: [polyethylene high density], proxies: [polyethylene]}
  ldpe: {name: Low-density polyethylene, synonyms: [PE-LD, PEBD, Polyethylen niedriger Dichte, polyéthylène basse densité], hints: [polyethylene low density], proxies: [polyethylene, lldpe]}
  lldpe: {name: Linear low-density polyethylene, synonyms: [PE-LLD], hints: [polyethylene low linear density, polyethylene linear low density], proxies: [ldpe]}
  pet: {name: Polyethylene terephthalate, synonyms: [Polyethylenterephthalat, polytéréphtalate d'éthylène]}
  pvc: {name: Polyvinyl chloride, synonyms: [Polyvinylchlorid, polychlorure de vinyle]}
  polyamide: {synonyms: [nylon, Polyamid], hints: [PA6, PA66]}
  polycarbonate: {synonyms: [Polycarbonat]}
  pmma: {name: Polymethyl methacrylate, synonyms: [Polymethylmethacrylat]}
  polyester_fibre: {synonyms: [Polyesterfaser, Polyesterfasern, fibre de polyester], hints: [PET fibre, polyethylene terephthalate fibre], proxies: [pet]}
  polypropylene_fibre: {synonyms: [PP fibre, PP-Faser, PP-Fasern, Polypropylenfaser, Polypropylenfasern, fibre de polypropylène], proxies: [polypropylene]}
  cellulose_fibre: {synonyms: [Cellulosefaser, Cellulosefasern, Zellulosefaser, Zellulosefasern, fibre de cellulose]}
  hemp_fibre: {synonyms: [Hanffaser, Hanffasern, fibre de chanvre]}
  flax_fibre: {synonyms: [Flachsfaser, Flachsfasern, fibre de lin]}
  sheep_wool: {synonyms: [sheep's wool, Schafwolle, laine de mouton]}
  cork: {synonyms: [Kork, liège]}
  newspaper: {synonyms: [newsprint, Zeitungspapier, papier journal]}
  timber: {synonyms: [sawn timber, sawn wood, lumber, Schnittholz, bois scié], hints: [wood, Holz, bois, Nadelschnittholz, softwood, pine wood, spruce wood, timber pine, timber spruce]}
  wood_chips: {synonyms: [Hackschnitzel, Holzhackschnitzel, plaquettes de bois], contexts: [recipe]}
  osb: {name: Oriented strand board, synonyms: [OSB-Platte, panneau OSB]}
  vapour_barrier: {synonyms: [Dampfsperre, pare-vapeur], hints: [Dampfbremse], proxies: [pe_film]}
  bitumen_vapour_barrier: {synonyms: [Bitumendampfsperre, pare-vapeur bitumineux], hints: [bitumen sheet, bitumen membrane, Bitumenbahn, Bitumenbahnen]}
  sublayer: {synonyms: [Unterspannbahn, écran de sous-toiture]}
  tape: {synonyms: [adhesive tape, Klebeband, ruban adhésif]}

  # Insulation that is bought, as a facing or a layer of another product.
  glass_wool: {synonyms: [Glaswolle, laine de verre]}
  rock_wool: {synonyms: [stone wool, Steinwolle, laine de roche]}
  wood_fibre: {synonyms: [Holzfaser, Holzfasern, fibre de bois]}
  wood_wool: {synonyms: [Holzwolle, laine de bois]}
  expanded_cork: {synonyms: [expandierter Kork, liège expansé]}
  eps_board: {name: Expanded polystyrene board, synonyms: [EPS-Platte], hints: [EPS-Hartschaum, expanded polystyrene, Styropor], proxies: [eps_beads]}
  xps_board: {name: Extruded polystyrene board, synonyms: [XPS-Platte], hints: [XPS, extruded polystyrene, extrudierter Polystyrol]}
  pu_board: {name: Polyurethane board, synonyms: [PU-Platte], proxies: [polyurethane_foam]}
  phenolic_board: {hints: [Phenolharzschaum]}
  cellular_glass_board: {hints: [cellular glass, foam glass, Schaumglas, verre cellulaire]}
  cellulose_loose_fill: {synonyms: [ouate de cellulose], hints: [Zellulosefaser Einblas-Dämmstoff]}
  mineral_foam: {synonyms: [Mineralschaum, mousse minérale]}
  mineral_foam_in_situ: {name: Mineral foam made on site}
  pu_foam_in_situ: {name: Polyurethane foam made on site, verbatim: true}

packaging:
  tinplate: {synonyms: [tin-plated steel, Weißblech, fer-blanc], hints: [steel tinplate, tin can, metal can, metal pail, boîte métallique, Blechdose, Blecheimer], proxies: [steel, hot_rolled_steel]}
  pe_film: {name: Polyethylene film, synonyms: [PE foil, PE-Folie, Polyethylenfolie, film PE, film polyéthylène], hints: [LDPE film, LDPE-Folie, stretch film, shrink film, stretch wrap, shrink wrap, Stretchfolie, Schrumpffolie, film étirable, film rétractable, packaging film], proxies: [ldpe, lldpe]}
  corrugated_board: {synonyms: [corrugated cardboard, Wellpappe, carton ondulé], hints: [cardboard, carton, Karton, Umkarton, Kartonage, corrugated box]}
  paper: {synonyms: [Papier], hints: [Papiersack, Papieretikett, graphic paper], proxies: [kraft_paper]}
  kraft_paper: {synonyms: [Kraftpapier, papier kraft], proxies: [paper]}
  plastic_packaging: {hints: [plastic, Kunststoff, Plastik, plastique], generic: true, proxies: [polypropylene, hdpe]}
  pallet: {name: Wooden pallet, synonyms: [wood pallet, Euro pallet, EUR pallet, Palette, Holzpalette, Europalette, palette en bois, palette bois], hints: [Einwegpalette], proxies: [timber]}
