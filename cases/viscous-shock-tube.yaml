# Daru and Tenaud's viscous shock tube at Re 1000 (example 1 of the paper): the reflected shock
# meets the boundary layer that it left behind. The top is the tube's plane of symmetry.
constants: {re: 1000}
grid: {cells: [1280, 640], lower: [0, 0], upper: [1, 0.5]}
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: 1/re, prandtl: 0.73}
time: {end: 1}
initial:
  - {rho: 1.2, p: 1.2/1.4}
  - {where: x < 0.5, rho: 120, p: 120/1.4}
boundaries: {x: noslip, y_low: noslip, y_high: slip}
output: {every: 0.25}
