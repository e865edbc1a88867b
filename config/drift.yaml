# The share by which a result may move from the declared run before a finding asks for an
# explanation. It is Cradleline's own, and holds for the rulebooks that set no such limit.
limit: 0.15
# The move of a module or stage is judged against its own value, or against this share of the sum
# of all stages if it is smaller. A tiny stage would otherwise hold back every run. Cradleline's own.
smallest_stage: 0.05
# The table `changes` lists modules and stages that have moved against each other where the total
# has moved by at most this share of what has shifted. Cradleline's own.
hidden_shift: 0.01
