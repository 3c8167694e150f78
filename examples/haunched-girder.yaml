# A steel girder under a concrete slab, deep at both
# supports: three sections. The slab's weight is its
# modulus over that of steel; its density is its own.
CSF:
  units: m, N, kg
  parameters:
    deep: {value: 2.2, min: 1.2, max: 3, label: Depth at the supports}
    mid: {value: 1.2, min: 0.8, max: 2.2, label: Depth at midspan}
  material: {E: 210e9, nu: 0.3, density: 7850}
  sections:
    S0:
      z: 0
      polygons: &support
        slab: &slab
          weight: 34/210
          density: 2500
          shape: {type: rectangle, b: 2.6, h: 0.25, at: [0, 0.125]}
        girder:
          weight: 1
          shape: {type: i, b: 0.6, h: deep, tw: 0.02, tf: 0.04, at: [0, -deep/2]}
    S1:
      z: 15
      polygons:
        slab: *slab
        girder:
          weight: 1
          shape: {type: i, b: 0.6, h: mid, tw: 0.02, tf: 0.04, at: [0, -mid/2]}
    S2:
      z: 30
      polygons: *support
  beam:
    supports: [fixed, fixed]
    uniform_load: [0, -35e3, 0]
    gravity: [0, -9.81, 0]
