# A welded rafter whose web deepens towards the knee. Raise its brace to the compressed top flange, and it buckles later.
CSF:
  units: mm, kN, t
  parameters: {knee: {value: 900 mm, min: 400 mm, max: 1200 mm, label: Depth at the knee}, brace: {value: 0, min: 0, max: 1, step: 0.05, label: Brace level}}
  material: {E: 210 GPa, nu: 0.3, density: 7850 kg/m3, strength: 355 MPa}
  along:
    z: [0, 9 m]
    polygons:
      rafter:
        shape: {type: i, h: 400 + (knee - 400)*t, tw: 8, b_top: 250, tf_top: 16, b_bottom: 200, tf_bottom: 12, anchor: top}
  beam:
    supports: [{z: 0, type: pinned}, {z: 2.7 m, hold: [ux], at: [0, (brace - 1)*(0.7*400 + 0.3*knee)]}, {z: 9 m, type: fixed}]
    uniform_load: [0, -20 kN/m, 0]
    gravity: [0, -9.81 m/s2, 0]
    shear: true
