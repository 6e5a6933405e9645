#include "kernels/describe.h"

#include "kernels/schemes.h"
#include "kernels/table.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

__attribute__((format(printf, 3, 4))) static void append(char *text, size_t size,
                                                         const char *format, ...) {
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
}

const char *ml_describe_build(void) {
    return ML_BUILD_ID;
}

void ml_describe_isas(char *text, size_t size, bool runnable_only) {
    text[0] = '\0';
    const char *previous = "";
    for (const ml_backend *const *entry = ml_backends; *entry; entry++) {
        const ml_backend *backend = *entry;
        if (backend->real_bytes != ml_backends[0]->real_bytes ||
            strcmp(backend->isa, previous) == 0 || (runnable_only && !backend->runs_here()))
            continue;
        append(text, size, "%s%s", text[0] ? " " : "", backend->isa);
        previous = backend->isa;
    }
}

void ml_describe_kernels(char *text, size_t size) {
    char built[256];
    char runnable[256];
    ml_describe_isas(built, sizeof built, false);
    ml_describe_isas(runnable, sizeof runnable, true);
    text[0] = '\0';
    append(text, size, "isas built: %s\nisas on this cpu: %s\nprecisions:%s%s", built, runnable,
           ml_backend_find(NULL, sizeof(double)) ? " double" : "",
           ml_backend_find(NULL, sizeof(float)) ? " single" : "");
    append(text, size, "\nconvective schemes:");
    for (const ml_convective_scheme *scheme = ml_convective_schemes; scheme->name; scheme++)
        append(text, size, " %s", scheme->name);
    append(text, size, "\nviscous schemes:");
    for (const ml_viscous_scheme *scheme = ml_viscous_schemes; scheme->name; scheme++)
        append(text, size, " %s", scheme->name);
    append(text, size, "\nvariants:");
    for (const ml_knob *knob = ml_knobs; knob < ml_knobs + ML_KNOBS; knob++) {
        append(text, size, " %s=%d", knob->name, knob->values[0]);
        for (int k = 1; k < knob->count; k++)
            append(text, size, "|%d", knob->values[k]);
    }
    int count = 0;
    while (ml_kernels[count].name)
        count++;
    append(text, size, "\nkernels: %d\n", count);
}
