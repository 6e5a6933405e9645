# A Mach 3 stream meets a step in a tunnel (Emery 1968; Woodward and Colella 1984).
grid: {cells: [480, 160], upper: [3, 1]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 4}
initial: {rho: 1.4, u: 3, p: 1}
boundaries:
  x_low: {type: inflow, rho: 1.4, u: 3, p: 1}
  x_high: outflow
  y: slip
bodies:
  - {name: step, wall: slip, box: {lower: [0.6, 0], upper: [3, 0.2]}}
output: {every: 1}
