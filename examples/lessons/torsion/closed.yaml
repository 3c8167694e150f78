# A square tube. The tag asks for Bredt's estimate beside the true torsion constant.
CSF:
  units: mm
  parameters:
    wall: {value: 10, min: 2, max: 90, step: 1, label: Wall thickness}
  sections:
    S0:
      z: 0
      polygons:
        tube@cell: {weight: 1, shape: {type: box, b: 200, h: 200, t: wall}}
