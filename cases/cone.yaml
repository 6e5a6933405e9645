# A Mach 3 stream on a cone with a half-angle of 20 degrees. By Taylor and Maccoll's solution the
# shock stands at 29.61 degrees, and the pressure on the cone is 2.791.
constants: {mach: 3, angle: 20*pi/180}
grid: {geometry: axisymmetric, cells: [240, 140], lower: [-0.2, 0], upper: [1, 0.7]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 1.2}
initial: {rho: 1.4, u: mach, p: 1}
boundaries:
  x_low: {type: inflow, rho: 1.4, u: mach, p: 1}
  x_high: outflow
  y_low: axis
  y_high: outflow
bodies:
  - {name: cone, wall: slip, distance: y*cos(angle) - x*sin(angle)}
