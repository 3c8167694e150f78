# A welded I bracket with a level top.
CSF:
  units: mm, N, t
  parameters:
    root: {value: 500, min: 200, max: 700, label: Root depth}
    tip: {value: 180, min: 100, max: 500, label: Tip depth}
    web: {value: 8, min: 4, max: 20, label: Web thickness}
  material: {E: 210000, nu: 0.3, density: 7.85e-9}
  sections:
    S0:
      z: 0
      polygons:
        steel:
          weight: 1
          shape: {type: i, b: 240, h: root, tw: web, tf: 14, at: [0, -root/2]}
    S1:
      z: 2000
      polygons:
        steel:
          weight: 1
          shape: {type: i, b: 160, h: tip, tw: web, tf: 14, at: [0, -tip/2]}
  beam:
    tip_force: [0, -120e3, 0]
