# The same tube with a slit 2 mm wide. The tag asks for the thin-strip estimate.
CSF:
  units: mm
  parameters:
    wall: {value: 10, min: 2, max: 90, step: 1, label: Wall thickness}
  torsion: {wall_thickness: rectangle}
  sections:
    S0:
      z: 0
      polygons:
        tube@wall:
          weight: 1
          vertices:
            - [100, 1]
            - [100, 100]
            - [-100, 100]
            - [-100, -100]
            - [100, -100]
            - [100, -1]
            - [100 - wall, -1]
            - [100 - wall, wall - 100]
            - [wall - 100, wall - 100]
            - [wall - 100, 100 - wall]
            - [100 - wall, 100 - wall]
            - [100 - wall, 1]
