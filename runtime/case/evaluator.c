#include "case/evaluator.h"

#include "base/c_locale.h"
#include "case/expressions/muparser.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* A variable, or a formula with its value at the last point that asked for it. */
typedef struct slot {
    ml_formula *formula;
    uint64_t point;
    double value;
} slot;

struct ml_evaluator {
    const ml_case *description;
    uint64_t point; /* counts the points evaluated */
    int slot_count;
    slot slots[];
};

static double read_slot(void *context, double index) {
    ml_evaluator *evaluator = context;
    slot *wanted = &evaluator->slots[(int)index];
    const int axis = (int)index - ML_SLOT_DX;
    if (axis >= 0 && axis < 3) {
        const ml_grid *grid = &evaluator->description->grid;
        return ml_grid_width(grid, axis, ml_grid_locate(grid, axis, evaluator->slots[axis].value));
    }
    if (wanted->formula && wanted->point != evaluator->point) {
        wanted->value = ml_formula_evaluate(wanted->formula);
        wanted->point = evaluator->point;
    }
    return wanted->value;
}

static double value_of(ml_evaluator *evaluator, const ml_expression *expression) {
    return expression->uses ? read_slot(evaluator, expression->slot) : expression->value;
}

machlane_status ml_evaluator_create(const ml_case *description, ml_evaluator **created,
                                    machlane_error *error) {
    const ml_scope *scope = &description->conditions->scope;
    const int slot_count = ML_VARIABLE_COUNT + scope->formula_count;
    *created = NULL;
    ml_evaluator *evaluator = calloc(1, sizeof *evaluator + (size_t)slot_count * sizeof(slot));
    if (!evaluator)
        return ML_OUT_OF_MEMORY(error);
    evaluator->description = description;
    evaluator->slot_count = slot_count;
    for (const ml_formula_text *source = scope->formulas; source; source = source->older) {
        ml_formula *formula = ml_formula_create(source->text, read_slot, evaluator);
        evaluator->slots[source->slot].formula = formula;
        if (formula)
            (void)ml_formula_evaluate(formula); /* compiles it; no slot is stale at point 0 */
        if (!formula || ml_formula_failed(formula)) {
            ml_evaluator_free(evaluator);
            return ML_OUT_OF_MEMORY(error);
        }
    }
    *created = evaluator;
    return MACHLANE_OK;
}

void ml_evaluator_free(ml_evaluator *evaluator) {
    for (int i = 0; evaluator && i < evaluator->slot_count; i++)
        ml_formula_free(evaluator->slots[i].formula);
    free(evaluator);
}

typedef struct place {
    char text[128];
} place;

static place current_place(const ml_evaluator *evaluator, unsigned uses) {
    place here = {""};
    locale_t previous = ml_enter_c_locale();
    size_t used = 0;
    for (int i = 0; i <= ML_SLOT_T; i++)
        if (i == ML_SLOT_T ? uses & ML_USES_TIME : i < evaluator->description->grid.dimensions)
            used += (size_t)snprintf(here.text + used, sizeof here.text - used, "%s%c = %g",
                                     used ? ", " : "", "xyzt"[i], evaluator -> slots[i].value);
    ml_leave_c_locale(previous);
    return here;
}

static machlane_status evaluate_region(ml_evaluator *evaluator, const ml_region_list *region_list,
                                       const ml_region *region, ml_condition *condition,
                                       machlane_error *error) {
    *condition = region->condition;
    if (!region->uses)
        return MACHLANE_OK;
    double values[ML_QUANTITY_COUNT];
    ml_flaw flaw = {0};
    for (ml_quantity quantity = 0; quantity < ML_QUANTITY_COUNT && !flaw.cause; quantity++) {
        values[quantity] = value_of(evaluator, &region->quantities[quantity]);
        if (region->quantities[quantity].uses) /* the reader has checked the constants */
            flaw = ml_check_quantity(evaluator->description, quantity, values[quantity]);
    }
    if (!flaw.cause)
        flaw = ml_make_condition(evaluator->description, values, condition);
    if (!flaw.cause)
        return MACHLANE_OK;
    const ml_node *node = region->quantities[flaw.quantity].node;
    const double value = values[flaw.quantity];
    return ML_REJECT_AT(error, node->origin, "%s: %s %s: it is %g at %s", region_list->node->key,
                        node->key, flaw.cause, isnan(value) ? NAN : value,
                        current_place(evaluator, region_list->uses).text);
}

