# Quirk's odd-even test: a Mach 6 shock runs down a duct, aligned with the grid. Quirk ripples the
# grid; here the density of one column of cells alternates from row to row instead. A solver free of
# the instability keeps the shock plane and v near the size of the seed. Compare
# --set scheme.convective=mig4.
constants: {seed: 1e-6, post_rho: 1.4*216/41, post_u: 175/36, post_p: 251/6}
grid: {cells: [800, 20], lower: [0, 0], upper: [800, 20]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 100}
initial:
  - {rho: 1.4, p: 1}
  - {where: x >= 20 && x < 20 + dx, rho: 1.4*(1 + seed*sin(pi*y/dy)), p: 1}
  - {where: x < 10, rho: post_rho, u: post_u, p: post_p}
boundaries:
  x_low: {type: inflow, rho: post_rho, u: post_u, p: post_p}
  x_high: outflow
  y: slip
output: {every: 10}
