#include "cli/catalogue.h"

#include "cli/arguments.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static const char extension[] = ".yaml";

static bool is_directory(const char *path) {
    struct stat kind;
    return stat(path, &kind) == 0 && S_ISDIR(kind.st_mode);
}

static bool join(char path[PATH_MAX], const char *directory, const char *name) {
    return snprintf(path, PATH_MAX, "%s/%s", directory, name) < PATH_MAX;
}

/* Beside the program in a build tree, and in the data directory after installation. */
static bool find_catalogue(char directory[PATH_MAX]) {
    char home[PATH_MAX], path[PATH_MAX];
    if (!realpath("/proc/self/exe", home))
        return false;
    *strrchr(home, '/') = '\0';
    const char *const places[] = {"cases", MACHLANE_CASES_FROM_BINDIR};
    for (int n = 0; n < 2; n++)
        if (join(path, home, places[n]) && is_directory(path) && realpath(path, directory))
            return true;
    return false;
}

static int is_case(const struct dirent *entry) {
    const char *dot = strrchr(entry->d_name, '.');
    return dot && strcmp(dot, extension) == 0;
}

static size_t stem_length(const struct dirent *entry) {
    return strlen(entry->d_name) - strlen(extension);
}

static bool is_named(const struct dirent *entry, const char *name) {
    const size_t stem = stem_length(entry);
    return strcasecmp(entry->d_name, name) == 0 ||
           (strlen(name) == stem && strncasecmp(entry->d_name, name, stem) == 0);
}

const char *find_case(const char *name, char room[PATH_MAX]) {
    char directory[PATH_MAX];
    struct stat kind;
    /* A directory of that name is most likely the output of an earlier run. */
    if ((stat(name, &kind) == 0 && !S_ISDIR(kind.st_mode)) || !find_catalogue(directory))
        return name;
    struct dirent **entries = NULL;
    const int count = scandir(directory, &entries, is_case, alphasort);
    const char *found = name;
    for (int n = 0; n < count; n++) {
        if (is_named(entries[n], name) && join(room, directory, entries[n]->d_name))
            found = room;
        free(entries[n]);
    }
    free(entries);
    return found;
}

static void print_case(const char *directory, const struct dirent *entry) {
    char path[PATH_MAX], line[200] = "";
    FILE *file = join(path, directory, entry->d_name) ? fopen(path, "r") : NULL;
    if (!file || !fgets(line, sizeof line, file) || line[0] != '#')
        line[0] = '\0';
    if (file)
        (void)fclose(file);
    const char *title = line + strspn(line, "# ");
    int length = (int)strcspn(title, "(:\r\n");
    while (length > 0 && strchr(" .,", title[length - 1]))
        length--;
    printf("%-27.*s %.*s\n", (int)stem_length(entry), entry->d_name, length, title);
}

machlane_status list_cases(machlane_error *error) {
    char directory[PATH_MAX];
    if (!find_catalogue(directory))
        return refuse(error, "the cases are not installed in %s from the program",
                      MACHLANE_CASES_FROM_BINDIR);
    struct dirent **entries = NULL;
    const int count = scandir(directory, &entries, is_case, alphasort);
    for (int n = 0; n < count; n++) {
        print_case(directory, entries[n]);
        free(entries[n]);
    }
    free(entries);
    printf("\nThe files are in %s\n", directory);
    return MACHLANE_OK;
}