static void move_to(ml_evaluator *evaluator, const double position[3], double time) {
    evaluator->point++;
    for (int axis = 0; axis < 3; axis++)
        evaluator->slots[ML_SLOT_X + axis].value = position[axis];
    evaluator->slots[ML_SLOT_T].value = time;
}

double ml_evaluate_at(ml_evaluator *evaluator, const ml_expression *expression,
                      const double position[3], double time) {
    move_to(evaluator, position, time);
    return value_of(evaluator, expression);
}

ml_field_set ml_evaluate_fields(ml_evaluator *evaluator, const double position[3], double time,
                                ml_field_set needed, double *values, size_t stride) {
    const ml_output_control *output = &evaluator->description->output;
    ml_field_set not_finite = 0;
    move_to(evaluator, position, time);
    while (needed) {
        const int id = ml_take_field(&needed);
        double *value = &values[(size_t)id * stride];
        if (id < ML_FIELD_DEFINED) {
            evaluator->slots[output->field_slot + id].value = *value;
        } else {
            *value = value_of(evaluator, output->definitions[id - ML_FIELD_DEFINED].expression);
            not_finite |= isfinite(*value) ? 0 : ML_FIELD(id);
        }
    }
    return not_finite;
}

int ml_evaluate_reaches(ml_evaluator *evaluator, const ml_region_list *region_list,
                        const double position[3], unsigned unknown, double *reaches) {
    move_to(evaluator, position, 0);
    ml_reach possible = ML_SHOWS;
    int newly_shown = 0;
    for (int i = region_list->count - 1; i >= 0; i--) {
        const ml_expression *where = &region_list->regions[i].where;
        const bool is_known = !(where->uses & unknown);
        if ((possible == ML_HIDDEN && reaches[i] != ML_MISSES) ||
            (is_known && value_of(evaluator, where) == 0))
            continue;
        newly_shown += possible == ML_SHOWS && reaches[i] != ML_SHOWS;
        reaches[i] = possible;
        possible = is_known ? ML_HIDDEN : possible;
    }
    return newly_shown;
}

/* The last region that holds at the present point; NULL if none does. */
static machlane_status find_region(ml_evaluator *evaluator, const ml_region_list *region_list,
                                   const ml_region **found, machlane_error *error) {
    *found = NULL;
    for (int i = region_list->count - 1; i >= 0 && !*found; i--) {
        const ml_region *region = &region_list->regions[i];
        const double inside = value_of(evaluator, &region->where);
        if (isnan(inside))
            return ML_REJECT_AT(error, region->where.node->origin, "%s: 'where' is NaN at %s",
                                region_list->node->key,
                                current_place(evaluator, region_list->uses).text);
        *found = inside != 0 ? region : NULL;
    }
    return MACHLANE_OK;
}

static machlane_status evaluate_regions(ml_evaluator *evaluator, const ml_region_list *region_list,
                                        const double position[3], double time,
                                        ml_condition *condition, machlane_error *error) {
    const ml_region *region = NULL;
    move_to(evaluator, position, time);
    ML_TRY(find_region(evaluator, region_list, &region, error));
    if (region)
        return evaluate_region(evaluator, region_list, region, condition, error);
    return ML_REJECT_AT(error, region_list->node->origin,
                        "%s: no region covers the cell at %s; start the list with an entry that "
                        "has no 'where'",
                        region_list->node->key, current_place(evaluator, region_list->uses).text);
}

machlane_status ml_evaluate_initial(ml_evaluator *evaluator, const double position[3],
                                    ml_state *state, machlane_error *error) {
    ml_condition condition;
    ML_TRY(evaluate_regions(evaluator, &evaluator->description->conditions->initial, position, 0,
                            &condition, error));
    *state = condition.state;
    return MACHLANE_OK;
}

machlane_status ml_evaluate_boundary(ml_evaluator *evaluator, int axis, int side,
                                     const double position[3], double time, ml_condition *condition,
                                     machlane_error *error) {
    const ml_case *description = evaluator->description;
    if (axis >= description->grid.dimensions)
        return ml_fail(error, MACHLANE_FAILED, "the grid has no axis %d", axis);
    return evaluate_regions(evaluator, &description->conditions->sides[axis][side], position, time,
                            condition, error);
}

