# A shock in air crosses a curtain of helium (example 15 of the paper, after Abgrall).
grid: {cells: [200], lower: [0], upper: [1]}
fluids:
  - {name: air, gamma: 1.4}
  - {name: helium, gamma: 1.67}
time: {end: 0.3}
initial:
  - {alpha1: 1, rho1: 1, rho2: 0.138, p: 1}
  - {where: x >= 0.4 && x < 0.6, alpha1: 0, rho1: 1, rho2: 0.138, p: 1}
  - {where: x < 0.25, alpha1: 1, rho1: 1.3765, rho2: 0.138, u: 0.3948, p: 1.57}
boundaries: {x: outflow}
