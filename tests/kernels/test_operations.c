/* The rules of templates/vector.h.j2, for the back end BACKEND. One that this CPU lacks is a skip,
 * which also stands for its kernels in test_table.c. */
#include "kernels/table.h"

#include <stdio.h>
#include <string.h>

enum { SKIPPED = 77 };

const char *flawed_operation(void);

int main(void) {
    const ml_backend *const *backend = ml_backends;
    while (strcmp((*backend)->name, BACKEND) != 0)
        backend++;
    if (!(*backend)->runs_here()) {
        printf("this CPU does not run %s\n", BACKEND);
        return SKIPPED;
    }
    const char *flaw = flawed_operation();
    if (flaw)
        printf("the operation '%s' of %s breaks its rule\n", flaw, BACKEND);
    return flaw != NULL;
}
