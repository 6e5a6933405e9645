#include "cli/arguments.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *const command_names[] = {"run", "check", "tune", "info", "cases", "help", NULL};

typedef enum option {
    OUTPUT,
    SET,
    THREADS,
    ISA,
    TUNING,
    VARIANT,
    RESUME,
    CONTINUE,
    OVERWRITE,
    STRICT,
    QUIET,
    EXHAUSTIVE,
    OPTION_COUNT
} option;

/* Not getopt_long: it accepts abbreviations, which every new option would then break. */
static const struct {
    const char *name, *letter;
    bool has_value;
    unsigned commands;
} options[OPTION_COUNT] = {
    [OUTPUT] = {"--output", "-o", true, 1 << RUN},
    [SET] = {"--set", "", true, 1 << RUN | 1 << CHECK | 1 << TUNE},
    [THREADS] = {"--threads", "", true, 1 << RUN | 1 << CHECK | 1 << TUNE},
    [ISA] = {"--isa", "", true, 1 << RUN | 1 << TUNE},
    [TUNING] = {"--tune", "", true, 1 << RUN},
    [VARIANT] = {"--variant", "", true, 1 << RUN | 1 << TUNE},
    [RESUME] = {"--resume", "", false, 1 << RUN},
    [OVERWRITE] = {"--overwrite", "", false, 1 << RUN},
    [CONTINUE] = {"--continue", "", false, 1 << RUN},
    [STRICT] = {"--strict", "", false, 1 << RUN | 1 << CHECK | 1 << TUNE},
    [QUIET] = {"--quiet", "-q", false, 1 << RUN | 1 << CHECK},
    [EXHAUSTIVE] = {"--exhaustive", "", false, 1 << TUNE},
};

machlane_status refuse(machlane_error *error, const char *format, ...) {
    va_list values;
    va_start(values, format);
    (void)vsnprintf(error->message, sizeof error->message, format, values);
    va_end(values);
    error->status = MACHLANE_BAD_INPUT;
    return MACHLANE_BAD_INPUT;
}

static int index_of(const char *word, const char *const *names) {
    for (int n = 0; names[n]; n++)
        if (strcasecmp(word, names[n]) == 0)
            return n;
    return -1;
}

static machlane_status parse_threads(const char *value, int *threads, machlane_error *error) {
    char *end = NULL;
    const long number = strtol(value, &end, 10);
    if (*end || number < 1 || number > INT_MAX)
        return refuse(error, "--threads needs a whole number of 1 or more, not '%s'", value);
    *threads = (int)number;
    return MACHLANE_OK;
}

static machlane_status parse_tuning(const char *value, machlane_tuning *tuning,
                                    machlane_error *error) {
    static const char *const names[] = {[MACHLANE_TUNE_AUTO] = "auto",
                                        [MACHLANE_TUNE_OFF] = "off",
                                        [MACHLANE_TUNE_FORCE] = "force",
                                        NULL};
    const int index = index_of(value, names);
    if (index < 0)
        return refuse(error, "--tune needs auto, off or force, not '%s'", value);
    *tuning = (machlane_tuning)index;
    return MACHLANE_OK;
}

static machlane_status apply(option which, const char *value, arguments *parsed,
                             machlane_error *error) {
    switch (which) {
    case THREADS:
        return parse_threads(value, &parsed->solver.threads, error);
    case TUNING:
        return parse_tuning(value, &parsed->run.tuning, error);
    case OUTPUT:
        parsed->run.directory = value;
        break;
    case SET:
        parsed->overrides[parsed->override_count++] = value;
        break;
    case ISA:
        parsed->solver.isa = value;
        break;
    case VARIANT:
        parsed->solver.variant = value;
        break;
    default:
        parsed->run.resume |= which == RESUME;
        parsed->run.overwrite |= which == OVERWRITE;
        parsed->run.start_or_resume |= which == CONTINUE;
        parsed->solver.strict |= which == STRICT;
        parsed->quiet |= which == QUIET;
        parsed->exhaustive |= which == EXHAUSTIVE;
    }
    return MACHLANE_OK;
}

static option find_option(const char *word, size_t length, command of) {
    for (int n = 0; n < OPTION_COUNT; n++) {
        const bool is_named =
            strncmp(word, options[n].name, length) == 0 && strlen(options[n].name) == length;
        if ((is_named || strcmp(word, options[n].letter) == 0) && options[n].commands & 1u << of)
            return (option)n;
    }
    return OPTION_COUNT;
}

/* Reads "--name", "--name=value" or "--name value" at `*word`, and leaves it on the last used. */
static machlane_status parse_option(char ***word, arguments *parsed, machlane_error *error) {
    const char *name = **word, *equals = strchr(name, '=');
    const char *within = command_names[parsed->command];
    const option which = find_option(name, strcspn(name, "="), parsed->command);
    if (which == OPTION_COUNT)
        return refuse(error, "'machlane %s' has no option %s; see 'machlane %s --help'", within,
                      name, within);
    if (!options[which].has_value)
        return equals ? refuse(error, "%s takes no value", options[which].name)
                      : apply(which, "", parsed, error);
    const char *value = equals ? equals + 1 : *++*word;
    if (!value || (!equals && strncmp(value, "--", 2) == 0))
        return refuse(error, "%s needs a value", name);
    return apply(which, value, parsed, error);
}

static bool is_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static machlane_status parse_rest(char **word, arguments *parsed, machlane_error *error) {
    const char *within = command_names[parsed->command];
    machlane_status status = MACHLANE_OK;
    for (bool options_ended = false; status == MACHLANE_OK && *word; word++) {
        const bool is_option = !options_ended && (*word)[0] == '-';
        if (is_option && is_help(*word)) {
            parsed->topic = parsed->command;
            parsed->command = HELP;
            return MACHLANE_OK;
        }
        if (is_option && strcmp(*word, "--") == 0)
            options_ended = true;
        else if (is_option)
            status = parse_option(&word, parsed, error);
        else if (needs_case(parsed->command) && !parsed->case_name)
            parsed->case_name = *word;
        else
            status = refuse(error, "unexpected '%s'; see 'machlane %s --help'", *word, within);
    }
    if (status == MACHLANE_OK && needs_case(parsed->command) && !parsed->case_name)
        return refuse(error, "'machlane %s' needs a case file, or a name from 'machlane cases'",
                      within);
    return status;
}

machlane_status parse_arguments(int count, char **words, arguments *parsed, machlane_error *error) {
    *parsed = (arguments){.command = HELP, .topic = HELP};
    if (count < 2)
        return refuse(error, "no command given\n\n%s", help_text(HELP));
    if (strcmp(words[1], "--version") == 0) {
        parsed->command = VERSION;
        return MACHLANE_OK;
    }
    const int found = is_help(words[1]) ? HELP : index_of(words[1], command_names);
    if (found < 0)
        return refuse(error, "unknown command '%s'; see 'machlane --help'", words[1]);
    parsed->command = (command)found;
    if (found == HELP) {
        const int topic = count > 2 ? index_of(words[2], command_names) : HELP;
        parsed->topic = topic < 0 ? HELP : (command)topic;
        return MACHLANE_OK;
    }
    parsed->overrides = calloc((size_t)count, sizeof *parsed->overrides);
    return parsed->overrides ? parse_rest(words + 2, parsed, error)
                             : refuse(error, "out of memory");
}
