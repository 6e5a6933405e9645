#include "case/case.h"

#include <string.h>

const char *ml_case_name_in(const char *path, size_t *length) {
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    *length = dot && dot != name ? (size_t)(dot - name) : strlen(name);
    return name;
}
