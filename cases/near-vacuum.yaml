# A gas expands into one with 1e-10 of its density and pressure.
grid: {cells: [400], lower: [0], upper: [1]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 0.08}
initial:
  - {rho: 1e-10, p: 1e-10}
  - {where: x < 0.25, rho: 1, p: 1}
boundaries: {x: outflow}
