# A Mach 3 stream on a wedge of 20 degrees. The shock stands at 37.76 degrees, and the pressure
# behind it is 3.771.
constants: {mach: 3, angle: 20*pi/180}
grid: {cells: [240, 180], lower: [-0.2, 0], upper: [1, 0.9]}
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 1.2}
initial: {rho: 1.4, u: mach, p: 1}
boundaries:
  x_low: {type: inflow, rho: 1.4, u: mach, p: 1}
  x_high: outflow
  y_low: slip
  y_high: outflow
bodies:
  - {name: wedge, wall: slip, distance: y*cos(angle) - x*sin(angle)}
