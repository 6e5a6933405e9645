/* Generated from templates/tables/schemes.c.j2. Do not edit. */
#include "kernels/schemes.h"

#include <stddef.h>

const ml_convective_scheme ml_convective_schemes[] = {
    {"mig4", "ig4", "mp", "",
     "mp", "alpha-ig",
     NULL,
     true},
    {"meg6", "eg6", "mp", "",
     "mp", "alpha-eg",
     NULL,
     true},
    {"mig4-base", "ig4", "mp_base", "",
     "mp_base", "alpha-ig",
     NULL,
     true},
    {"meg6-base", "eg6", "mp_base", "",
     "mp_base", "alpha-eg",
     NULL,
     true},
    {"ig4h", "ig4", "linear", "",
     "linear", "alpha-ig",
     NULL,
     false},
    {"eg6", "eg6", "linear", "",
     "linear", "alpha-eg",
     NULL,
     false},
    {"u5", "u5", "u5", "",
     "u5", "alpha-eg",
     NULL,
     false},
    {"mp5", "u5", "mp5", "",
     "mp5", "alpha-eg",
     NULL,
     true},
    {"teno5", NULL, "teno5", "",
     "teno5", "alpha-eg",
     NULL,
     true},
    {"mig4-plus", "ig4", "hybrid", "plus",
     "hybrid_plus", "alpha-ig-plus",
     "smooth_plus",
     true},
    {"meg6-plus", "eg6", "hybrid", "plus",
     "hybrid_plus", "alpha-eg-plus",
     "smooth_plus",
     true},
    {0},
};

const ml_viscous_scheme ml_viscous_schemes[] = {
    {"alpha-ig", "ig4", "damped",
     NULL, 1},
    {"alpha-eg", "eg6", "damped",
     NULL, 1},
    {"undamped6", "eg6", "undamped",
     NULL, 1},
    {"alpha-ig-plus", "ig4", "fourth",
     "damped", 2},
    {"alpha-eg-plus", "eg6", "fourth",
     "damped", 2},
    {0},
};

static const double ig4_weights[] = {0.7857142857142857, 0.03571428571428571};
static const double eg6_weights[] = {0.75, -0.15, 0.016666666666666666};
static const double u5_weights[] = {0.6666666666666666, -0.08333333333333333};

const ml_gradient_stencil ml_gradient_stencils[] = {
    {"ig4", 1, 44, 0.35714285714285715,
     2, ig4_weights},
    {"eg6", 3, 0, 0.0,
     3, eg6_weights},
    {"u5", 2, 0, 0.0,
     2, u5_weights},
    {0},
};
