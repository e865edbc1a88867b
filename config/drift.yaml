# The share by which a result may move from the declared run before a finding asks for an
# explanation. It is Cradleline's own, and holds for the rulebooks that set no such limit.
limit: 0.15
