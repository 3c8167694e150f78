# A hollow concrete pile with eight bundles of bars. Its cover is damaged around z = 9.
CSF:
  units: m
  parameters:
    bore: {value: 0.5, min: 0.1, max: 0.7, step: 0.01, label: Bore (m)}
    bars: {value: 5, min: 1, max: 60, step: 0.5, label: Each bundle (cm²)}
    loss: {value: 0.25, min: 0, max: 0.9, step: 0.01, label: Loss in the cover}
  material: {E: 35e9, nu: 0.2, density: 2400}
  sections:
    S0:
      z: 0
      polygons: &concrete
        cover: {weight: 1, shape: {type: circle, d: 1.0, sides: 64}}
        core: {weight: 1, shape: {type: circle, d: 0.88, sides: 64}}
        bore: {weight: 0, shape: {type: circle, d: bore, sides: 64}}
      fibers: &steel
        e: {at: [0.4, 0], area: bars/1e4, weight: 6, density: 7850}
        n: {at: [0, 0.4], area: bars/1e4, weight: 6, density: 7850}
        w: {at: [-0.4, 0], area: bars/1e4, weight: 6, density: 7850}
        s: {at: [0, -0.4], area: bars/1e4, weight: 6, density: 7850}
        ne: {at: [0.283, 0.283], area: bars/1e4, weight: 6, density: 7850}
        nw: {at: [-0.283, 0.283], area: bars/1e4, weight: 6, density: 7850}
        sw: {at: [-0.283, -0.283], area: bars/1e4, weight: 6, density: 7850}
        se: {at: [0.283, -0.283], area: bars/1e4, weight: 6, density: 7850}
    S1: {z: 12, polygons: *concrete, fibers: *steel}
  weight_laws:
    - 'cover: 1 - loss * exp(-((z - 9) / 1.2)**2)'
