# The four-quadrant Riemann problem with four shocks (example 7 of the paper, after Schulz-Rinne
# et al.). It stays symmetric about the diagonal.
constants: {speed: 4/sqrt(11)}
grid: {cells: [400, 400], lower: [0, 0], upper: [1, 1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 0.8}
initial:
  - {rho: 1.5, p: 1.5}
  - {where: x <= 0.8, rho: 33/62, u: speed, p: 0.3}
  - {where: y <= 0.8, rho: 33/62, v: speed, p: 0.3}
  - {where: x <= 0.8 && y <= 0.8, rho: 77/558, u: speed, v: speed, p: 9/310}
boundaries: {x: outflow, y: outflow}
output: {every: 0.2}
