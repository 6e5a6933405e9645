/* The order of doubles, for qsort and bsearch. */
#ifndef ML_BASE_ORDER_H
#define ML_BASE_ORDER_H

static inline int ml_ascending(const void *one, const void *other) {
    const double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

#endif
