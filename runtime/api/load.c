/* Loads a case on every rank, with the overrides of the run that it is to resume. */
#include "case/sections/load.h"
#include "base/checksum.h"
#include "base/error.h"
#include "io/files/directory.h"
#include "io/hdf5/state_file.h"
#include "io/restart/notes.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct request {
    const char *path, *text;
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
    return sets(earlier, "output.wall_limit_seconds"); /* it was for the earlier job alone */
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
    if (ml_case_parse(self->path, self->text, self->chosen, self->chosen_count, &trial, NULL) !=
        MACHLANE_OK)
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

/* Ranks on different machines may find different files under one name. */
static machlane_status check_same_everywhere(ml_ranks *ranks, const ml_case *description,
                                             machlane_error *error) {
    const uint64_t own = ml_checksum_text(0, description->resolved);
    uint64_t roots = own;
    ml_ranks_broadcast(ranks, 0, &roots, sizeof roots);
    machlane_status status = MACHLANE_OK;
    if (own != roots)
        status = ml_fail(error, MACHLANE_BAD_INPUT, "%s: rank %d read another case than rank 0",
                         description->path, ml_ranks_self(ranks));
    return ml_ranks_agree(ranks, status, error);
}

static machlane_status load_everywhere(const char *path, const char *text,
                                       const char *const *overrides, int override_count,
                                       machlane_case **loaded, machlane_error *error) {
    *loaded = NULL;
    ml_ranks *ranks = NULL;
    ML_TRY(ml_ranks_create(&ranks, error));
    ml_case *description = NULL;
    machlane_status status =
        ml_case_parse(path, text, overrides, override_count, &description, error);
    status = ml_ranks_agree(ranks, status, error);
    if (status == MACHLANE_OK)
        status = check_same_everywhere(ranks, description, error);
    ml_ranks_free(ranks);
    if (status == MACHLANE_OK)
        *loaded = description;
    else
        ml_case_free(description);
    return status;
}

/* Whatever is wrong with the checkpoint is for the run to report. */
machlane_status machlane_case_parse(const char *path, const char *text,
                                    const char *const *overrides, int override_count,
                                    const char *resumed_in, machlane_case **loaded,
                                    machlane_error *error) {
    request self = {.path = path, .text = text, .given = overrides, .given_count = override_count};
    if (resumed_in && recall(&self, resumed_in) && choose_overrides(&self)) {
        overrides = self.chosen;
        override_count = self.chosen_count;
    }
    const machlane_status status =
        load_everywhere(path, text, overrides, override_count, loaded, error);
    for (int n = 0; n < self.earlier_count; n++)
        free(self.earlier[n]);
    free(self.earlier);
    free(self.chosen);
    return status;
}

machlane_status machlane_case_load(const char *path, const char *const *overrides,
                                   int override_count, machlane_case **loaded,
                                   machlane_error *error) {
    return machlane_case_parse(path, NULL, overrides, override_count, NULL, loaded, error);
}

machlane_status machlane_case_load_resumed(const char *path, const char *const *overrides,
                                           int override_count, const char *directory,
                                           machlane_case **loaded, machlane_error *error) {
    const ml_path usual = ml_default_directory(path);
    return machlane_case_parse(path, NULL, overrides, override_count,
                               directory ? directory : usual.text, loaded, error);
}
