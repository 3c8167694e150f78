# A timber cantilever under a tip load. The lesson cuts it into N prisms, or samples it at N stations.
CSF:
  units: m, N, kg
  parameters:
    tip: {value: 0.2, min: 0.1, max: 0.8, step: 0.02, label: Tip depth (m)}
    N: {value: 4, min: 2, max: 24, step: 1, label: Sections N}
  material: {E: 11e9, G: 0.7e9, density: 450}
  sections:
    S0:
      z: 0
      polygons:
        beam: {weight: 1, shape: {type: rectangle, b: 0.2, h: 0.8}}
    S1:
      z: 6
      polygons:
        beam: {weight: 1, shape: {type: rectangle, b: 0.2, h: tip}}
  beam:
    tip_force: [0, -24e3, 0]
