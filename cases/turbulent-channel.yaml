# A supersonic channel between cold walls, at the bulk Mach number 1.5 and Reynolds number 3000 of
# Coleman, Kim and Moser (1995). The half-height, the bulk density and speed and the walls'
# temperature are 1. Rolls along the stream trip the laminar profile; turbulence takes a time of
# some 100 to settle.
constants: {r: 1/(1.4*1.5^2)}
define:
  bump: 1 - y^2
  streaks: sin(3*z + 0.5*sin(x))
grid:
  cells: [144, 96, 80]
  lower: [0, -1, 0]
  upper: [4*pi, 1, 4*pi/3]
  stretch:
    y: {walls: both, ratio: 8}
fluids:
  - {name: air, gamma: 1.4, gas_constant: r}
transport: {viscosity: 1/3000, prandtl: 0.7, law: power, exponent: 0.7, reference_temperature: 1}
scheme: {convective: mig4-plus}
time: {end: 400}
initial:
  rho: 1
  u: bump*(1.5 + 0.1*(rand() - 0.5))
  v: 0.12*bump^2*streaks
  w: -0.16*y*bump*cos(3*z + 0.5*sin(x))
  p: r
boundaries:
  x: periodic
  y: {type: noslip, temperature: 1}
  z: periodic
sources:
  mass_flux: 1
output:
  every: 50
  statistics:
    - {name: profiles, over: [t, x, z], start: 150, fields: [rho, u, v, w, temperature]}
