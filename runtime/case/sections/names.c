/* The names that expressions use: built-in ones, `constants` and `define`. */
#include "case/sections/reader.h"
#include "case/yaml/suggest.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static const char *const coordinates[] = {"x", "y", "z"};
static const char *const spacings[] = {"dx", "dy", "dz"};

static void declare(ml_scope *scope, const char *name, const char *unavailable,
                    ml_expression meaning) {
    scope->symbols[scope->symbol_count++] = (ml_symbol){name, unavailable, meaning, false};
}

void ml_declare_built_ins(ml_scope *scope) {
    declare(scope, "pi", NULL, (ml_expression){.value = M_PI});
    declare(scope, "t", NULL, (ml_expression){.uses = ML_USES_TIME, .slot = ML_SLOT_T});
    for (int axis = 0; axis < 3; axis++) {
        declare(scope, coordinates[axis], NULL,
                (ml_expression){.uses = ML_USES_POSITION, .slot = ML_SLOT_X + axis});
        declare(scope, spacings[axis],
                "is not known before the grid is; move what uses it from 'constants' to 'define'",
                (ml_expression){0});
    }
}

void ml_declare_grid(ml_scope *scope, const ml_grid *grid) {
    for (int axis = 0; axis < 3; axis++) {
        const char *absent =
            axis < grid->dimensions ? NULL : "belongs to an axis that the grid does not have";
        ml_symbol *spacing = ml_scope_find(scope, spacings[axis]);
        spacing->meaning.value = ml_grid_spacing(grid, axis);
        if (ml_grid_is_stretched(grid, axis))
            spacing->meaning = (ml_expression){.uses = ML_USES_POSITION, .slot = ML_SLOT_DX + axis};
        spacing->unavailable = ml_scope_find(scope, coordinates[axis])->unavailable = absent;
    }
}

static machlane_status check_name(ml_reader *reader, const ml_node *entry) {
    const char *name = entry->key;
    if (name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_")] || !*name ||
        isdigit((unsigned char)*name))
        return ML_REJECT(reader->document, entry,
                         "'%s' is not a name: write 'name: value', and use ASCII letters, digits "
                         "and '_', with no digit first",
                         name);
    const ml_symbol *taken = ml_scope_find(reader->scope, name);
    if (taken && taken->meaning.node)
        return ML_REJECT(reader->document, entry,
                         "'%s' is a constant already (letter case is ignored)", name);
    if (taken || strcmp(name, "null") == 0)
        return ML_REJECT(reader->document, entry,
                         "'%s' is a built-in name (letter case is ignored); choose another", name);
    if (reader->scope->symbol_count == sizeof reader->scope->symbols / sizeof(ml_symbol))
        return ML_REJECT(reader->document, entry,
                         "more constants and definitions than the limit of %d", ML_MAX_NAMES);
    return MACHLANE_OK;
}

machlane_status ml_read_name(ml_reader *reader, ml_node *entry, unsigned allowed) {
    ml_expression meaning;
    ML_TRY(check_name(reader, entry));
    ML_TRY(
        ml_read_expression(reader->document, reader->scope, entry, entry->key, allowed, &meaning));
    declare(reader->scope, entry->key, NULL, meaning);
    return MACHLANE_OK;
}

static machlane_status read_names(ml_reader *reader, ml_node *section, unsigned allowed) {
    if (section->kind != ML_MAP && section->kind != ML_NOTHING)
        return ML_REJECT(reader->document, section, "%s must hold 'name: value' pairs",
                         section->key);
    for (ml_node *entry = section->first; entry; entry = entry->next)
        ML_TRY(ml_read_name(reader, entry, allowed));
    return MACHLANE_OK;
}

machlane_status ml_read_constants(ml_reader *reader, ml_node *section) {
    return read_names(reader, section, 0);
}

machlane_status ml_read_definitions(ml_reader *reader, ml_node *section) {
    return read_names(reader, section, ML_USES_POSITION | ML_USES_TIME);
}

machlane_status ml_refuse_idle_overrides(ml_reader *reader) {
    const ml_symbol *symbols = reader->scope->symbols;
    for (int i = 0; i < reader->scope->symbol_count; i++) {
        const ml_node *entry = symbols[i].meaning.node;
        if (!entry || !entry->is_new || symbols[i].is_used)
            continue;
        ml_suggestion nearest = {.typed = entry->key};
        for (int other = 0; other < reader->scope->symbol_count; other++)
            if (other != i && symbols[other].meaning.node)
                ml_suggestion_offer(&nearest, symbols[other].name);
        return ML_REJECT(reader->document, entry, "the case neither has nor uses '%s'%s",
                         entry->key, nearest.question);
    }
    return MACHLANE_OK;
}
