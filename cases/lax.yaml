# Lax's shock tube (example 9 of the paper).
grid: {cells: [200], lower: [0], upper: [1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 0.14}
initial:
  - {rho: 0.5, p: 0.571}
  - {where: x < 0.5, rho: 0.445, u: 0.698, p: 3.528}
boundaries: {x: outflow}
