# The viscous shock tube at Re 200, which has a grid-converged solution: Zhou, Xu and Liu,
# Phys. Fluids 30, 016102 (2018). The top is the tube's plane of symmetry.
constants: {re: 200}
grid: {cells: [500, 250], lower: [0, 0], upper: [1, 0.5]}
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: 1/re, prandtl: 0.73}
time: {end: 1}
initial:
  - {rho: 1.2, p: 1.2/1.4}
  - {where: x < 0.5, rho: 120, p: 120/1.4}
boundaries: {x: noslip, y_low: noslip, y_high: slip}
output: {every: 0.25}
