# A twisted bar. Vertices move in straight lines, not
# along helices, so the twist is divided into steps
# small enough to keep the area.
CSF:
  units: m, N, kg
  parameters:
    twist: {value: 70, min: 0, max: 105, label: Twist in degrees}
    b: 0.6
    h: 0.2
  material: {E: 70e9, nu: 0.33, density: 2700}
  sections:
    S0:
      z: 0
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h}}
    S1:
      z: 0.5
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h, rotate: twist/7}}
    S2:
      z: 1
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h, rotate: twist*2/7}}
    S3:
      z: 1.5
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h, rotate: twist*3/7}}
    S4:
      z: 2
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h, rotate: twist*4/7}}
    S5:
      z: 2.5
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h, rotate: twist*5/7}}
    S6:
      z: 3
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h, rotate: twist*6/7}}
    S7:
      z: 3.5
      polygons:
        bar: {weight: 1, shape: {type: rectangle, b: b, h: h, rotate: twist}}
  beam:
    tip_force: [0, -20e3, 0]
