# Noh's cylindrical implosion, one quadrant: cold gas falls on the axis at unit speed. The exact
# shock has radius t/3, with density 16 behind it. The outer sides follow the exact solution.
constants: {p0: 1e-6}
define:
  r: sqrt(x^2 + y^2)
grid: {cells: [200, 200], lower: [0, 0], upper: [1, 1]}
fluids:
  - {name: gas, gamma: 5/3}
scheme: {convective: mig4-plus}
time: {end: 2}
initial:
  - {rho: 1, u: -x/r, v: -y/r, p: p0}
boundaries:
  x_low: slip
  y_low: slip
  x_high: {type: inflow, rho: 1 + t/r, u: -x/r, v: -y/r, p: p0}
  y_high: {type: inflow, rho: 1 + t/r, u: -x/r, v: -y/r, p: p0}
