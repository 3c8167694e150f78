# A bar whose top is turned against its base. Vertices
# move in straight lines, not along helices, so the
# section is smallest halfway.
CSF:
  units: m, N, kg
  parameters:
    twist: {value: 70, min: 0, max: 150, label: Twist in degrees}
  material: {E: 70e9, nu: 0.33, density: 2700}
  sections:
    S0:
      z: 0
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: 0.6, h: 0.2}}
    S1:
      z: 3
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: 0.6, h: 0.2, rotate: twist}}
  beam:
    tip_force: [0, -20e3, 0]
