/* A case with the overrides of the run that it is to resume. */
#include "base/error.h"
#include "case/load.h"
#include "io/directory.h"
#include "io/notes.h"
#include "io/state.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct request {
    const char *path;
    const char *const *given;
    int given_count;
    ml_clock clock; /* of the checkpoint */
    char **earlier;
    int earlier_count;
    const char **chosen; /* room for the earlier and the given */
    int chosen_count;
} request;

static bool sets(const char *override, const char *key) {
    override += strspn(override, " ");
    key += strspn(key, " ");
    const size_t length = strcspn(override, " =");
    return length == strcspn(key, " =") && strncasecmp(override, key, length) == 0;
}

static bool is_superseded(const request *self, const char *earlier) {
    for (int n = 0; n < self->given_count; n++)
        if (sets(earlier, self->given[n]) ||
            (sets(earlier, "time.dt") && sets(self->given[n], "time.cfl")))
            return true;
    return sets(earlier, "output.wall_limit_seconds"); /* it was one sitting's */
}

/* Returns whether the overrides still suit the case, and tells whether it has more to do. */
static bool choose(request *self, bool keeps_ending, bool *goes_on) {
    self->chosen_count = 0;
    for (int n = 0; n < self->earlier_count; n++) {
        const char *earlier = self->earlier[n];
        const bool is_ending = sets(earlier, "time.end") || sets(earlier, "time.max_steps");
        if (!is_superseded(self, earlier) && (keeps_ending || !is_ending))
            self->chosen[self->chosen_count++] = earlier;
    }
    for (int n = 0; n < self->given_count; n++)
        self->chosen[self->chosen_count++] = self->given[n];
    ml_case *trial = NULL;
    if (ml_case_load(self->path, self->chosen, self->chosen_count, &trial, NULL) != MACHLANE_OK)
        return false;
    *goes_on = !ml_time_is_up(&trial->time, self->clock.time, self->clock.step);
    ml_case_free(trial);
    return true;
}

/* A run that has reached an overridden end goes on to the case's own, if that is later. */
static bool choose_overrides(request *self) {
    bool goes_on = false;
    if (!choose(self, true, &goes_on))
        return false;
    if (goes_on || (choose(self, false, &goes_on) && goes_on))
        return true;
    return choose(self, true, &goes_on);
}

static bool recall(request *self, const char *directory) {
    const ml_path checkpoint = ml_path_in(directory, ML_CHECKPOINT_NAME);
    char *text = ml_state_file_case(checkpoint.text, &self->clock);
    if (!text)
        return false;
    const size_t most = strlen(text) / strlen(ML_OVERRIDE_NOTE) + 1;
    self->earlier = calloc(most, sizeof *self->earlier);
    self->chosen = calloc(most + (size_t)self->given_count, sizeof *self->chosen);
    const char *rest = text;
    for (char *note; self->earlier && (note = ml_notes_next(&rest, ML_OVERRIDE_NOTE));)
        self->earlier[self->earlier_count++] = note;
    free(text);
    return self->chosen && self->earlier_count > 0;
}

/* Whatever is wrong with the checkpoint is for the run to report. */
machlane_status machlane_case_load_resumed(const char *path, const char *const *overrides,
                                           int override_count, const char *directory,
                                           machlane_case **loaded, machlane_error *error) {
    const ml_path usual = ml_default_directory(path);
    request self = {.path = path, .given = overrides, .given_count = override_count};
    if (recall(&self, directory ? directory : usual.text) && choose_overrides(&self)) {
        overrides = self.chosen;
        override_count = self.chosen_count;
    }
    const machlane_status status =
        machlane_case_load(path, overrides, override_count, loaded, error);
    for (int n = 0; n < self.earlier_count; n++)
        free(self.earlier[n]);
    free(self.earlier);
    free(self.chosen);
    return status;
}
