# The names under which openEPD and LCAx hold the methods, indicators and units of methods/.

openepd:
  source: The Python package openepd 8.0.0, openepd.model.lcia
  version: "0.1"
  # EN 15804+A1 takes its factors from CML-IA of October 2012.
  methods: {en15804-a1: CML 2012, en15804-a2-ef-3.0: EF 3.0, en15804-a2-ef-3.1: EF 3.1}
  impacts:
    GWP: gwp
    GWP-total: gwp
    GWP-fossil: gwp-fossil
    GWP-biogenic: gwp-biogenic
    GWP-luluc: gwp-luluc
    GWP-GHG: GWP_GHG
    ODP: odp
    AP: ap
    EP: ep
    EP-freshwater: ep-fresh
    EP-marine: ep-marine
    EP-terrestrial: ep-terr
    POCP: pocp
    ADPE: ADP-mineral
    ADPF: ADP-fossil
    WDP: WDP
    PM: PM
    IRP: IRP
    ETP-fw: ETP-fw
    HTP-c: HTP-c
    HTP-nc: HTP-nc
    SQP: SQP
  resource_uses:
    {PERE: pere, PERM: perm, PERT: pert, PENRE: penre, PENRM: penrm, PENRT: penrt,
     SM: sm, RSF: rsf, NRSF: nrsf, FW: fw}
  output_flows: {HWD: hwd, NHWD: nhwd, RWD: rwd, CRU: cru, MFR: mfr, MER: mer, EEE: ee, EET: eh}
  units:
    MJ: MJ
    kg: kg
    m3: m3
    kg CO2 eq: kgCO2e
    kg CFC-11 eq: kgCFC11e
    kg SO2 eq: kgSO2e
    kg PO4 eq: kgPO4e
    kg Sb eq: kgSbe
    mol H+ eq: molHe
    kg N eq: kgNe
    mol N eq: molNe
    kg NMVOC eq: kgNMVOCe
    m3 world eq: m3AWARE
    disease incidence: AnnualPerCapita
    kBq U235 eq: kBqU235e
    CTUe: CTUe
    CTUh: CTUh
    pt: Point
    # The package lacks these two. They are Cradleline's own spellings, after its pattern.
    kg P eq: kgPe
    kg C2H4 eq: kgC2H4e
  # The indicators whose field openEPD defines in another unit than the method's.
  expects_other_unit:
    en15804-a1: {EP: kg N eq, POCP: kg O3 eq or kg NMVOC eq}
    en15804-a2-ef-3.0: {EP-freshwater: kg PO4 eq}
    en15804-a2-ef-3.1: {EP-freshwater: kg PO4 eq}

lcax:
  source: The Python package lcax 3.8.0, Standard and ImpactCategoryKey
  standards: {en15804-a1: en15804a1, en15804-a2-ef-3.0: en15804a2, en15804-a2-ef-3.1: en15804a2}
  indicators:
    {GWP: gwp, GWP-total: gwp, GWP-fossil: gwp_fos, GWP-biogenic: gwp_bio, GWP-luluc: gwp_lul,
     ODP: odp, AP: ap, EP: ep, EP-freshwater: ep_fw, EP-marine: ep_mar, EP-terrestrial: ep_ter,
     POCP: pocp, ADPE: adpe, ADPF: adpf, WDP: wdp, PM: pm, IRP: irp, ETP-fw: etp_fw, HTP-c: htp_c,
     HTP-nc: htp_nc, SQP: sqp, PERE: pere, PERM: perm, PERT: pert, PENRE: penre, PENRM: penrm,
     PENRT: penrt, SM: sm, RSF: rsf, NRSF: nrsf, FW: fw, HWD: hwd, NHWD: nhwd, RWD: rwd, CRU: cru,
     MFR: mrf, MER: mer, EEE: eee, EET: eet}
