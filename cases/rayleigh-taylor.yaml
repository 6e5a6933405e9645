# The Rayleigh-Taylor instability: gas of density 2 rests on gas of density 1, in hydrostatic
# balance, until a small push at the interface lets it fall.
constants: {g: 1, k: 8*pi, p0: 2, push: 0.05, width: 1/512}
grid: {cells: [128, 512], lower: [-pi/k, -0.5], upper: [pi/k, 0.5]}
define:
  mass_below: 1.5*y + 0.5*(abs(y) + width*log(1 + exp(-2*abs(y)/width)))
  swirl: push*exp(-k*abs(y))
fluids:
  - {name: gas, gamma: 5/3}
scheme: {convective: mig4-plus}
time: {end: 2.25}
initial:
  rho: 1.5 + 0.5*tanh(y/width)
  u: -sign(y)*swirl*sin(k*x)
  v: -swirl*cos(k*x)
  p: p0 - g*mass_below
boundaries: {x: slip, y: slip}
sources:
  gravity: [0, -g]
output: {every: 0.25}
