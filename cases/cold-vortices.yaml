# Four vortices at Mach 1000, with no pressure to hold them together: the gas flies outward and
# collides in thin sheets. A small error in velocity exceeds the whole internal energy, so this flow
# needs the stage repair (see repaired_cells in history.csv).
constants: {mach: 1000}
grid: {cells: [256, 256], lower: [-pi, -pi], upper: [pi, pi]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 3}
initial:
  - {rho: 1, u: sin(x)*cos(y), v: -cos(x)*sin(y), p: 1/(1.4*mach^2)}
boundaries: {x: periodic, y: periodic}
output: {every: 1}
