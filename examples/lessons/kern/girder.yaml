# An I-section of three plates. With a wide web it is a rectangle.
CSF:
  units: mm
  parameters:
    web: {value: 8, min: 4, max: 200, step: 2, label: Web thickness (mm)}
    top: {value: 16, min: 4, max: 60, step: 2, label: Top flange (mm)}
    bottom: {value: 16, min: 4, max: 60, step: 2, label: Bottom flange (mm)}
  sections:
    S0:
      z: 0
      polygons:
        upper: {weight: 1, shape: {type: rectangle, b: 200, h: top, at: [0, 200 - top/2]}}
        web: {weight: 1, shape: {type: rectangle, b: web, h: 400 - top - bottom, at: [0, (bottom - top)/2]}}
        lower: {weight: 1, shape: {type: rectangle, b: 200, h: bottom, at: [0, bottom/2 - 200]}}
