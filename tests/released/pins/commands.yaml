# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
cradleline:
  --version: {default: false, takes_value: false}
cradleline init:
  argument 1: {required: true, shown_as: DIR}
  --example: {default: false, takes_value: false}
  --products: {default: null, takes_value: true}
  --questionnaire: {default: false, takes_value: false}
cradleline check:
  argument 1: {required: true, shown_as: STUDY}
  --out: {default: null, takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline datasets:
  argument 1: {required: true, shown_as: STUDY}
  argument 2: {default: null, repeats: true, shown_as: '[WORDS]...'}
  --company: {default: null, takes_value: true}
  --limit: {default: 20, takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline monitor:
  argument 1: {required: true, shown_as: STUDY}
  --workdir: {default: null, takes_value: true}
  --direct: {default: false, takes_value: false}
cradleline run:
  argument 1: {required: true, shown_as: STUDY}
  --workdir: {default: null, takes_value: true}
  --direct: {default: false, takes_value: false}
  --scheduler: {default: null, takes_value: true}
cradleline serve:
  argument 1: {required: true, shown_as: STUDY}
  --workdir: {default: null, takes_value: true}
  --port: {default: 4200, takes_value: true}
  --scheduler: {default: null, takes_value: true}
cradleline explain:
  argument 1: {required: true, shown_as: STUDY}
  argument 2: {required: true, shown_as: PRODUCT}
  --indicator: {default: single_score, takes_value: true}
  --figure: {default: value, takes_value: true}
  --scope: {default: total, takes_value: true}
  --stage: {default: null, takes_value: true}
  --module: {default: null, takes_value: true}
  --part: {default: null, takes_value: true}
  --savings: {default: false, takes_value: false}
  --rulebook: {default: null, takes_value: true}
  --variant: {default: default, takes_value: true}
  --company: {default: null, takes_value: true}
  --limit: {default: 15, takes_value: true}
  --run: {default: latest, takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline report:
  argument 1: {required: true, shown_as: STUDY}
  --out: {default: null, takes_value: true}
  --company: {default: null, takes_value: true}
  --product: {default: null, takes_value: true}
  --variant: {default: default, takes_value: true}
  --run: {default: latest, takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline export:
  argument 1: {required: true, shown_as: STUDY}
  --out: {default: null, takes_value: true}
  --company: {default: null, takes_value: true}
  --product: {default: null, takes_value: true}
  --variant: {default: default, takes_value: true}
  --datasets: {default: false, takes_value: false}
  --average: {default: null, takes_value: true}
  --release: {default: null, takes_value: true}
  --run: {default: latest, takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline release:
  argument 1: {required: true, shown_as: STUDY}
  --run: {default: latest, takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline runs:
  argument 1: {required: true, shown_as: STUDY}
  --workdir: {default: null, takes_value: true}
cradleline diff:
  argument 1: {required: true, shown_as: STUDY}
  argument 2: {default: null, shown_as: '[FROM]'}
  argument 3: {default: latest, shown_as: '[TO]'}
  --company: {default: null, takes_value: true}
  --product: {default: null, takes_value: true}
  --indicator: {default: null, takes_value: true}
  --limit: {default: 5, takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline approve:
  argument 1: {required: true, shown_as: STUDY}
  --run: {default: null, takes_value: true}
  --note: {default: '', takes_value: true}
  --workdir: {default: null, takes_value: true}
cradleline pin:
  argument 1: {required: true, shown_as: STUDY}
  --run: {default: latest, takes_value: true}
  --note: {default: '', takes_value: true}
  --remove: {default: false, takes_value: false}
  --workdir: {default: null, takes_value: true}
cradleline verify:
  argument 1: {required: true, shown_as: STUDY}
  --run: {default: latest, takes_value: true}
  --replay: {default: false, takes_value: false}
  --workdir: {default: null, takes_value: true}
cradleline prune:
  argument 1: {required: true, shown_as: STUDY}
  --keep: {required: true, takes_value: true}
  --workdir: {default: null, takes_value: true}
