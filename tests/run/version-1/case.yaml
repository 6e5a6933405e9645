# A contact at rest in x, which every scheme must keep as it is.
grid: {cells: [6, 4], lower: [0, 0], upper: [3, 2]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 0.1}
initial:
  - {rho: 1, v: 0.5, p: 2}
  - {where: x > 2, rho: 4, v: 0.5, p: 2}
boundaries: {x: slip, y: periodic}
