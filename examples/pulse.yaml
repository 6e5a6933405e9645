# Air at rest in a periodic tube, for pulse.c to disturb.
grid: {cells: [400], lower: [0], upper: [1]}
fluids:
  - {name: air, gamma: 1.4}
time: {end: 0.5}
initial:
  - {rho: 1, p: 1}
boundaries: {x: periodic}
