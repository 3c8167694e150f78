# A hollow concrete pier with bundles of bars as point
# fibres. A weight is a ratio of moduli. A fibre
# replaces the concrete at its point.
CSF:
  units: m, N, kg
  parameters:
    n: {value: 6, min: 5, max: 15, label: Modular ratio}
    As: {value: 0.008, min: 0.001, max: 0.02, label: Area of a bundle}
  material: {E: 34e9, nu: 0.2, density: 2400}
  sections:
    S0:
      z: 0
      polygons:
        concrete: {weight: 1, shape: {type: rectangle, b: 4, h: 2.4, r: 0.3}}
        void: {weight: 0, shape: {type: rectangle, b: 3, h: 1.4}}
      fibers:
        sw: {at: [-1.75, -1], area: As, weight: n, density: 7850}
        s: {at: [0, -1.05], area: As, weight: n, density: 7850}
        se: {at: [1.75, -1], area: As, weight: n, density: 7850}
        ne: {at: [1.75, 1], area: As, weight: n, density: 7850}
        n: {at: [0, 1.05], area: As, weight: n, density: 7850}
        nw: {at: [-1.75, 1], area: As, weight: n, density: 7850}
    S1:
      z: 24
      polygons:
        concrete: {weight: 1, shape: {type: rectangle, b: 2.8, h: 1.8, r: 0.3}}
        void: {weight: 0, shape: {type: rectangle, b: 2, h: 1}}
      fibers:
        sw: {at: [-1.15, -0.7], area: As/2, weight: n}
        s: {at: [0, -0.75], area: As/2, weight: n}
        se: {at: [1.15, -0.7], area: As/2, weight: n}
        ne: {at: [1.15, 0.7], area: As/2, weight: n}
        n: {at: [0, 0.75], area: As/2, weight: n}
        nw: {at: [-1.15, 0.7], area: As/2, weight: n}
  beam:
    tip_force: [0, 250e3, -12e6]
    gravity: [0, 0, -9.81]
