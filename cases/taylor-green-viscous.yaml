# The Taylor-Green vortex at Re 1600 and Mach 0.1, at uniform temperature: case C3.5 of the
# International Workshop on High-Order CFD Methods. Dissipation peaks near t = 9.
constants: {re: 1600, mach: 0.1, p0: 1/(1.4*mach^2)}
define:
  pressure: p0 + (cos(2*x) + cos(2*y))*(cos(2*z) + 2)/16
grid: {cells: [64, 64, 64], lower: [0, 0, 0], upper: [2*pi, 2*pi, 2*pi]}
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: 1/re, prandtl: 0.71}
time: {end: 20}
initial:
  - {rho: pressure/p0, u: sin(x)*cos(y)*cos(z), v: -cos(x)*sin(y)*cos(z), p: pressure}
boundaries: {x: periodic, y: periodic, z: periodic}
output: {every: 10}
