# The front of a cylinder of radius 1 in a hypersonic stream. A little noise keeps symmetry from
# hiding a carbuncle.
constants: {mach: 6}
grid: {cells: [80, 240], lower: [-2, -3], upper: [0, 3]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 5}
initial: {rho: 1.4 + 0.001*rand(), u: mach, p: 1}
boundaries:
  x_low: {type: inflow, rho: 1.4, u: mach, p: 1}
  x_high: outflow
  y: outflow
bodies:
  - {name: cylinder, wall: slip, circle: {centre: [0, 0], radius: 1}}
