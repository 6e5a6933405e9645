/* One back end's vector operations, lane by lane against plain C. Compiled with its flags. */
#include ML_BACKEND_HEADER

#include <math.h>
#include <stddef.h>

static bool same(real found, real wanted) {
    return isnan(wanted) ? isnan(found) : found == wanted && !signbit(found) == !signbit(wanted);
}

static real fused(real a, real b, real c) {
    return sizeof(real) == sizeof(float) ? fmaf((float)a, (float)b, (float)c) : (real)fma(a, b, c);
}

static real lane_of(vec values, int lane) {
    return (lanes){values}.each[lane];
}

#define DEMAND(name, found, wanted)                                                                \
    if (!same(lane_of(found, lane), wanted))                                                       \
    return name

/* The other lanes hold zeros, for which every comparison is false. */
static const char *flaw_at(int lane, real a, real b, real c) {
    lanes x = {0}, y = {0}, z = {0};
    x.each[lane] = a, y.each[lane] = b, z.each[lane] = c;
    const mask m = vless(x.all, y.all), n = vless(y.all, z.all);
    const vec yes = vsplat(1), no = vsplat(0);
    DEMAND("splat", vsplat(a), a);
    DEMAND("fma", vfma(x.all, y.all, z.all), fused(a, b, c));
    DEMAND("fnma", vfnma(x.all, y.all, z.all), fused(-a, b, c));
    DEMAND("sqrt", vsqrt(x.all), (real)sqrt(a));
    DEMAND("abs", vabs(x.all), (real)fabs(a));
    DEMAND("min", vmin(x.all, y.all), a < b ? a : b);
    DEMAND("max", vmax(x.all, y.all), a > b ? a : b);
    const bool open = !(a < b) && !(a > b);
    if (!open || !same(lane_of(vleast(x.all, y.all), lane), a))
        DEMAND("least", vleast(x.all, y.all), a < b ? a : b);
    if (!open || !same(lane_of(vmost(x.all, y.all), lane), a))
        DEMAND("most", vmost(x.all, y.all), a > b ? a : b);
    DEMAND("less or select", vselect(m, z.all, x.all), a < b ? c : a);
    DEMAND("both", vselect(vboth(m, n), yes, no), a < b && b < c);
    DEMAND("either", vselect(veither(m, n), yes, no), a < b || b < c);
    DEMAND("without", vselect(vwithout(m, n), yes, no), a < b && !(b < c));
    return vany(m) == (a < b) ? NULL : "any";
}

/* The name of an operation that breaks its rule, or NULL. */
const char *flawed_operation(void) {
    /* A third times three less one shows whether an FMA rounds once. */
    static const volatile real values[] = {0.0F, -0.0F, 1, -1, 3, (real)1 / 3, INFINITY, NAN};
    enum { COUNT = sizeof values / sizeof *values };
    const char *flaw = NULL;
    for (int k = 0; k < LANES * COUNT * COUNT * COUNT && !flaw; k++)
        flaw = flaw_at(k / (COUNT * COUNT * COUNT), values[k % COUNT], values[k / COUNT % COUNT],
                       values[k / (COUNT * COUNT) % COUNT]);
    return flaw;
}
