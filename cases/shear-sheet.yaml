# A sheet of cross-flow, one cell thick, spreads by viscosity into a Gaussian. The Riemann solver
# leaves a standing shear alone, so only the viscous scheme can damp the shortest waves. Compare
# --set scheme.viscous=undamped6, which keeps a saw-tooth.
grid: {cells: [65, 1], lower: [-32.5, 0], upper: [32.5, 1]}
fluids:
  - {name: air, gamma: 1.4}
transport: {viscosity: 0.1, prandtl: 0.72}
scheme: {convective: mig4-plus}
time: {end: 50}
initial:
  - {rho: 1, p: 1}
  - {where: abs(x) < dx/2, rho: 1, v: 0.01/dx, p: 1}
boundaries: {x: periodic, y: periodic}
