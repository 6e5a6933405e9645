/* Initial regions and boundary rules as the reader leaves them for the evaluator. */
#ifndef ML_CASE_CONDITIONS_H
#define ML_CASE_CONDITIONS_H

#include "case/evaluator.h"
#include "case/expression.h"

typedef enum ml_quantity {
    ML_RHO1, /* rho, if there is one gas */
    ML_RHO2,
    ML_ALPHA1,
    ML_U,
    ML_V,
    ML_W,
    ML_PRESSURE,
    ML_TEMPERATURE,
    ML_QUANTITY_COUNT
} ml_quantity;

/* An initial region is held as an inflow rule: both give a whole state. */
typedef struct ml_region {
    ml_expression where;
    ml_expression quantities[ML_QUANTITY_COUNT];
    unsigned uses; /* what the quantities depend on */
    ml_rule rule;  /* the type; all of it if `uses` is 0 */
} ml_region;

/* Later regions paint over earlier ones. */
typedef struct ml_painting {
    const ml_node *node;
    ml_region *regions;
    int count;
    unsigned uses;
} ml_painting;

typedef struct ml_conditions {
    ml_arena arena; /* holds the whole case, this included */
    ml_scope scope;
    ml_painting initial, sides[3][2];
} ml_conditions;

/* The most that a region has done at the points so far. */
typedef enum ml_reach { ML_MISSES, ML_HIDDEN, ML_SHOWS } ml_reach;

/* Raises the reach of each region by one more point, and returns how many show for the first time.
 * A `where` that uses what is `unknown` is taken to hold, yet to hide nothing. */
int ml_evaluate_reaches(ml_evaluator *evaluator, const ml_painting *painting,
                        const double position[3], unsigned unknown, double *reaches);

/* What makes a state non-physical. */
typedef struct ml_flaw {
    ml_quantity quantity;
    const char *cause; /* NULL if nothing does */
} ml_flaw;

/* Fills `rule` from the values of the region's quantities. */
ml_flaw ml_make_rule(const ml_case *description, const ml_region *region,
                     const double values[ML_QUANTITY_COUNT], ml_rule *rule);
ml_flaw ml_check_quantity(const ml_case *description, ml_quantity quantity, double value);

#endif
