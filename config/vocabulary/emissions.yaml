# Emissions, land and biocidal substances. docs/reference/vocabulary.md explains the fields.
#
# A bare name is a synonym of an emission only where no plant buys that substance and it has one
# origin and one compartment. So "NOx" is one, but "CO2" and "pentane" are none.
labelled: model-labelled
emission:
  co2_fossil_to_air: {name: Fossil carbon dioxide to air, synonyms: [fossil CO2, CO2 fossil, fossiles CO2, CO2 fossile, carbon dioxide (fossil)], hints: [CO2, carbon dioxide, Kohlendioxid, dioxyde de carbone]}
  co2_biogenic_to_air: {name: Biogenic carbon dioxide to air, synonyms: [biogenic CO2, CO2 biogenic, biogenes CO2, CO2 biogen, CO2 biogénique]}
  co2_luluc_to_air: {name: Carbon dioxide from land use change to air}
  ch4_fossil_to_air: {name: Fossil methane to air, hints: [CH4, methane, Methan]}
  ch4_biogenic_to_air: {name: Biogenic methane to air}
  co_fossil_to_air: {name: Fossil carbon monoxide to air, hints: [CO, carbon monoxide, Kohlenmonoxid, monoxyde de carbone]}
  co_biogenic_to_air: {name: Biogenic carbon monoxide to air}
  n2o_to_air: {name: Nitrous oxide to air, synonyms: [N2O, nitrous oxide, Lachgas, protoxyde d'azote]}
  nmvoc_to_air: {name: Non-methane volatile organic compounds to air, synonyms: [NMVOC, NMVOC emissions, NMVOC-Emissionen, COVNM]}
  voc_to_air: {name: Volatile organic compounds to air, synonyms: [VOC, VOC emissions, volatile organic compounds, VOC-Emissionen, flüchtige organische Verbindungen, COV, composés organiques volatils]}
  pentane_to_air: {synonyms: [pentane emissions, Pentanemissionen, émissions de pentane]}
  isopentane_to_air: {synonyms: [isopentane emissions]}
  cyclopentane_to_air: {synonyms: [cyclopentane emissions]}
  nox_to_air: {name: Nitrogen oxides to air, synonyms: [NOx, NOx emissions, nitrogen oxides, Stickoxide, Stickstoffoxide, oxydes d'azote]}
  no2_to_air: {name: Nitrogen dioxide to air, synonyms: [NO2, nitrogen dioxide, Stickstoffdioxid, dioxyde d'azote]}
  so2_to_air: {name: Sulphur dioxide to air, synonyms: [SO2, SO2 emissions, sulphur dioxide, Schwefeldioxid, dioxyde de soufre]}
  sox_to_air: {name: Sulphur oxides to air, synonyms: [SOx, sulphur oxides, Schwefeloxide, oxydes de soufre]}
  pm2_5_to_air: {name: Particles up to 2.5 µm to air, synonyms: [PM2.5, Feinstaub PM2.5]}
  pm10_to_air: {name: Particles up to 10 µm to air, synonyms: [PM10, Feinstaub PM10], hints: [Feinstaub]}
  pm2_5_to_10_to_air: {name: Particles of 2.5 to 10 µm to air}
  pm_over_10_to_air: {name: Particles over 10 µm to air}
  particulates_to_air: {synonyms: [dust to air, dust emissions, Staubemissionen, Gesamtstaub], hints: [dust, Staub, poussières, particles]}
  ammonia_to_air: {synonyms: [NH3 to air, ammonia emissions, Ammoniakemissionen]}
  formaldehyde_to_air: {synonyms: [formaldehyde emissions, Formaldehydemissionen]}
  phenol_to_air: {}
  hcl_to_air: {name: Hydrogen chloride to air}
  hf_to_air: {name: Hydrogen fluoride to air}
  h2s_to_air: {name: Hydrogen sulphide to air, synonyms: [H2S, Schwefelwasserstoff]}
  water_vapour_to_air: {hints: [water vapour, Wasserdampf, vapeur d'eau]}
  water_to_air: {}
  water_to_water: {}
  acetaldehyde_to_air: {}
  acetone_to_air: {}
  chloride_to_air: {}
  ethanol_to_air: {}
  fluoride_to_air: {}
  fluorine_to_air: {}
  methanol_to_air: {}
  amino_compounds_to_air: {}
  dimethyl_ether_to_air: {}
  heavy_metals_to_air: {}
  cod_to_water: {name: Chemical oxygen demand to water, synonyms: [COD, chemical oxygen demand, CSB, chemischer Sauerstoffbedarf, DCO, demande chimique en oxygène]}
  bod_to_water: {name: Biological oxygen demand to water, synonyms: [BOD, BOD5, biological oxygen demand, biochemical oxygen demand, BSB, BSB5, DBO, DBO5]}
  phenol_to_water: {}
  formaldehyde_to_water: {}
  hydrocarbons_to_water: {}
  suspended_solids_to_water: {synonyms: [suspended solids, TSS, abfiltrierbare Stoffe, matières en suspension]}

resource:
  co2_biogenic_from_air: {name: Biogenic carbon dioxide from air}
  co2_luluc_from_air: {name: Carbon dioxide from air through land use change}
  occupation_industrial: {name: Occupation of industrial land}
  transformation_from_industrial: {name: Transformation from industrial land}
  transformation_to_industrial: {name: Transformation to industrial land}
  transformation_from_unspecified: {name: Transformation from unspecified land}
  transformation_to_road: {name: Transformation to road}

# Each is emitted as the activity <substance>_to_water.
substance:
  bit: {name: Benzisothiazolinone, synonyms: ["1,2-benzisothiazolin-3-one", "1,2-benzisothiazol-3(2H)-one", Benzisothiazolinon, "1,2-Benzisothiazol-3(2H)-on", "1,2-Benzisothiazolin-3-on", benzoisothiazolinone]}
  mit: {name: Methylisothiazolinone, synonyms: [2-methyl-2H-isothiazol-3-one, 2-methyl-4-isothiazolin-3-one, 2-methylisothiazol-3(2H)-one, Methylisothiazolinon, 2-Methyl-2H-isothiazol-3-on]}
  cmit: {name: Chloromethylisothiazolinone, synonyms: [CIT, methylchloroisothiazolinone, 5-chloro-2-methyl-2H-isothiazol-3-one, 5-chloro-2-methyl-4-isothiazolin-3-one, Chlormethylisothiazolinon, Methylchlorisothiazolinon]}
  cmit_mit: {name: Mixture of CMIT and MIT, synonyms: [CIT/MIT, CMIT/MIT (3:1), CIT/MIT (3:1), C(M)IT/MIT (3:1)], proxies: [cmit, mit]}
  oit: {name: Octylisothiazolinone, synonyms: [octhilinone, 2-octyl-2H-isothiazol-3-one, 2-octyl-3(2H)-isothiazolone, Octylisothiazolinon, 2-Octyl-2H-isothiazol-3-on]}
  dcoit: {name: Dichlorooctylisothiazolinone, synonyms: ["4,5-dichloro-2-octyl-2H-isothiazol-3-one", Dichloroctylisothiazolinon]}
  bbit: {name: Butylbenzisothiazolinone, synonyms: ["2-butyl-1,2-benzisothiazolin-3-one", Butylbenzisothiazolinon]}
  ipbc: {name: Iodopropynyl butylcarbamate, synonyms: [3-iodo-2-propynyl butylcarbamate, iodocarb, Iodpropinylbutylcarbamat, 3-Iod-2-propinylbutylcarbamat, butylcarbamate d'iodopropynyle]}
  terbutryn: {synonyms: [terbutryne]}
  zinc_pyrithione: {synonyms: [ZPT, ZnPT, pyrithione zinc, Zinkpyrithion, Pyrithion-Zink, pyrithione de zinc]}
  sodium_pyrithione: {synonyms: [NaPT, pyrithione sodium, Natriumpyrithion, pyrithione de sodium, sodium 1-oxidopyridine-2-thione]}
  bronopol: {synonyms: ["2-bromo-2-nitropropane-1,3-diol", "2-bromo-2-nitro-1,3-propanediol"]}
  dbnpa: {name: Dibromonitrilopropionamide, synonyms: ["2,2-dibromo-2-cyanoacetamide", "2,2-dibromo-3-nitrilopropionamide"]}
  diuron: {synonyms: [DCMU]}
  isoproturon: {}
  carbendazim: {synonyms: [carbendazime]}
  cybutryne: {synonyms: [Cybutryn, Irgarol]}
  propiconazole: {synonyms: [Propiconazol]}
  tebuconazole: {synonyms: [Tebuconazol]}
  thiabendazole: {synonyms: [Thiabendazol]}
  permethrin: {synonyms: [perméthrine]}
  chlorothalonil: {synonyms: [Chlorthalonil]}
  glutaraldehyde: {synonyms: [glutaral, Glutaraldehyd]}
  phenoxyethanol: {synonyms: [2-phenoxyethanol]}
