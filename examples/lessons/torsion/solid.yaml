# The tube filled in. As a strip it is as thick as it is long.
CSF:
  units: cm
  torsion: {tolerance: 1e-4}
  sections:
    S0:
      z: 0
      polygons:
        bar@wall@t=20: {weight: 1, shape: {type: rectangle, b: 20, h: 20}}
