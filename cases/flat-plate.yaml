# A laminar boundary layer at Mach 2 on an adiabatic plate from x = 0 on. The stream's density, speed
# and temperature are 1, and the viscosity is proportional to the temperature. The grid is so high that
# the echo of the leading edge's wave misses the plate.
constants: {reynolds: 3e5, p0: 1/(1.4*2^2)}
grid:
  cells: [96, 72]
  lower: [-0.05, 0]
  upper: [1.1, 0.42]
  stretch:
    x: {around: 0, ratio: 8}
    y: {around: [0, 0.008], ratio: 70}
fluids:
  - {name: air, gamma: 1.4, gas_constant: p0}
transport: {viscosity: 1/reynolds, prandtl: 0.72, law: power, exponent: 1, reference_temperature: 1}
scheme: {convective: mig4-plus}
time: {end: 4}
initial: {rho: 1, u: 1, p: p0}
boundaries:
  x_low: {type: inflow, rho: 1, u: 1, p: p0}
  x_high: outflow
  y_low:
    - slip
    - {where: x > 0, type: noslip}
  y_high: outflow
output:
  walls: [y_low]
