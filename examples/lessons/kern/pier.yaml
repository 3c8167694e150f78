# A masonry pier under 1000 kN, which acts at (ex, ey).
CSF:
  units: m
  parameters:
    ex: {value: 0.2, min: -0.4, max: 0.4, step: 0.005, label: Offset in x (m)}
    ey: {value: 0.3, min: -0.6, max: 0.6, step: 0.005, label: Offset in y (m)}
  material: {E: 10e9, nu: 0.2}
  sections:
    S0:
      z: 0
      polygons: &pier
        pier: {weight: 1, shape: {type: rectangle, b: 1.2, h: 1.8}}
    S1: {z: 3, polygons: *pier}
  beam:
    tip_force: [0, 0, -1e6]
    tip_moment: [-1e6*ey, 1e6*ex, 0]
