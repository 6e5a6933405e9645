# The 123 problem of Einfeldt et al.: two rarefactions leave almost nothing between them.
grid: {cells: [200], lower: [0], upper: [1]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 0.15}
initial:
  - {rho: 1, u: 2, p: 0.4}
  - {where: x < 0.5, rho: 1, u: -2, p: 0.4}
boundaries: {x: outflow}
