# Gas at 1 GPa drives a shock into water, as after an explosion. SI units.
grid: {cells: [400], lower: [0], upper: [1]}
fluids:
  - {name: water, gamma: 4.4, stiffness: 6e8}
  - {name: air, gamma: 1.4}
time: {end: 1.5e-4}
initial:
  - {alpha1: 1, rho1: 1000, rho2: 1250, p: 1e5}
  - {where: x < 0.5, alpha1: 0, rho1: 1000, rho2: 1250, p: 1e9}
boundaries: {x: outflow}
