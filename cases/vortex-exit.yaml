# An isentropic vortex drifts at Mach 0.3 into a sponge, which takes it away quietly.
constants: {speed: 0.3, swirl: 0.1, start: 6, length: 18}
grid: {cells: [120, 48], lower: [-6, -6], upper: [start + length, 6]}
define:
  bell: exp((1 - x^2 - y^2)/2)
  cooling: 1 - 0.2*(swirl*bell)^2
fluids:
  - {name: air, gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 80}
initial: {rho: cooling^2.5, u: speed - swirl*y*bell, v: swirl*x*bell, p: cooling^3.5/1.4}
boundaries:
  x: &stream {type: farfield, rho: 1, u: speed, p: 1/1.4}
  y: *stream
sources:
  sponge: {where: x > start, rate: 0.3*((x - start)/length)^3, rho: 1, u: speed, p: 1/1.4}
output: {every: 5}
