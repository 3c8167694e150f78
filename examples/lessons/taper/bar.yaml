# A rectangle whose width and depth both change linearly.
CSF:
  units: m
  parameters:
    width: {value: 0.2, min: 0.05, max: 0.4, step: 0.01, label: Tip width (m)}
    depth: {value: 0.5, min: 0.1, max: 1.0, step: 0.01, label: Tip depth (m)}
  sections:
    S0:
      z: 0
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: 0.4, h: 1.0}}
    S1:
      z: 8
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: width, h: depth}}
