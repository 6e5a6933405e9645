# Shu and Osher's problem (example 11 of the paper): a Mach 3 shock runs through an entropy wave.
# The wave has its usual phase; the paper prints sin(5 (x - 5)).
grid: {cells: [300], lower: [-5], upper: [5]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 1.8}
initial:
  - {rho: 1 + 0.2*sin(5*x), p: 1}
  - {where: x < -4, rho: 3.857143, u: 2.629369, p: 10.33333}
boundaries: {x: outflow}
