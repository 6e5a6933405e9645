# A density wave crosses the box diagonally and returns to its start (example 3 of the paper).
# The time step shrinks as dx^2, so that the error is that of the spatial scheme.
grid: {cells: [80, 80], lower: [-1, -1], upper: [1, 1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 2, dt: 0.2*dx^2}
initial:
  - {rho: 1 + 0.5*sin(pi*(x + y)), u: 1, v: 1, p: 1}
boundaries: {x: periodic, y: periodic}
