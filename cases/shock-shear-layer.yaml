# An oblique shock strikes a forced mixing layer (example 2 of the paper, after Yee et al.).
# The inlet has uniform pressure and total enthalpy. The constant viscosity 1/re is an assumption.
constants: {re: 1000, p_inlet: 0.3327, enthalpy: 5.211, period: 30/2.68}
define:
  u_inlet: 2.5 + 0.5*tanh(2*y)
  rho_inlet: 3.5*p_inlet/(enthalpy - u_inlet^2/2)
  forcing: 0.05*(cos(2*pi*t/period) + cos(4*pi*t/period + pi/2))*exp(-(y^2)/10)
grid: {cells: [320, 80], lower: [0, -20], upper: [200, 20]}
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: 1/re, prandtl: 0.72}
scheme: {viscous: alpha-ig}
time: {end: 120}
initial:
  - {rho: rho_inlet, u: u_inlet, p: p_inlet}
boundaries:
  x_low: {type: inflow, rho: rho_inlet, u: u_inlet, v: forcing, p: p_inlet}
  x_high: outflow
  y_low: slip
  y_high: {type: inflow, rho: 2.1101, u: 2.9709, v: -0.1367, p: 0.4754}
output: {every: 30}
