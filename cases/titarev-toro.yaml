# Titarev and Toro's problem (example 12 of the paper): a weak shock runs through an entropy wave
# of ten cells a wavelength.
grid: {cells: [1000], lower: [0], upper: [10]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 5}
initial:
  - {rho: 1 + 0.1*sin(20*pi*(x - 5)), p: 1}
  - {where: x < 0.5, rho: 1.515695, u: 0.523346, p: 1.805}
boundaries: {x: outflow}
