# A Mach 1.22 shock from the right strikes a cylinder of helium (example 16 of the paper, after the
# experiment of Haas and Sturtevant). Units: the diameter, and the still air's density and speed of
# sound. The paper gives no end time. The interface is smoothed over three cells.
define:
  distance: sqrt((x - 3.5)^2 + (y - 0.89)^2) - 0.5
  air_fraction: (1 + erf(distance/(3*sqrt(dx*dy))))/2
grid: {cells: [1300, 356], lower: [0, 0], upper: [6.5, 1.78]}
fluids:
  - {name: air, gamma: 1.4}
  - {name: helium, gamma: 1.648}
time: {end: 6.7, cfl: 0.1}
initial:
  - {alpha1: air_fraction, rho1: 1, rho2: 0.1819, p: 1/1.4}
  - {where: x > 4.5, alpha1: 1, rho1: 1.3764, rho2: 0.1819, u: -0.3336, p: 1.5698/1.4}
boundaries: {x: outflow, y: slip}
output: {every: 1}
