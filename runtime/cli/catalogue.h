/* The cases that come with Machlane, found from the program's own location. */
#ifndef MACHLANE_CLI_CATALOGUE_H
#define MACHLANE_CLI_CATALOGUE_H

#include <limits.h>
#include <machlane.h>

/* `name` itself if that is a file or no case is so named; otherwise the case's path, in `room`. */
const char *find_case(const char *name, char room[PATH_MAX]);

/* Prints each case's name and the start of the comment on its first line. */
machlane_status list_cases(machlane_error *error);

#endif
