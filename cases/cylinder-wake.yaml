# Vortices leave a cylinder at Re 100 and Mach 0.2. The diameter and the stream's density and speed
# are 1, so the drag coefficient is twice force_x_cylinder. A gust starts the shedding early.
constants: {reynolds: 100, p0: 1/(1.4*0.2^2)}
grid:
  cells: [232, 168]
  lower: [-30, -40]
  upper: [40, 40]
  stretch:
    x: {around: [-0.6, 1.5], ratio: 80}
    y: {around: [-0.6, 0.6], ratio: 90}
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: 1/reynolds}
scheme: {convective: mig4-plus}
time: {end: 90}
initial: {rho: 1, u: 1, v: 0.6*exp(-(x - 1.5)^2 - y^2), p: p0}
boundaries:
  x: {type: farfield, rho: 1, u: 1, p: p0}
  y: {type: farfield, rho: 1, u: 1, p: p0}
bodies:
  - {name: cylinder, wall: noslip, circle: {centre: [0, 0], radius: 0.5}}
output: {every: 30, history_every: 25, fields: [vorticity]}
