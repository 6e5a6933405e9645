#include "kernels/variables.h"

#include <string.h>

const ml_variable_set *ml_variable_set_find(const char *fluids, int dimensions) {
    for (const ml_variable_set *set = ml_variable_sets; set->name; set++)
        if (strcmp(set->fluids, fluids) == 0 && set->dimensions == dimensions)
            return set;
    return NULL;
}

int ml_variable_with(const ml_variable_set *set, ml_role role) {
    int place = 0;
    while (place < set->count && set->variables[place].role != role)
        place++;
    return place;
}
