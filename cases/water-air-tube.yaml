# Water at 1 GPa expands into dense air. SI units.
grid: {cells: [400], lower: [0], upper: [1]}
fluids:
  - {name: water, gamma: 4.4, stiffness: 6e8}
  - {name: air, gamma: 1.4}
time: {end: 2.4e-4}
initial:
  - {alpha1: 0, rho1: 1000, rho2: 50, p: 1e5}
  - {where: x < 0.7, alpha1: 1, rho1: 1000, rho2: 50, p: 1e9}
boundaries: {x: outflow}
