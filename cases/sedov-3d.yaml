# Sedov's spherical blast: unit energy in the one central cell (or the central eight, if the cell
# counts are even) of a cold gas. The exact shock has radius 1.033 t^(2/5).
define:
  share: (1 - abs(x)/dx)*(1 - abs(y)/dy)*(1 - abs(z)/dz)
grid: {cells: [65, 65, 65], lower: [-1.2, -1.2, -1.2], upper: [1.2, 1.2, 1.2]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 1}
initial:
  - {rho: 1, p: 1e-8}
  - where: abs(x) < 0.75*dx && abs(y) < 0.75*dy && abs(z) < 0.75*dz
    rho: 1
    p: 0.4*share/(dx*dy*dz)
boundaries: {x: slip, y: slip, z: slip}
output: {every: 0.25}
