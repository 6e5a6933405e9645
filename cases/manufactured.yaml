# A manufactured solution of the Navier-Stokes equations: the sources make two crossing waves exact.
constants: {mu: 0.05, cv: 2.5, conductivity: mu*3.5/0.72}
grid: {cells: [32, 32], upper: [2*pi, 2*pi]}
define:
  a: x + y - t
  b: x - 2*y + t
  rho: 1 + 0.2*sin(a)
  u: 0.5 + 0.2*cos(b)
  v: 0.3*sin(a)
  theta: 1 + 0.1*cos(b)
  # The first and second derivatives of each by its own phase, and the phases' rates along a path.
  rho1: 0.2*cos(a)
  u1: -0.2*sin(b)
  v1: 0.3*cos(a)
  theta1: -0.1*sin(b)
  u2: 0.5 - u
  v2: -v
  theta2: 1 - theta
  da: u + v - 1
  db: u - 2*v + 1
  dissipation: mu*(2*u1^2 + 2*v1^2 + (v1 - 2*u1)^2 - 2/3*(u1 + v1)^2)
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: mu, prandtl: 0.72}
scheme: {convective: mig4-plus}
time: {end: 0.5, cfl: 0.1}
initial:
  rho: 1 + 0.2*sin(x + y)
  u: 0.5 + 0.2*cos(x - 2*y)
  v: 0.3*sin(x + y)
  p: (1 + 0.2*sin(x + y))*(1 + 0.1*cos(x - 2*y))
boundaries: {x: periodic, y: periodic}
sources:
  mass: rho1*da + rho*(u1 + v1)
  force:
    - rho*u1*db + rho1*theta + rho*theta1 - mu*(5*u2 + (u2 + v2)/3)
    - rho*v1*da + rho1*theta - 2*rho*theta1 - mu*(2*v2 + (v2 - 2*u2)/3)
  heat: rho*cv*theta1*db - theta*rho1*da - dissipation - 5*conductivity*theta2
