# An isentropic vortex crosses the box diagonally and returns to its start (example 3 of the paper).
constants: {beta: 5}
define:
  r2: (x - 5)^2 + (y - 5)^2
  swirl: beta/(2*pi)*exp((1 - r2)/2)
  temperature: 1 - 0.4*beta^2/(8*1.4*pi^2)*exp(1 - r2)
grid: {cells: [200, 200], lower: [0, 0], upper: [10, 10]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 10}
initial:
  - {rho: temperature^2.5, u: 1 - swirl*(y - 5), v: 1 + swirl*(x - 5), p: temperature^3.5}
boundaries: {x: periodic, y: periodic}
