/* Generated from templates/state/kernels.c.j2. Do not edit. */
/* The kernels for the variable set one_liquid_3d. */
#include "band.h"
#include "cavitation.h"
#include "cells.h"
#include "boundaries.h"
#include "hydrostatic.h"
#include "radial.h"
#include "sensors.h"
#include "sources.h"
#include "update.h"
#include "unfused.h"
#include "viscous.h"
#include "viscous_fourth.h"

#ifdef FUSED_KERNELS
#include FUSED_KERNELS
#endif
