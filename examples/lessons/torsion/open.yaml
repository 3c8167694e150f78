# The same tube with a slit 2 mm wide. The tag asks for the thin-strip estimate.
CSF:
  units: cm
  parameters:
    wall: {value: 1, min: 0.2, max: 9, step: 0.1, label: Wall (cm)}
  torsion: {wall_thickness: rectangle, tolerance: 1e-4}
  sections:
    S0:
      z: 0
      polygons:
        tube@wall:
          weight: 1
          vertices:
            - [10, 0.1]
            - [10, 10]
            - [-10, 10]
            - [-10, -10]
            - [10, -10]
            - [10, -0.1]
            - [10 - wall, -0.1]
            - [10 - wall, wall - 10]
            - [wall - 10, wall - 10]
            - [wall - 10, 10 - wall]
            - [10 - wall, 10 - wall]
            - [10 - wall, 0.1]
