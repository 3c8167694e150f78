# The tower of the NREL 5-MW reference wind turbine
# (NREL/TP-500-38060). The density allows for paint,
# bolts, welds and flanges.
CSF:
  units: m, N, kg
  material: {E: 210 GPa, G: 80.8 GPa, density: 8500 kg/m3}
  along:
    table: [[z, D, t (mm)], [0, 6.0, 35.1], [87.6, 3.87, 24.7]]
    polygons:
      shell: {shape: {type: tube, d: D, t: t, fit: area, sides: 256}}
  beam:
    tip_mass: 350 t # rotor and nacelle
    tip_force: [800 kN, 0, 0] # rotor thrust
    gravity: [0, 0, -9.81] # acts on the tip mass too
    rotor_speed: [6.9, 12.1] # rpm, from cut-in to rated
