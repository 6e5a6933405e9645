# Woodward and Colella's two blast waves between walls (example 13 of the paper, which prints the
# second jump at 0.8).
grid: {cells: [600], lower: [0], upper: [1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 0.038}
initial:
  - {rho: 1, p: 100}
  - {where: x < 0.9, rho: 1, p: 0.01}
  - {where: x < 0.1, rho: 1, p: 1000}
boundaries: {x: slip}
