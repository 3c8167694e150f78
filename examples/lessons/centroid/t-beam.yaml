# A concrete T-beam with a level top, pushed along z at the centroid of its tip.
CSF:
  units: m
  parameters:
    web: {value: 0.3, min: 0.1, max: 1.2, step: 0.05, label: Web depth at the tip (m)}
    drop: {value: 0, min: 0, max: 0.6, step: 0.005, label: Lower the tip by (m)}
  material: {E: 30e9, nu: 0.2}
  sections:
    S0:
      z: 0
      polygons:
        flange: {weight: 1, shape: {type: rectangle, b: 1.2, h: 0.15, at: [0, 0.075]}}
        web: {weight: 1, shape: {type: rectangle, b: 0.3, h: 1.2, at: [0, -0.6]}}
    S1:
      z: 6
      polygons:
        flange: {weight: 1, shape: {type: rectangle, b: 1.2, h: 0.15, at: [0, 0.075 - drop]}}
        web: {weight: 1, shape: {type: rectangle, b: 0.3, h: web, at: [0, -web/2 - drop]}}
  beam:
    tip_force: [0, 0, -1000e3]
