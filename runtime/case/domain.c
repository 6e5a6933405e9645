/* The sections `initial` and `boundaries`. */
#include "case/reader.h"

#include <stdlib.h>
#include <string.h>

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
    return ml_read_painting(reader, section, ML_INTERIOR, ML_INFLOW,
                            &reader->description->conditions->initial);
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
    return ml_read_painting(reader, own, axis, ML_INFLOW,
                            &reader->description->conditions->sides[axis][side]);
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
