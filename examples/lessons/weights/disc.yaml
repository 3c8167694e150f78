# The pile without its bore, for comparison.
CSF:
  units: m
  sections:
    S0:
      z: 0
      polygons:
        concrete: {weight: 1, shape: {type: circle, d: 1}}
