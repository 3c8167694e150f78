# A square tube. The tag asks for Bredt's estimate beside the true torsion constant.
CSF:
  units: cm
  parameters:
    wall: {value: 1, min: 0.2, max: 9, step: 0.1, label: Wall (cm)}
  torsion: {tolerance: 1e-4}
  sections:
    S0:
      z: 0
      polygons:
        tube@cell: {weight: 1, shape: {type: box, b: 20, h: 20, t: wall}}
