#include "io/restart/defaults.h"

#include "case/sections/load.h"
#include "io/files/directory.h"
#include "io/hdf5/state_file.h"
#include "io/restart/match.h"
#include "io/restart/notes.h"

#include <stdlib.h>
#include <string.h>

#define FIRST_INTEGRATOR "time.integrator=ssp-rk3"

static ml_case *with_earlier_model(const ml_case *description, const char *earlier) {
    ml_case *other = ml_case_with_allaire(description);
    if (other && ml_case_match(other, earlier, NULL) != MACHLANE_OK) {
        ml_case_free(other);
        other = NULL;
    }
    return other;
}

/* A run that began when ssp-rk3 was the only integrator keeps it. Its later checkpoints have that
 * among their overrides. */
static ml_case *with_earlier_integrator(const ml_case *description, const char *earlier) {
    if (description->time.integrator_count == 1 || description->time.integrator_is_given)
        return NULL;
    const bool keeps = !ml_case_text_has(earlier, "time", "integrator") ||
                       strstr(earlier, ML_OVERRIDE_NOTE FIRST_INTEGRATOR "\n");
    return keeps ? ml_case_with(description, FIRST_INTEGRATOR) : NULL;
}

ml_case *ml_case_to_resume(const ml_case *description, const char *directory) {
    const ml_path usual = ml_default_directory(description->path);
    const ml_path checkpoint = ml_path_in(directory ? directory : usual.text, ML_CHECKPOINT_NAME);
    char *earlier = ml_state_file_case(checkpoint.text, &(ml_clock){0});
    if (!earlier)
        return NULL;
    ml_case *first = with_earlier_model(description, earlier);
    ml_case *second = with_earlier_integrator(first ? first : description, earlier);
    free(earlier);
    if (!second)
        return first;
    ml_case_free(first);
    return second;
}
