/* Generated from templates/physics/kernels.c.j2. Do not edit. */
/* The kernels for one gas in 3-D. */
#include "cells.h"
#include "faces.h"
#include "sweeps.h"
#include "viscous.h"
