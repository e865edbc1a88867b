# Each dimension is named by its base unit and lists the size of every unit in base units.
# Letter case and spaces are ignored, unless that would confuse two units, as with mg and Mg.
source: SI prefixes; 1 kWh = 3.6 MJ; flow properties of the EF 3.1 reference package
dimensions:
  kg: {kg: 1, g: 1.0e-3, mg: 1.0e-6, t: 1000, tonne: 1000, tonnes: 1000, Mg: 1000}
  MJ: {MJ: 1, kJ: 1.0e-3, GJ: 1000, TJ: 1.0e+6, Wh: 3.6e-3, kWh: 3.6, MWh: 3600, GWh: 3.6e+6}
  m3: {m3: 1, l: 1.0e-3, litre: 1.0e-3, litres: 1.0e-3, hl: 0.1}
  m2: {m2: 1, ha: 1.0e+4}
  m2*a: {m2*a: 1, m2a: 1}
  km: {km: 1, m: 1.0e-3}
  tkm: {tkm: 1, t*km: 1, kgkm: 1.0e-3, kg*km: 1.0e-3}
  kBq: {kBq: 1, Bq: 1.0e-3}
  item: {item: 1}
  kg/kg: {kg/kg: 1, "%": 0.01, g/kg: 1.0e-3, mg/kg: 1.0e-6, kg/t: 1.0e-3, g/t: 1.0e-6, t/t: 1}
  kg/m3: {kg/m3: 1, g/l: 1, kg/l: 1000}

other_names: {qm: m2, items: item, item(s): item, piece: item, pieces: item, pcs: item, pcs.: item}

# The reference units of the standard flow properties, for archives that do not carry them.
flow_properties:
  93a60a56-a3c8-11da-a746-0800200b9a66: kg
  93a60a56-a3c8-11da-a746-0800200c9a66: MJ
  93a60a56-a3c8-14da-a746-0800200c9a66: MJ
  93a60a56-a3c8-22da-a746-0800200c9a66: m3
  93a60a56-a3c8-19da-a746-0800200c9a66: m2
  93a60a56-a3c8-21da-a746-0800200c9a66: m2*a
  838aaa20-0117-11db-92e3-0800200c9a66: t*km
  838aaa23-0117-11db-92e3-0800200c9a66: m
  01846770-4cfe-4a25-8ad9-919d8d378345: item
