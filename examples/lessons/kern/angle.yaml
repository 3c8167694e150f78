# An angle has no axis of symmetry along x or y.
CSF:
  units: mm
  parameters:
    foot: {value: 100, min: 30, max: 200, step: 5, label: Level leg (mm)}
    wall: {value: 12, min: 5, max: 25, step: 0.5, label: Thickness (mm)}
  sections:
    S0:
      z: 0
      polygons:
        angle: {weight: 1, shape: {type: angle, b: foot, h: 150, t: wall}}
