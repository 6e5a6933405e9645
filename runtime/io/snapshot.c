#include "io/state.h"

#include "base/error.h"
#include "io/dataset.h"
#include "io/directory.h"

#include <string.h>

static int field_count(const ml_case *description) {
    const int dimensions = description->grid.dimensions;
    const int vorticities = dimensions * (dimensions - 1) / 2;
    return (description->fluid_count == 1 ? 2 : 5) + dimensions + description->output.schlieren +
           (description->output.vorticity ? vorticities : 0);
}

static bool is_wanted(const ml_output_control *output, const ml_view *view, int field) {
    if (view->kind != ML_DERIVED)
        return true;
    return strcmp(view->names[field], "schlieren") == 0 ? output->schlieren : output->vorticity;
}

static void write_fields(ml_store *store, const ml_problem *problem, ml_view_kind kind) {
    const ml_output_control *output = &problem->description->output;
    const ml_encoding encoding = {output->single_precision, output->compression};
    ml_view view;
    machlane_error cause;
    if (ml_view_open(problem->solver, kind, &view, &cause) != MACHLANE_OK) {
        ml_store_reject(store, "%s", cause.message);
        return;
    }
    for (int field = ml_field_first(&view); field < view.field_count; field++)
        if (is_wanted(output, &view, field))
            ml_dataset_write(store, problem, &view, field, encoding, NULL);
}

machlane_status ml_snapshot_write(const ml_problem *problem, const char *directory, int64_t index,
                                  machlane_error *error) {
    const ml_case *description = problem->description;
    const size_t width = description->output.single_precision ? sizeof(float) : sizeof(double);
    const ml_name name = ml_snapshot_name(index);
    ml_store store;
    ML_TRY(ml_state_file_create(&store, problem, directory, name.text, field_count(description),
                                width, error));
    ml_dataset_write_axes(&store, &description->grid);
    write_fields(&store, problem, ML_PRIMITIVE);
    if (description->output.vorticity || description->output.schlieren)
        write_fields(&store, problem, ML_DERIVED);
    return ml_store_publish(&store, error);
}
