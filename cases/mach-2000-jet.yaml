# Zhang and Shu's Mach 2000 jet: its internal energy is under a millionth of its kinetic energy.
grid: {cells: [400, 200], lower: [0, -0.25], upper: [1, 0.25]}
fluids:
  - {name: gas, gamma: 5/3}
scheme: {convective: mig4-plus}
time: {end: 0.001}
initial:
  - {rho: 0.5, p: 0.4127}
boundaries:
  x_low:
    - {type: inflow, rho: 0.5, p: 0.4127}
    - {where: abs(y) < 0.05, type: inflow, rho: 5, u: 800, p: 0.4127}
  x_high: outflow
  y: outflow
output: {every: 0.00025}
