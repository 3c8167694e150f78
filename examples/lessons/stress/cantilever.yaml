# A timber cantilever under a tip load.
CSF:
  units: m, N, kg
  parameters:
    root: {value: 0.8, min: 0.4, max: 1.0, step: 0.005, label: Root depth (m)}
    tip: {value: 0.2, min: 0.1, max: 1.0, step: 0.005, label: Tip depth (m)}
    width: {value: 0.2, min: 0, max: 0.2, step: 0.005, label: Tip width (m)}
  material: {E: 11e9, G: 0.7e9, density: 450}
  sections:
    S0:
      z: 0
      polygons:
        beam: {weight: 1, shape: {type: rectangle, b: 0.2, h: root}}
    S1:
      z: 6
      polygons:
        beam:
          weight: 1
          vertices: [[-width/2, -tip/2], [width/2, -tip/2], [width/2, tip/2], [-width/2, tip/2]]
  beam:
    tip_force: [0, -24e3, 0]
