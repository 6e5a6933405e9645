#include "kernels/cpu.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

enum { WORD_BYTES = 32 };

/* The keys of /proc/cpuinfo on x86 and on AArch64, and what we write before each value. */
static const char *const FACTS[][2] = {
    {"model name", ""},    {"vendor_id", ""},           {"cpu family", "family "},
    {"model", "model "},   {"stepping", "stepping "},   {"CPU implementer", "implementer "},
    {"CPU part", "part "}, {"CPU variant", "variant "}, {"CPU revision", "revision "}};

static void print_fact(FILE *out, const char *key, const char *label) {
    FILE *file = fopen("/proc/cpuinfo", "re");
    if (!file)
        return;
    char line[4096];
    const size_t length = strlen(key);
    while (fgets(line, sizeof line, file) && line[0] != '\n') {
        if (strncmp(line, key, length) != 0)
            continue;
        const char *rest = line + length + strspn(line + length, " \t");
        if (strncmp(rest, ": ", 2) == 0)
            (void)fprintf(out, "%s%.*s, ", label, (int)strcspn(rest + 2, "\n"), rest + 2);
    }
    (void)fclose(file);
}

static bool read_cache_fact(int index, const char *name, char word[WORD_BYTES]) {
    char path[80];
    (void)snprintf(path, sizeof path, "/sys/devices/system/cpu/cpu0/cache/index%d/%s", index, name);
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    const bool found = fscanf(file, "%31s", word) == 1;
    (void)fclose(file);
    return found;
}

static void print_data_caches(FILE *out) {
    char type[WORD_BYTES], level[WORD_BYTES], size[WORD_BYTES];
    for (int index = 0; read_cache_fact(index, "type", type); index++)
        if (strcmp(type, "Instruction") != 0 && read_cache_fact(index, "level", level) &&
            read_cache_fact(index, "size", size))
            (void)fprintf(out, "L%s %s, ", level, size);
}

void ml_describe_cpu(char *text, size_t size) {
    memset(text, 0, size);
    FILE *out = fmemopen(text, size - 1, "w");
    if (!out)
        return;
    for (size_t k = 0; k < sizeof FACTS / sizeof *FACTS; k++)
        print_fact(out, FACTS[k][0], FACTS[k][1]);
    print_data_caches(out);
    struct utsname system;
    (void)fputs(uname(&system) == 0 ? system.machine : "unknown", out);
    (void)fclose(out);
}
