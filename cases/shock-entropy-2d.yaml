# A Mach 3 shock runs through oblique entropy waves (example 6 of the paper).
constants: {theta: pi/6}
grid: {cells: [400, 80], lower: [-5, -1], upper: [5, 1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 1.8}
initial:
  - {rho: 1 + 0.2*sin(10*x*cos(theta) + 10*y*sin(theta)), p: 1}
  - {where: x < -4, rho: 3.857143, u: 2.629369, p: 10.3333}
boundaries:
  x_low: {type: inflow, rho: 3.857143, u: 2.629369, p: 10.3333}
  x_high: outflow
  y: slip
