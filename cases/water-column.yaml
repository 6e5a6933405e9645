# A Mach 1.47 shock in air passes a column of water, 4.8 mm across, and starts to flatten it.
# SI units. The side y = 0 is the plane of symmetry.
constants:
  mach: 1.47
  smear: 1                                   # cells; a sharp edge leaves more noise in the water
  post_rho: 1.2*2.4*mach^2/(0.4*mach^2 + 2)
  post_u: mach*sqrt(1.4e5/1.2)*(1 - 1.2/post_rho)
  post_p: 1e5*(2.8*mach^2 - 0.4)/2.4
define:
  depth: 0.0024 - sqrt((x - 0.007)^2 + y^2)
grid: {cells: [200, 104], lower: [0, -0.0104], upper: [0.02, 0]}
fluids:
  - {name: water, gamma: 4.4, stiffness: 6e8}
  - {name: air, gamma: 1.4}
scheme: {convective: meg6-plus}              # mig4-plus leaves three times the noise
time: {end: 1.0e-4}
initial:
  - {alpha1: (1 + tanh(depth/(smear*dx)))/2, rho1: 1000, rho2: 1.2, p: 1e5}
  - {where: x < 0.004, alpha1: 0, rho1: 1000, rho2: post_rho, u: post_u, p: post_p}
boundaries: {x: outflow, y_low: outflow, y_high: slip}
output: {every: 1e-5}
