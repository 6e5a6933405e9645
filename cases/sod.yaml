# Sod's shock tube (example 9 of the paper).
grid: {cells: [200], lower: [0], upper: [1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 0.2}
initial:
  - {rho: 0.125, p: 0.1}
  - {where: x < 0.5, rho: 1, p: 1}
boundaries: {x: outflow}
