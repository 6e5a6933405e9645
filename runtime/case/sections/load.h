/* Makes a description from a case file. */
#ifndef ML_CASE_SECTIONS_LOAD_H
#define ML_CASE_SECTIONS_LOAD_H

#include "case/case.h"

/* Each override is "dotted.key=value". Mistakes give MACHLANE_BAD_INPUT with file and line. */
machlane_status ml_case_load(const char *path, const char *const *overrides, int override_count,
                             ml_case **loaded, machlane_error *error);
/* The same for UTF-8 text, which messages call `source`. */
machlane_status ml_case_load_text(const char *source, const char *text, ml_case **loaded,
                                  machlane_error *error);
/* Both at once: without `text`, reads the file. */
machlane_status ml_case_parse(const char *path, const char *text, const char *const *overrides,
                              int override_count, ml_case **loaded, machlane_error *error);
/* The case, loaded again with one more override. NULL if that fails. The caller frees it. */
ml_case *ml_case_with(const ml_case *description, const char *override);
/* The same with Allaire's model, which release 5330fea gave it, if it takes Kapila's by default.
 * NULL for any other case. */
ml_case *ml_case_with_allaire(const ml_case *description);

void ml_case_free(ml_case *description);

#endif
