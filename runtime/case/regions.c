/* The sections `initial` and `boundaries`. */
#include "case/reader.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const velocity_keys[] = {"u", "v", "w"};

/* The keys that one region takes, and the quantity that each gives. */
typedef struct region_keys {
    ml_key keys[ML_QUANTITY_COUNT + 3];
    const char *names[ML_QUANTITY_COUNT];
    int count;
} region_keys;

static void take_quantity(region_keys *taken, ml_quantity quantity, ml_key key) {
    taken->names[quantity] = key.name;
    taken->keys[taken->count++] = key;
}

static region_keys keys_of(const ml_case *description, ml_rule_type type, int axis) {
    region_keys taken = {.keys = {{.name = "where"}}, .count = 1};
    if (axis != ML_INTERIOR)
        taken.keys[taken.count++] = (ml_key){"type", .required = true};
    if (type == ML_INFLOW && description->fluid_count == 1) {
        take_quantity(&taken, ML_RHO1, (ml_key){"rho", .required = true});
    } else if (type == ML_INFLOW) {
        take_quantity(&taken, ML_ALPHA1, (ml_key){"alpha1", .required = true});
        take_quantity(&taken, ML_RHO1, (ml_key){"rho1", .required = true});
        take_quantity(&taken, ML_RHO2, (ml_key){"rho2", .required = true});
    }
    for (int i = 0; i < 3 && (type == ML_INFLOW || type == ML_NOSLIP); i++) {
        const bool is_shown = type == ML_INFLOW && i < description->grid.dimensions;
        take_quantity(&taken, (ml_quantity)(ML_U + i),
                      (ml_key){velocity_keys[i], .fallback = is_shown ? "0" : NULL});
    }
    if (type == ML_INFLOW)
        take_quantity(&taken, ML_PRESSURE, (ml_key){"p", .required = true});
    if (type == ML_NOSLIP)
        take_quantity(&taken, ML_TEMPERATURE, (ml_key){.name = "temperature"});
    return taken;
}

static machlane_status read_type(ml_reader *reader, ml_node *entry, ml_rule_type *type) {
    static const struct {
        const char *name;
        ml_rule_type type;
    } rules[] = {{"periodic", ML_PERIODIC}, {"outflow", ML_OUTFLOW}, {"inflow", ML_INFLOW},
                 {"slip", ML_SLIP},         {"symmetry", ML_SLIP},   {"noslip", ML_NOSLIP},
                 {NULL, ML_PERIODIC}};
    if (entry->kind != ML_MAP)
        ML_TRY(ml_node_wrap(reader->document, entry, "type"));
    ml_node *name = ml_node_find(entry, "type");
    if (!name)
        return ML_REJECT(reader->document, entry,
                         "a boundary rule lacks the key 'type', as in 'type: inflow'");
    int index = 0;
    ML_TRY(ml_read_choice(reader, name, "boundary rule", &rules->name, sizeof *rules, &index));
    *type = rules[index].type;
    return MACHLANE_OK;
}

static machlane_status check_gas_count(ml_reader *reader, const ml_node *entry) {
    const ml_node *rho = ml_node_find(entry, "rho"), *alpha1 = ml_node_find(entry, "alpha1");
    if (rho && reader->description->fluid_count == 2)
        return ML_REJECT(reader->document, rho,
                         "with two fluids a state gives alpha1, rho1 and rho2 in place of rho");
    if (alpha1 && reader->description->fluid_count == 1)
        return ML_REJECT(reader->document, alpha1, "alpha1 needs a second entry under 'fluids'");
    return MACHLANE_OK;
}

/* Refuses what the solver would have to ignore. */
static machlane_status check_meaning(ml_reader *reader, const ml_region *region, int axis) {
    const ml_case *description = reader->description;
    for (int i = 0; i < 3; i++) {
        const ml_expression *velocity = &region->quantities[ML_U + i];
        if (!velocity->uses && velocity->value == 0)
            continue;
        if (i >= description->grid.dimensions)
            return ML_REJECT(reader->document, velocity->node, "a %d-D case has no velocity %s",
                             description->grid.dimensions, velocity_keys[i]);
        if (i == axis && region->rule.type == ML_NOSLIP)
            return ML_REJECT(reader->document, velocity->node,
                             "%s is normal to this wall, which can only move along itself",
                             velocity_keys[i]);
    }
    const ml_node *temperature = region->quantities[ML_TEMPERATURE].node;
    if (temperature && description->fluid_count == 2)
        return ML_REJECT(reader->document, temperature,
                         "two gases conduct no heat, so a wall can have no temperature");
    if (temperature && description->transport.law == ML_INVISCID)
        return ML_REJECT(reader->document, temperature,
                         "a wall temperature needs heat conduction: give transport.viscosity");
    return MACHLANE_OK;
}

