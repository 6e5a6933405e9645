# Plane Poiseuille flow at Mach 0.1, from a plug. A uniform force holds the mass flux, and the
# history's `drag` settles at 12 mu speed / height^2.
constants: {speed: 0.1, mu: 0.01}
grid: {cells: [4, 32], upper: [1, 1]}
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: mu}
scheme: {convective: mig4-plus}
time: {end: 20}
initial: {temperature: 1/1.4, u: speed, p: 1/1.4}
boundaries:
  x: periodic
  y: {type: noslip, temperature: 1/1.4}
sources:
  mass_flux: speed
