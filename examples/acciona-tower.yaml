# A 120 m concrete wind tower with the proportions of
# Acciona's, as 40-sided rings. The hole is a polygon
# of weight 0. The material and the loads are
# illustrative.
CSF:
  units: m, N, kg
  material: {E: 37e9, nu: 0.2, density: 2500}
  sections:
    S0:
      z: 0
      polygons:
        concrete: {weight: 1, shape: {type: circle, d: 13, sides: 40}}
        hole: {weight: 0, shape: {type: circle, d: 13 - 2*0.8, sides: 40}}
    S1:
      z: 120
      polygons:
        concrete: {weight: 1, shape: {type: circle, d: 4, sides: 40}}
        hole: {weight: 0, shape: {type: circle, d: 4 - 2*0.25, sides: 40}}
  beam:
    tip_force: [900e3, 0, 0]
    gravity: [0, 0, -9.81]
