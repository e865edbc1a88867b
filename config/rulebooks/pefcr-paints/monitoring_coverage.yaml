# The numeric columns of `paint_tests` that have no plausible range, each with the reason.
without_range:
  paint_tests.wet_scrub_cycles: It is 200 or 40, and anything else is an error
  paint_tests.wet_scrub_class: &a_class It is a class on a fixed scale, and anything off the scale is an error
  paint_tests.blistering: *a_class
  paint_tests.cracking: *a_class
  paint_tests.flaking: *a_class
  paint_tests.chalking: *a_class
