# The tower of the NREL 5-MW reference wind turbine
# (NREL/TP-500-38060). The density allows for paint,
# bolts, welds and flanges.
CSF:
  units: m, N, kg
  material: {E: 210e9, G: 80.8e9, density: 8500}
  sections:
    S0:
      z: 0
      polygons:
        shell:
          weight: 1
          shape: {type: tube, d: 6.0, t: 0.0351, sides: 512}
    S1:
      z: 87.6
      polygons:
        shell:
          weight: 1
          shape: {type: tube, d: 3.87, t: 0.0247, sides: 512}
  beam:
    tip_mass: 350000 # rotor and nacelle
    tip_force: [800e3, 0, 0] # rotor thrust
    gravity: [0, 0, -9.81] # acts on the tip mass too
