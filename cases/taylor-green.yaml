# The inviscid, nearly incompressible Taylor-Green vortex (example 5 of the paper). Whatever kinetic
# energy it loses is the scheme's doing. The paper compares the unlimited schemes: add
# --set scheme.convective=ig4h (or eg6, or u5).
grid: {cells: [64, 64, 64], lower: [0, 0, 0], upper: [2*pi, 2*pi, 2*pi]}
fluids:
  - {name: gas, gamma: 5/3}
time: {end: 10}
initial:
  - rho: 1
    u: sin(x)*cos(y)*cos(z)
    v: -cos(x)*sin(y)*cos(z)
    p: 100 + ((cos(2*z) + 2)*(cos(2*x) + cos(2*y)) - 2)/16
boundaries: {x: periodic, y: periodic, z: periodic}
