# Woodward and Colella's double Mach reflection (example 4 of the paper): a Mach 10 shock meets a
# 30 degree wedge, which lies along the bottom from x = 1/6. The top follows the undisturbed shock.
constants: {post_u: 8.25*cos(pi/6), post_v: -8.25*sin(pi/6)}
grid: {cells: [768, 256], lower: [0, 0], upper: [3, 1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 0.2}
initial:
  - {rho: 1.4, p: 1}
  - {where: x < 1/6 + y/sqrt(3), rho: 8, u: post_u, v: post_v, p: 116.5}
boundaries:
  x_low: {type: inflow, rho: 8, u: post_u, v: post_v, p: 116.5}
  x_high: outflow
  y_low:
    - slip
    - {where: x < 1/6, type: inflow, rho: 8, u: post_u, v: post_v, p: 116.5}
  y_high:
    - {type: inflow, rho: 1.4, p: 1}
    - {where: x < 1/6 + (1 + 20*t)/sqrt(3), type: inflow, rho: 8, u: post_u, v: post_v, p: 116.5}
output: {every: 0.05}
