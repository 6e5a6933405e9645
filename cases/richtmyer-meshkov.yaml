# Single-mode Richtmyer-Meshkov instability in one gas (example 8 of the paper): a shock from the
# right strikes a rippled contact.
constants: {post_u: -665/1556}
grid: {cells: [320, 80], lower: [0, 0], upper: [4, 1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 9}
initial:
  - {rho: 1.4112, u: post_u, p: 1.628}
  - {where: x < 3.2, rho: 1, p: 1}
  - {where: x < 2.9 - 0.1*sin(2*pi*(y + 0.25)), rho: 5.04, p: 1}
boundaries:
  x_low: {type: inflow, rho: 5.04, p: 1}
  x_high: {type: inflow, rho: 1.4112, u: post_u, p: 1.628}
  y: periodic
output: {every: 3}
