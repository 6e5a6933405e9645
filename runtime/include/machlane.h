/* Machlane: a compressible-flow solver. */
#ifndef MACHLANE_H
#define MACHLANE_H

#ifdef __cplusplus
extern "C" {
#endif

/* The values are also the exit statuses of the machlane program. */
typedef enum machlane_status {
    MACHLANE_OK = 0,
    MACHLANE_FAILED = 1,
    MACHLANE_BAD_INPUT = 2,
    MACHLANE_STOPPED = 3
} machlane_status;

typedef struct machlane_error {
    machlane_status status;
    char message[1024];
} machlane_error;

#ifdef __cplusplus
}
#endif
#endif
