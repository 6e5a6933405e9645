# The triple-point problem (example 17 of the paper): a shock runs faster through the light gas
# above than through the heavy gas below, and the contact between them rolls up.
grid: {cells: [1792, 768], lower: [0, 0], upper: [7, 3]}
fluids:
  - {name: light, gamma: 1.5}
  - {name: heavy, gamma: 1.4}
time: {end: 5}
initial:
  - {alpha1: 1, rho1: 0.125, rho2: 1, p: 0.1}
  - {where: y < 1.5, alpha1: 0, rho1: 0.125, rho2: 1, p: 0.1}
  - {where: x < 1, alpha1: 1, rho1: 1, rho2: 1, p: 1}
boundaries: {x: slip, y: slip}
output: {every: 1}
