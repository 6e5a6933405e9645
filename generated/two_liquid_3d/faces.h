/* Generated from templates/physics/faces.h.j2. Do not edit. */
/* All that the steps at a face call. */
#pragma once

#include "guard.h"
#include "hybrid.h"
#include "lines/limiters.h"
#include "waves.h"
#include "window.h"
#include "hllc.h"
#include "plus.h"
