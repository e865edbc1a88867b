# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
portfolio: [portfolio.html]
foam-panel: [example-minerals/foam-panel.epd-mineral-foam.default.html, example-minerals/confidential/foam-panel.epd-mineral-foam.default.html]
eps-roof: [example-foams/eps-roof.pefcr-insulation.default.html, example-foams/confidential/eps-roof.pefcr-insulation.default.html,
  example-foams/confidential/eps-roof.pefcr-insulation.default.xlsx, example-foams/eps-roof.epd-norge-insulation.default.html,
  example-foams/confidential/eps-roof.epd-norge-insulation.default.html]
example-decor: [example-decor/pefcr-paints.xlsx]
example-foams: [example-foams/pefcr-insulation.xlsx, example-foams/epd-norge-insulation.xlsx]
example-minerals: [example-minerals/epd-mineral-foam.xlsx]
