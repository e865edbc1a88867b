# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
{0001_initial.sql: 29bdfe1800e772bd4803977e18f04894db6c8db34ce2858e33d7de9239e8de25, 0002_kept_inputs.sql: e6c9adc9225c90cf3d14eafe3daa87b5221a0f94140b42772318f0a7993f9465,
  0003_company_files.sql: a0e6605bc4e5fc6b8328d65b4e88c597d3af79363c8dcb76f0d232708b1a7ec7}
