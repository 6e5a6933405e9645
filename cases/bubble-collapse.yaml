# A shock of 1.9 GPa in water collapses a cylinder of air, 6 mm across, and drives a jet through it.
# SI units. The side y = 0 is the plane of symmetry.
constants:
  strength: (1.9e9 + 6e8)/(1e5 + 6e8)
  post_rho: 1000*(5.4*strength + 3.4)/(3.4*strength + 5.4)
  post_u: sqrt((1.9e9 - 1e5)*(1/1000 - 1/post_rho))
grid: {cells: [400, 208], lower: [0, -0.0078], upper: [0.015, 0]}
fluids:
  - {name: water, gamma: 4.4, stiffness: 6e8}
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 4.5e-6}
initial:
  - {alpha1: 1, rho1: 1000, rho2: 1.2, p: 1e5}
  - {where: x < 0.003, alpha1: 1, rho1: post_rho, rho2: 1.2, u: post_u, p: 1.9e9}
  - {where: (x - 0.0066)^2 + y^2 < 0.003^2, alpha1: 0, rho1: 1000, rho2: 1.2, p: 1e5}
boundaries: {x: outflow, y_low: outflow, y_high: slip}
output: {every: 5e-7}
