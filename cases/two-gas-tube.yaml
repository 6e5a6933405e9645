# Abgrall and Karni's shock tube with two gases (example 14 of the paper).
grid: {cells: [200], lower: [-0.5], upper: [0.5]}
fluids:
  - {name: driver, gamma: 1.4}
  - {name: driven, gamma: 1.6}
time: {end: 0.2, cfl: 0.1}
initial:
  - {alpha1: 0, rho1: 1, rho2: 0.125, p: 0.1}
  - {where: x < 0, alpha1: 1, rho1: 1, rho2: 0.125, p: 1}
boundaries: {x: outflow}