static machlane_status evaluate_term(ml_evaluator *evaluator, const ml_expression *term,
                                     const char *key, double *value, machlane_error *error) {
    const ml_case *description = evaluator->description;
    *value = value_of(evaluator, term);
    const char *cause = ml_check_quantity(description, ML_U, *value).cause; /* of either sign */
    if (!cause)
        return MACHLANE_OK;
    return ML_REJECT_AT(error, term->node->origin, "sources.%s %s: it is %g at %s", key, cause,
                        isnan(*value) ? NAN : *value,
                        current_place(evaluator, description->conditions->supply.uses).text);
}

machlane_status ml_evaluate_supply(ml_evaluator *evaluator, const double position[3], double time,
                                   bool is_first, double terms[ML_TERMS], bool *may_act,
                                   machlane_error *error) {
    static const char *const keys[ML_TERMS] = {"mass", "heat", "force", "force", "force"};
    const ml_supply *supply = &evaluator->description->conditions->supply;
    const bool moves = supply->where.uses & ML_USES_TIME;
    double inside = 0;
    move_to(evaluator, position, time);
    ML_TRY(evaluate_term(evaluator, &supply->where, "where", &inside, error));
    *may_act = moves;
    for (int k = 0; k < ML_TERMS; k++) {
        const bool varies = supply->terms[k].uses & ML_USES_TIME;
        if (inside == 0)
            terms[k] = 0;
        else if (is_first || moves || varies)
            ML_TRY(evaluate_term(evaluator, &supply->terms[k], keys[k], &terms[k], error));
        *may_act |= inside != 0 && (varies || terms[k] != 0);
    }
    return MACHLANE_OK;
}

machlane_status ml_evaluate_sponge(ml_evaluator *evaluator, const double position[3], double time,
                                   ml_condition *condition, bool *may_act, machlane_error *error) {
    const ml_region_list *sponges = &evaluator->description->conditions->sponges;
    const ml_region *region = NULL;
    move_to(evaluator, position, time);
    ML_TRY(find_region(evaluator, sponges, &region, error));
    *condition = (ml_condition){0};
    *may_act = region != NULL;
    for (int i = 0; i < sponges->count; i++)
        *may_act |= (sponges->regions[i].where.uses & ML_USES_TIME) != 0;
    return region ? evaluate_region(evaluator, sponges, region, condition, error) : MACHLANE_OK;
}

static int axes_with_gravity(const ml_case *description) {
    const double *gravity = description->forcing.gravity;
    return (gravity[0] != 0) + (gravity[1] != 0) + (gravity[2] != 0);
}

bool ml_has_gravity(const ml_case *description) {
    return axes_with_gravity(description) > 0;
}

bool ml_is_well_balanced(const ml_case *description) {
    const int axes = axes_with_gravity(description);
    return description->body_count > 0 &&
           (axes == 1 || (axes > 1 && description->variables->fluid_count == 1));
}

bool ml_has_sources(const ml_case *description) {
    const ml_conditions *conditions = description->conditions;
    return ml_has_gravity(description) || description->forcing.holds_mass_flux ||
           conditions->supply.is_given || conditions->sponges.count > 0;
}

bool ml_boundary_is_unsteady(const ml_case *description, int axis, int side) {
    return description->conditions->sides[axis][side].uses & ML_USES_TIME;
}

bool ml_boundary_has(const ml_case *description, int axis, int side, ml_condition_type type) {
    const ml_region_list *region_list = &description->conditions->sides[axis][side];
    for (int k = 0; k < region_list->count; k++)
        if (region_list->regions[k].condition.type == type)
            return true;
    return false;
}

bool ml_boundary_has_kind(const ml_case *description, int axis, int side, ml_subsonic_kind kind) {
    const ml_region_list *list = &description->conditions->sides[axis][side];
    for (int k = 0; k < list->count; k++)
        if (list->regions[k].condition.subsonic == kind)
            return true;
    return false;
}

bool ml_boundary_has_subsonic(const ml_case *description, int axis, int side) {
    return ml_boundary_has(description, axis, side, ML_OUTLET) ||
           ml_boundary_has(description, axis, side, ML_INLET) ||
           ml_boundary_has(description, axis, side, ML_FARFIELD);
}
