# A Mach 1.25 shock from the left strikes a sphere of helium, and rolls it into a vortex ring (after
# the experiment of Haas and Sturtevant). Units: the diameter, and the still air's density and
# speed of sound.
constants:
  mach: 1.25
  compression: 2.4*mach^2/(0.4*mach^2 + 2)
  push: mach*(1 - 1/compression)
  p1: (2.8*mach^2 - 0.4)/(2.4*1.4)
define:
  air_fraction: (1 + erf((sqrt(x^2 + y^2) - 0.5)/(1.5*dy)))/2
grid: {geometry: axisymmetric, cells: [500, 100], lower: [-1.5, 0], upper: [3.5, 1]}
fluids:
  - {name: air, gamma: 1.4}
  - {name: helium, gamma: 1.648}
scheme: {convective: mig4-plus}
time: {end: 3}
initial:
  - {alpha1: air_fraction, rho1: 1, rho2: 0.1819, p: 1/1.4}
  - {where: x < -0.7, alpha1: 1, rho1: compression, rho2: 0.1819, u: push, p: p1}
boundaries: {x: outflow, y_low: axis, y_high: slip}
output: {every: 0.5}
