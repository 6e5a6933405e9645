# Sedov's cylindrical blast: unit energy in the one central cell (or the central four, if the cell
# counts are even) of a cold gas. The exact shock has radius 1.004 t^(1/2).
define:
  share: (1 - abs(x)/dx)*(1 - abs(y)/dy)
grid: {cells: [241, 241], lower: [-1.2, -1.2], upper: [1.2, 1.2]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 1}
initial:
  - {rho: 1, p: 1e-8}
  - {where: abs(x) < 0.75*dx && abs(y) < 0.75*dy, rho: 1, p: 0.4*share/(dx*dy)}
boundaries: {x: slip, y: slip}
output: {every: 0.25}
