/* The fields that a case has, by name. */
#ifndef ML_CASE_FIELDS_H
#define ML_CASE_FIELDS_H

#include "case/case.h"

ml_field_set ml_fields_of(const ml_case *description);
const char *ml_name_of_field(const ml_case *description, int id);
/* -1 if the case has no such field. */
int ml_field_named(const ml_case *description, const char *name);

/* The set, with all that its fields are computed from. */
ml_field_set ml_fields_needed(const ml_case *description, ml_field_set set);

/* Why the case lacks a built-in field, to follow its name; NULL if it has it. */
const char *ml_field_lack(const ml_case *description, int id);

/* A dataset of statistics: the mean of the field `a` if `b` is -1, and else their covariance. */
typedef struct ml_moment_name {
    char text[2 * ML_LONGEST_NAME + 16];
} ml_moment_name;

ml_moment_name ml_name_of_moment(const ml_case *description, bool is_weighted, int a, int b);

#endif