static machlane_status refuse_flaw(ml_reader *reader, const ml_region *region, ml_flaw flaw) {
    const ml_node *node = region->quantities[flaw.quantity].node;
    return flaw.cause ? ML_REJECT(reader->document, node, "%s %s: it is %s", node->key, flaw.cause,
                                  node->text)
                      : MACHLANE_OK;
}

/* Checks what is constant, and makes the rule once if all of it is. */
static machlane_status fold(ml_reader *reader, ml_region *region) {
    double values[ML_QUANTITY_COUNT];
    for (ml_quantity quantity = 0; quantity < ML_QUANTITY_COUNT; quantity++) {
        const ml_expression *given = &region->quantities[quantity];
        values[quantity] = given->value;
        region->uses |= given->uses;
        if (given->node && !given->uses)
            ML_TRY(refuse_flaw(reader, region,
                               ml_check_quantity(reader->description, quantity, given->value)));
    }
    if (region->uses)
        return MACHLANE_OK;
    return refuse_flaw(reader, region,
                       ml_make_rule(reader->description, region, values, &region->rule));
}

static machlane_status read_optional(ml_reader *reader, const ml_node *entry, const char *key,
                                     int axis, ml_expression *expression) {
    ml_node *node = key ? ml_node_find(entry, key) : NULL;
    const unsigned allowed = ML_USES_POSITION | (axis == ML_INTERIOR ? 0 : ML_USES_TIME);
    return node
               ? ml_read_expression(reader->document, reader->scope, node, key, allowed, expression)
               : MACHLANE_OK;
}

static machlane_status read_region(ml_reader *reader, ml_node *entry, int axis, ml_region *region) {
    char label[64] = "an initial region";
    region->rule.type = ML_INFLOW;
    region->where.value = region->quantities[ML_ALPHA1].value = 1;
    if (axis != ML_INTERIOR) {
        ML_TRY(read_type(reader, entry, &region->rule.type));
        (void)snprintf(label, sizeof label, "the %s rule", ml_node_find(entry, "type")->text);
    }
    if (region->rule.type == ML_INFLOW)
        ML_TRY(check_gas_count(reader, entry));
    const region_keys taken = keys_of(reader->description, region->rule.type, axis);
    ML_TRY(ml_read_keys(reader, entry, label, taken.keys));
    ML_TRY(read_optional(reader, entry, "where", axis, &region->where));
    for (int i = 0; i < ML_QUANTITY_COUNT; i++)
        ML_TRY(read_optional(reader, entry, taken.names[i], axis, &region->quantities[i]));
    ML_TRY(check_meaning(reader, region, axis));
    return fold(reader, region);
}

static machlane_status read_painting(ml_reader *reader, ml_node *list, int axis,
                                     ml_painting *painting) {
    ML_TRY(ml_read_list(reader, list));
    painting->node = list;
    painting->count = ml_node_count(list);
    if (painting->count == 0)
        return ML_REJECT(reader->document, list, "%s is empty", list->key);
    ml_region *region = painting->regions =
        ml_arena_zeroed(reader->document->arena, (size_t)painting->count, sizeof *region);
    if (!region)
        return ML_OUT_OF_MEMORY(reader->document->error);
    for (ml_node *entry = list->first; entry; entry = entry->next, region++) {
        ML_TRY(read_region(reader, entry, axis, region));
        if (region->rule.type == ML_PERIODIC && (painting->count > 1 || region->where.node))
            return ML_REJECT(reader->document, entry,
                             "%s: periodic holds for a whole side, with no 'where' or other rule",
                             list->key);
        painting->uses |= region->uses | region->where.uses;
    }
    return MACHLANE_OK;
}

