# Pigments, fillers, mineral binders and inorganic chemicals. docs/reference/vocabulary.md explains the fields.
labelled: model-labelled
material:
  titanium_dioxide: {synonyms: [TiO2, titanium white, titanium(IV) oxide, Titandioxid, Titanweiß, dioxyde de titane, blanc de titane, Pigment White 6], hints: [rutile, Rutil, anatase, Anatas, titania, oxyde de titane, Kronos, Ti-Pure, Tioxide]}
  calcium_carbonate: {synonyms: [CaCO3, Calciumcarbonat, Kalziumkarbonat, Calciumkarbonat, carbonate de calcium], near: [ground_calcium_carbonate], proxies: [limestone, precipitated_calcium_carbonate]}
  ground_calcium_carbonate: {synonyms: [GCC, ground limestone, limestone flour, limestone powder, marble flour, marble powder, Kalksteinmehl, Marmormehl, gemahlenes Calciumcarbonat, carbonate de calcium broyé, farine de calcaire, poudre de marbre], hints: [chalk, whiting, calcite, Calcit, Kreide, craie, marble, Marmor, blanc de Meudon, Omyacarb, Durcal], near: [calcium_carbonate], proxies: [limestone]}
  precipitated_calcium_carbonate: {synonyms: [PCC, gefälltes Calciumcarbonat, carbonate de calcium précipité], hints: [calcium carbonate precipitated], proxies: [calcium_carbonate]}
  limestone: {synonyms: [Kalkstein, calcaire], proxies: [ground_calcium_carbonate, calcium_carbonate]}
  dolomite: {synonyms: [Dolomit, dolomie, calcium magnesium carbonate], hints: [Dolomitmehl], proxies: [ground_calcium_carbonate, calcium_carbonate]}
  kaolin: {synonyms: [china clay, Porzellanerde, kaolin clay, argile kaolinique], hints: [kaolinite, Kaolinit]}
  calcined_kaolin: {synonyms: [calcined china clay, kalziniertes Kaolin, calciniertes Kaolin, kaolin calciné], hints: [metakaolin, china clay calcined, kaolin calcined, Kaolin kalziniert, Kaolin calciniert, calcined clay], proxies: [kaolin]}
  aluminium_silicate: {synonyms: [Aluminiumsilikat, silicate d'aluminium], proxies: [kaolin]}
  clay: {synonyms: [argile], hints: [Ton, Tonmehl, Lehm, Lehmpulver]}
  bentonite: {synonyms: [Bentonit], hints: [organoclay, smectite, hectorite]}
  talc: {synonyms: [talcum, Talkum, Talk], hints: [Talkmehl, Finntalc]}
  mica: {synonyms: [Glimmer], hints: [muscovite, Glimmermehl]}
  barium_sulphate: {synonyms: [BaSO4, Bariumsulfat, sulfate de baryum], hints: [blanc fixe], proxies: [barite]}
  barite: {synonyms: [baryte, barytes, Baryt, Schwerspat, barytine], proxies: [barium_sulphate]}
  wollastonite: {synonyms: [Wollastonit]}
  feldspar: {synonyms: [Feldspat, feldspath], hints: [Feldspatmehl]}
  nepheline_syenite: {synonyms: [Nephelinsyenit, syénite néphélinique], proxies: [feldspar]}
  quartz_flour: {synonyms: [silica flour, quartz powder, ground quartz, ground silica, Quarzmehl, Quarzpulver, farine de quartz, farine de silice, silice broyée], hints: [very fine milled silica sand, milled silica sand, milled quartz, quartz broyé, micronised quartz, quartz filler, silica filler, Millisil, Sikron], proxies: [silica_sand]}
  silica_sand: {synonyms: [quartz sand, Quarzsand, sable de silice, sable siliceux, sable de quartz], hints: [quartz, Quarz], proxies: [sand, quartz_flour]}
  cristobalite: {synonyms: [Cristobalit], hints: [Cristobalitmehl]}
  sand: {synonyms: [sable], hints: [Brechsand], proxies: [silica_sand]}
  gravel: {synonyms: [Kies, gravier]}
  crushed_stone: {synonyms: [crushed rock, Schotter, Splitt, pierre concassée]}
  fumed_silica: {synonyms: [pyrogenic silica, pyrogene Kieselsäure, silice pyrogénée], hints: [Aerosil]}
  precipitated_silica: {synonyms: [Fällungskieselsäure, gefällte Kieselsäure, silice précipitée]}
  diatomaceous_earth: {synonyms: [diatomite, kieselguhr, Kieselgur, Diatomeenerde, terre de diatomées]}
  perlite: {synonyms: [Perlit], proxies: [expanded_perlite]}
  expanded_perlite: {synonyms: [Blähperlit, perlite expansée]}
  vermiculite: {synonyms: [Vermiculit, Vermikulit]}
  expanded_clay: {synonyms: [Blähton, argile expansée]}
  pumice: {synonyms: [Bims, Bimsstein, pierre ponce]}
  basalt: {synonyms: [basalte], proxies: [crushed_stone]}
  diabase: {synonyms: [Diabas, dolerite], proxies: [basalt, crushed_stone]}
  bauxite: {synonyms: [Bauxit]}
  iron_ore: {synonyms: [Eisenerz, minerai de fer]}
  blast_furnace_slag: {synonyms: [Hochofenschlacke, laitier de haut fourneau], hints: [Hüttensand, GGBS]}
  fly_ash: {synonyms: [Flugasche, cendres volantes], hints: [Steinkohleflugasche]}
  cement: {synonyms: [Zement, ciment], hints: [Portland cement, Portlandzement, Weißzement, CEM I, CEM II]}
  concrete: {synonyms: [Beton], hints: [Transportbeton, ready mix concrete]}
  quicklime: {synonyms: [burnt lime, calcium oxide, CaO, Branntkalk, Calciumoxid, chaux vive, oxyde de calcium], hints: [Weißfeinkalk, Feinkalk]}
  hydrated_lime: {synonyms: [slaked lime, calcium hydroxide, Ca(OH)2, Kalkhydrat, Löschkalk, gelöschter Kalk, Calciumhydroxid, chaux éteinte, chaux hydratée, hydroxyde de calcium], hints: [Weißkalkhydrat, Sumpfkalk, lime hydrated], proxies: [quicklime]}
  gypsum: {synonyms: [gypse, calcium sulphate dihydrate, Gipsstein], hints: [Gips, gypsum stone]}
  gypsum_plaster: {synonyms: [plaster of Paris, Stuckgips], hints: [plâtre, Gipsputz, calcium sulphate hemihydrate, Halbhydrat, hemihydrate], proxies: [gypsum]}
  anhydrite: {synonyms: [Anhydrit], hints: [Anhydritbinder]}
  glass: {synonyms: [Glas, verre], hints: [container glass, flat glass, float glass]}
  glass_recycled: {name: Recycled glass, synonyms: [glass cullet, cullet, Altglas, Glasscherben, Recyclingglas, calcin, verre recyclé]}
  glass_fibre: {synonyms: [fibreglass, Glasfaser, Glasfasern, fibre de verre], hints: [glass fleece, Glasvlies, voile de verre, continuous filament glass fibre, glass strands, chopped strands, glass roving]}
  glass_beads: {synonyms: [Glasperlen, Glaskugeln, billes de verre], hints: [glass microspheres, Glashohlkugeln]}
  carbon_black: {synonyms: [Industrieruß, Pigmentruß, Farbruß, noir de carbone], hints: [Ruß, lamp black, Flammruß, Pigment Black 7]}
  graphite: {synonyms: [Graphit, Grafit]}
  iron_oxide: {synonyms: [Eisenoxid, oxyde de fer], hints: [Eisenoxidrot, Eisenoxidgelb, Eisenoxidschwarz, Oxidrot, Oxidgelb, ochre, Ocker, Bayferrox]}
  chromium_oxide: {synonyms: [chromium(III) oxide, chrome oxide green, Chromoxidgrün, oxyde de chrome vert], hints: [Chromoxid]}
  ultramarine: {synonyms: [ultramarine blue, Ultramarin, Ultramarinblau, bleu outremer]}
  phthalocyanine: {synonyms: [Phthalocyanin, phtalocyanine], hints: [Phthalocyaninblau, phthalo blue, phthalo green]}
  bismuth_vanadate: {synonyms: [Bismutvanadat, vanadate de bismuth]}
  zinc_oxide: {synonyms: [ZnO, zinc white, Zinkoxid, Zinkweiß, oxyde de zinc, blanc de zinc], contexts: [recipe, meter, biocide]}
  zinc_sulphide: {synonyms: [ZnS, Zinksulfid, sulfure de zinc]}
  zinc_phosphate: {synonyms: [Zinkphosphat, phosphate de zinc]}
  lithopone: {synonyms: [Lithopon]}
  sodium_silicate: {synonyms: [sodium water glass, Natriumsilikat, Natronwasserglas, Natriumwasserglas, silicate de sodium, silicate de soude], hints: [water glass, Wasserglas]}
  potassium_silicate: {synonyms: [potassium water glass, Kaliumsilikat, Kaliwasserglas, Kaliumwasserglas, silicate de potassium], proxies: [sodium_silicate]}
  soda_ash: {synonyms: [sodium carbonate, Na2CO3, Natriumcarbonat, carbonate de sodium, carbonate de soude], hints: [soda]}
  sodium_hydroxide: {synonyms: [caustic soda, NaOH, Natriumhydroxid, Ätznatron, soude caustique, hydroxyde de sodium], hints: [soda lye, Natronlauge, lessive de soude]}
  potassium_hydroxide: {synonyms: [caustic potash, KOH, Kaliumhydroxid, hydroxyde de potassium], hints: [Kalilauge]}
  sodium_chloride: {synonyms: [NaCl, Natriumchlorid, Kochsalz, chlorure de sodium], hints: [rock salt, Steinsalz]}
  sodium_sulphate: {synonyms: [Na2SO4, Natriumsulfat, sulfate de sodium]}
  sodium_nitrate: {synonyms: [NaNO3, Natriumnitrat, nitrate de sodium]}
  sodium_nitrite: {synonyms: [NaNO2, Natriumnitrit, nitrite de sodium]}
  magnesium_sulphate: {synonyms: [MgSO4, Magnesiumsulfat, sulfate de magnésium], hints: [Epsom salt, Bittersalz]}
  aluminium_sulphate: {synonyms: [Aluminiumsulfat, sulfate d'aluminium]}
  ammonium_sulphate: {synonyms: [Ammoniumsulfat, sulfate d'ammonium]}
  aluminium_hydroxide: {synonyms: [ATH, aluminium trihydrate, alumina trihydrate, Al(OH)3, Aluminiumhydroxid, hydroxyde d'aluminium]}
  aluminium_oxide: {synonyms: [alumina, Al2O3, Aluminiumoxid, alumine, oxyde d'aluminium]}
  magnesium_hydroxide: {synonyms: [Magnesiumhydroxid, hydroxyde de magnésium]}
  manganese_dioxide: {synonyms: [MnO2, Mangandioxid, dioxyde de manganèse]}
  boric_acid: {synonyms: [H3BO3, Borsäure, acide borique], contexts: [recipe, meter, biocide]}
  borax: {synonyms: [sodium tetraborate, Natriumtetraborat, tétraborate de sodium], proxies: [boric_acid]}
  monoammonium_phosphate: {synonyms: [ammonium dihydrogen phosphate, Monoammoniumphosphat, phosphate monoammonique]}
  ammonium_polyphosphate: {synonyms: [Ammoniumpolyphosphat, polyphosphate d'ammonium]}
  calcium_phosphate: {synonyms: [Calciumphosphat, phosphate de calcium]}
  triphosphate: {synonyms: [tripolyphosphate, Triphosphat]}
  sodium_polyphosphate: {synonyms: [Natriumpolyphosphat, polyphosphate de sodium], hints: [sodium hexametaphosphate, SHMP], proxies: [triphosphate]}
  ammonia: {synonyms: [Ammoniak, ammoniac], hints: [NH3, ammonium hydroxide, Salmiakgeist, ammoniaque, ammonia water, Ammoniakwasser]}
  hydrochloric_acid: {synonyms: [Salzsäure, acide chlorhydrique]}
  sulphuric_acid: {synonyms: [H2SO4, Schwefelsäure, acide sulfurique]}
  phosphoric_acid: {synonyms: [H3PO4, Phosphorsäure, acide phosphorique]}
  hydrogen_peroxide: {synonyms: [H2O2, Wasserstoffperoxid, peroxyde d'hydrogène]}
  nitrogen: {synonyms: [Stickstoff, azote]}
  oxygen: {synonyms: [Sauerstoff, oxygène]}
  steel: {synonyms: [Stahl, acier], hints: [Stahlblech], near: [hot_rolled_steel]}
  hot_rolled_steel: {synonyms: [warmgewalzter Stahl, acier laminé à chaud], hints: [steel hot rolled, Warmband], proxies: [steel]}
  galvanised_steel: {synonyms: [verzinkter Stahl, acier galvanisé], hints: [steel hot dip galvanised, Stahl verzinkt, Stahlblech verzinkt, steel galvanised, steel sheet galvanised, steel sheet hot dip galvanised, hot dip galvanised steel, verzinktes Stahlblech, feuerverzinktes Stahlblech], proxies: [hot_rolled_steel, steel]}
  stainless_steel: {synonyms: [Edelstahl, rostfreier Stahl, acier inoxydable, inox], hints: [Edelstahlblech, chromium steel]}
  aluminium: {synonyms: [Alu], hints: [Alufolie, Aluminiumfolie, Aluminiumblech, Aluminiumpulver]}
  zinc: {synonyms: [Zink], hints: [zinc dust, Zinkstaub]}
  copper: {synonyms: [Kupfer, cuivre]}
