# Viscous Richtmyer-Meshkov instability between SF6 and air (example 18 of the paper). The gases
# stream to the right through a shock that stands at x = 0.7. The interface is smoothed over five
# cells.
define:
  distance: x - (0.4 - 0.1*sin(2*pi*(y + 0.25)))
  air_fraction: (1 + erf(distance/(5*sqrt(dx*dy))))/2
grid: {cells: [4096, 256], lower: [0, 0], upper: [16, 1]}
fluids:
  - {name: air, gamma: 1.4}
  - {name: sf6, gamma: 1.093}
transport: {viscosity: 1e-4}
scheme: {viscous: alpha-ig}
time: {end: 11}
initial:
  - {alpha1: air_fraction, rho1: 1, rho2: 5.04, u: 1.24, p: 1/1.4}
  - {where: x > 0.7, alpha1: 1, rho1: 1.4112, rho2: 5.04, u: 0.8787, p: 1.6272/1.4}
boundaries:
  x_low: {type: inflow, alpha1: 0, rho1: 1, rho2: 5.04, u: 1.24, p: 1/1.4}
  x_high: {type: inflow, alpha1: 1, rho1: 1.4112, rho2: 5.04, u: 0.8787, p: 1.6272/1.4}
  y: periodic
output: {every: 2.75}
