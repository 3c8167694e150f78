# The tower of the NREL 5-MW reference wind turbine (NREL/TP-500-38060).
CSF:
  units: m, N, kg
  parameters:
    base: {value: 6.0, min: 4, max: 8, step: 0.05, label: Base diameter (m)}
    wall: {value: 35.1, min: 20, max: 50, step: 0.1, label: Base wall (mm)}
  material: {E: 210e9, G: 80.8e9, density: 8500}
  sections:
    S0:
      z: 0
      polygons:
        shell: {weight: 1, shape: {type: tube, d: base, t: wall/1000, sides: 512}}
    S1:
      z: 87.6
      polygons:
        shell: {weight: 1, shape: {type: tube, d: 3.87, t: 0.0247, sides: 512}}
  beam:
    tip_mass: 350e3 # rotor and nacelle
