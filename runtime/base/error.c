#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

machlane_status ml_fail(machlane_error *error, machlane_status status, const char *format, ...) {
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
        error->status = status;
    }
    return status;
}
