# Le Blanc's shock tube (example 10 of the paper), with a pressure ratio of 1e9.
grid: {cells: [900], lower: [0], upper: [9]}
fluids:
  - {name: gas, gamma: 5/3}
time: {end: 6}
initial:
  - {rho: 1e-3, p: 2/3*1e-10}
  - {where: x < 3, rho: 1, p: 2/3*0.1}
boundaries: {x: outflow}
