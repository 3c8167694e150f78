# Change the weight of the centre:
# 0 is a hole, and 6 is steel.
CSF:
  units: m
  sections:
    S0:
      z: 0
      polygons:
        concrete:
          weight: 1
          shape: {type: circle, d: 1}
        centre:
          weight: 0
          shape: {type: circle, d: 0.5}
