/* File, then overrides, then each section in turn, then the resolved case. */
#include "case/sections/load.h"

#include "base/c_locale.h"
#include "case/sections/reader.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    ml_key key;
    machlane_status (*read)(ml_reader *reader, ml_node *section);
} sections[] = {
    {{"constants", .fallback = ""}, ml_read_constants},
    {{"grid", .required = true}, ml_read_grid},
    {{"define", .fallback = ""}, ml_read_definitions},
    {{"fluids", .required = true}, ml_read_fluids},
    {{"mixture", .fallback = ""}, ml_read_mixture},
    {{"transport", .fallback = ""}, ml_read_transport},
    {{"scheme", .fallback = ""}, ml_read_scheme},
    {{"time", .required = true}, ml_read_time},
    {{"initial", .required = true}, ml_read_initial},
    {{"boundaries", .required = true}, ml_read_boundaries},
    {{"bodies", .fallback = ""}, ml_read_bodies},
    {{"sources", .fallback = ""}, ml_read_sources},
    {{"output", .fallback = ""}, ml_read_output},
    {{"parallel", .fallback = ""}, ml_read_parallel},
};
enum { SECTION_COUNT = sizeof sections / sizeof *sections };

static machlane_status read_sections(ml_reader *reader, ml_node *root) {
    ml_key keys[SECTION_COUNT + 1] = {{0}};
    for (int i = 0; i < SECTION_COUNT; i++)
        keys[i] = sections[i].key;
    ML_TRY(ml_read_keys(reader, root, "the case", keys));
    ml_declare_built_ins(reader->scope);
    for (int i = 0; i < SECTION_COUNT; i++) {
        ml_node *section = ml_node_find(root, keys[i].name);
        ML_TRY(sections[i].read(reader, section));
        if (!section->first)
            ml_node_remove(root, section);
    }
    return ml_refuse_idle_overrides(reader);
}

static machlane_status name_case(ml_document *document, const char *path, ml_case *description) {
    size_t length = 0;
    const char *name = ml_case_name_in(path, &length);
    description->path = ml_arena_text(document->arena, path, strlen(path));
    description->name = ml_arena_text(document->arena, name, length);
    return description->path && description->name ? MACHLANE_OK : ML_OUT_OF_MEMORY(document->error);
}

static machlane_status apply_overrides(ml_document *document, ml_node *root,
                                       const char *const *overrides, int count,
                                       ml_case *description) {
    description->overrides =
        ml_arena_zeroed(document->arena, (size_t)(count > 0 ? count : 1), sizeof(char *));
    for (int i = 0; i < count; i++) {
        const char *kept = ml_arena_text(document->arena, overrides[i], strlen(overrides[i]));
        if (!kept || !description->overrides)
            return ML_OUT_OF_MEMORY(document->error);
        description->overrides[description->override_count++] = kept;
        ML_TRY(ml_apply_override(document, root, kept));
    }
    return MACHLANE_OK;
}

/* If every snapshot held a long list of snapshot times, they would grow as its square. */
static machlane_status abridge(ml_document *document, ml_node *root, ml_case *description) {
    enum { MOST_REPEATED_TIMES = 200 };
    if (description->output.time_count <= MOST_REPEATED_TIMES)
        return MACHLANE_OK;
    ml_node *output = ml_node_find(root, "output");
    char *text = NULL;
    ml_node_remove(output, ml_node_find(output, "times"));
    ML_TRY(ml_emit_yaml(document, root, &text));
    description->output.abridged_case =
        ml_arena_format(document->arena, "%s# output.times is in the first snapshot\n", text);
    return description->output.abridged_case ? MACHLANE_OK : ML_OUT_OF_MEMORY(document->error);
}

/* Without `text`, reads the file. */
static machlane_status read_case(ml_document *document, const char *path, const char *text,
                                 const char *const *overrides, int override_count,
                                 ml_case *description) {
    ml_node *root = NULL;
    ML_TRY(name_case(document, path, description));
    if (!text)
        ML_TRY(ml_read_text(document, description->path, &text));
    description->text = ml_arena_text(document->arena, text, strlen(text));
    if (!description->text)
        return ML_OUT_OF_MEMORY(document->error);
    ML_TRY(ml_parse_yaml(document, text, (ml_origin){description->path, 1}, &root));
    if (root->kind == ML_NOTHING)
        return ML_REJECT(document, root, "the case file is empty");
    ML_TRY(apply_overrides(document, root, overrides, override_count, description));
    ml_reader reader = {document, &description->conditions->scope, description};
    ML_TRY(read_sections(&reader, root));
    ML_TRY(ml_refuse_conditions_as_distances(&reader));
    ML_TRY(ml_emit_yaml(document, root, &description->resolved));
    return abridge(document, root, description);
}

machlane_status ml_case_parse(const char *path, const char *text, const char *const *overrides,
                              int override_count, ml_case **loaded, machlane_error *error) {
    ml_arena arena = {0};
    ml_document document = {.arena = &arena, .error = error};
    ml_case *description = ml_arena_zeroed(&arena, 1, sizeof *description);
    ml_conditions *conditions = ml_arena_zeroed(&arena, 1, sizeof *conditions);
    locale_t previous = ml_enter_c_locale();
    machlane_status status = MACHLANE_OK;
    if (description && conditions && previous) {
        description->conditions = conditions;
        status = read_case(&document, path, text, overrides, override_count, description);
        conditions->arena = arena;
    } else {
        status = ML_OUT_OF_MEMORY(error);
    }
    ml_leave_c_locale(previous);
    *loaded = status == MACHLANE_OK ? description : NULL;
    if (status != MACHLANE_OK)
        ml_arena_free(arena);
    return status;
}

machlane_status ml_case_load(const char *path, const char *const *overrides, int override_count,
                             ml_case **loaded, machlane_error *error) {
    return ml_case_parse(path, NULL, overrides, override_count, loaded, error);
}

machlane_status ml_case_load_text(const char *source, const char *text, ml_case **loaded,
                                  machlane_error *error) {
    return ml_case_parse(source, text, NULL, 0, loaded, error);
}

ml_case *ml_case_with(const ml_case *description, const char *override) {
    const int count = description->override_count;
    const char **overrides = calloc((size_t)count + 1, sizeof *overrides);
    ml_case *other = NULL;
    if (overrides) {
        memcpy(overrides, description->overrides, (size_t)count * sizeof *overrides);
        overrides[count] = override;
        (void)ml_case_parse(description->path, description->text, overrides, count + 1, &other,
                            NULL);
    }
    free(overrides);
    return other;
}

ml_case *ml_case_with_allaire(const ml_case *description) {
    if (description->mixture.model == ML_ALLAIRE || description->mixture.model_is_given)
        return NULL;
    return ml_case_with(description, "mixture.model=allaire");
}

void ml_case_free(ml_case *description) {
    if (description)
        ml_arena_free(description->conditions->arena);
}