/* The path is made absolute, so that the resolved case loads from anywhere. */
static machlane_status read_initial_file(ml_reader *reader, ml_node *section) {
    static const ml_key keys[] = {{"file", .required = true}, {0}};
    ml_case *description = reader->description;
    ml_arena *arena = reader->document->arena;
    const char *file = "", *path = description->path;
    ML_TRY(ml_read_keys(reader, section, "initial", keys));
    ML_TRY(ml_read_words(reader, section->first, "initial.file", &file));
    /* A path on the command line is taken from the working directory, as a shell completes it. */
    const char *slash = section->first->origin.line ? strrchr(path, '/') : NULL;
    const char *directory = slash ? ml_arena_text(arena, path, (size_t)(slash + 1 - path)) : ".";
    char *absolute = directory && *file != '/' ? realpath(directory, NULL) : NULL;
    if (!absolute && *file != '/')
        return ML_REJECT(reader->document, section, "cannot find the directory of initial.file");
    description->initial_file =
        ml_arena_format(arena, "%s%s%s", absolute ? absolute : "", absolute ? "/" : "", file);
    free(absolute);
    if (!description->initial_file)
        return ML_OUT_OF_MEMORY(reader->document->error);
    if (ml_is_utf8(description->initial_file)) /* YAML can hold nothing else */
        section->first->text = description->initial_file;
    description->conditions->initial.node = section;
    return MACHLANE_OK;
}

machlane_status ml_read_initial(ml_reader *reader, ml_node *section) {
    if (ml_node_find(section, "file"))
        return read_initial_file(reader, section);
    return read_painting(reader, section, ML_INTERIOR, &reader->description->conditions->initial);
}

static const ml_key boundary_keys[] = {{.name = "x"},      {.name = "x_low"},
                                       {.name = "x_high"}, {.name = "y"},
                                       {.name = "y_low"},  {.name = "y_high"},
                                       {.name = "z"},      {.name = "z_low"},
                                       {.name = "z_high"}, {0}};

/* A side's own key beats that of its axis, unless only the latter is an override. */
static machlane_status read_side(ml_reader *reader, ml_node *section, int axis, int side) {
    const ml_key *keys = &boundary_keys[(ptrdiff_t)3 * axis];
    const char *key = keys[1 + side].name;
    const ml_node *both = ml_node_find(section, keys->name);
    ml_node *own = ml_node_find(section, key);
    if (!own && !both)
        return ML_REJECT(reader->document, section, "boundaries lacks the key '%s' (or '%s')", key,
                         keys->name);
    if (!own || (both && !both->origin.line && own->origin.line)) {
        ml_node_remove(section, own);
        ML_TRY(ml_node_copy(reader->document, both, 0, &own));
        own->key = key;
        ml_node_append(section, own);
    }
    return read_painting(reader, own, axis, &reader->description->conditions->sides[axis][side]);
}

static machlane_status read_axis(ml_reader *reader, ml_node *section, int axis) {
    const ml_painting *sides = reader->description->conditions->sides[axis];
    ML_TRY(read_side(reader, section, axis, 0));
    ML_TRY(read_side(reader, section, axis, 1));
    ml_node_remove(section, ml_node_find(section, boundary_keys[(ptrdiff_t)3 * axis].name));
    const bool low = sides[0].regions->rule.type == ML_PERIODIC;
    const bool high = sides[1].regions->rule.type == ML_PERIODIC;
    if (low != high)
        return ML_REJECT(reader->document, sides[high].node,
                         "%s is periodic but %s is not; both sides must be periodic, or neither",
                         sides[high].node->key, sides[low].node->key);
    reader->description->grid.periodic[axis] = low;
    return MACHLANE_OK;
}

machlane_status ml_read_boundaries(ml_reader *reader, ml_node *section) {
    const int dimensions = reader->description->grid.dimensions;
    ML_TRY(ml_read_keys(reader, section, "boundaries", boundary_keys));
    for (const ml_node *entry = section->first; entry; entry = entry->next)
        if (entry->key[0] - 'x' >= dimensions)
            return ML_REJECT(reader->document, entry, "a %d-D grid has no boundary '%s'",
                             dimensions, entry->key);
    for (int axis = 0; axis < dimensions; axis++)
        ML_TRY(read_axis(reader, section, axis));
    return ml_read_keys(reader, section, "boundaries", boundary_keys); /* sorts the added sides */
}
