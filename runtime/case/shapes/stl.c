#include "case/shapes/stl.h"

#include "base/error.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { HEADER_BYTES = 84, RECORD_BYTES = 50, NORMAL_BYTES = 12, MOST_BYTES = 1 << 30 };
enum { SHORTEST_FACET = 60 }; /* in text */
static const char blanks[] = " \t\r\n";

static machlane_status make_room(ml_arena *arena, size_t triangles, ml_mesh *mesh,
                                 machlane_error *error) {
    *mesh = (ml_mesh){.triangles.corners = 3};
    mesh->triangles.points = ml_arena_zeroed(arena, triangles + 1, sizeof(double[3][3]));
    if (mesh->triangles.points)
        return MACHLANE_OK;
    ml_fail(error, MACHLANE_FAILED, "does not fit in memory");
    return MACHLANE_FAILED;
}

/* The format is little-endian, as is every machine that has kernels. */
static void parse_binary(const char *bytes, uint32_t count, ml_tree *triangles) {
    for (; triangles->count < count; triangles->count++) {
        float corners[9];
        memcpy(corners, bytes + HEADER_BYTES + triangles->count * RECORD_BYTES + NORMAL_BYTES,
               sizeof corners);
        for (int k = 0; k < 9; k++)
            triangles->points[3 * triangles->count + k / 3][k % 3] = corners[k];
    }
}

/* Moves on to the next word if this one is `word`. */
static bool take(const char **at, const char *word) {
    const size_t length = strcspn(*at, blanks);
    if (length != strlen(word) || strncasecmp(*at, word, length) != 0)
        return false;
    *at += length + strspn(*at + length, blanks);
    return true;
}

static bool take_point(const char **at, double point[3]) {
    for (int axis = 0; axis < 3; axis++) {
        char *end = NULL;
        point[axis] = strtod(*at, &end);
        if (end == *at || !strspn(end, blanks))
            return false;
        *at = end + strspn(end, blanks);
    }
    return true;
}

/* The normal is not used, and some exporters write words there. */
static bool take_facet(const char **at, double (*corners)[3]) {
    for (int word = 0; word < 4; word++) {
        *at += strcspn(*at, blanks);
        *at += strspn(*at, blanks);
    }
    bool is_whole = take(at, "outer") && take(at, "loop");
    for (int k = 0; k < 3; k++)
        is_whole = is_whole && take(at, "vertex") && take_point(at, corners[k]);
    return is_whole && take(at, "endloop") && take(at, "endfacet");
}

/* `solid` and `endsolid` are followed by any name. */
static bool take_line(const char **at, const char *word) {
    if (strncasecmp(*at, word, strlen(word)) != 0)
        return false;
    *at += strcspn(*at, "\r\n");
    *at += strspn(*at, blanks);
    return true;
}

static machlane_status parse_text(const char *text, const char *at, ml_tree *triangles,
                                  machlane_error *error) {
    bool is_whole = true;
    while (is_whole && take_line(&at, "solid")) {
        while (is_whole && take(&at, "facet"))
            is_whole = take_facet(&at, &triangles->points[3 * triangles->count++]);
        is_whole = is_whole && take_line(&at, "endsolid");
    }
    if (is_whole && !*at)
        return MACHLANE_OK;
    long line = 1;
    for (const char *c = text; c < at; c++)
        line += *c == '\n';
    return ml_fail(error, MACHLANE_BAD_INPUT, "is damaged: %s line %ld",
                   *at ? "it is not STL in" : "it breaks off in", line);
}

/* A binary file may start with "solid" too, but holds a zero within its count. */
machlane_status ml_stl_parse(ml_arena *arena, const char *bytes, size_t size, ml_mesh *mesh,
                             machlane_error *error) {
    const char *start = bytes + (strncmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    uint32_t count = 0;
    if (size >= HEADER_BYTES)
        memcpy(&count, bytes + HEADER_BYTES - sizeof count, sizeof count);
    const uint64_t promised = HEADER_BYTES + (uint64_t)count * RECORD_BYTES;
    if (size != promised && strlen(bytes) == size) {
        ML_TRY(make_room(arena, size / SHORTEST_FACET, mesh, error));
        return parse_text(bytes, start + strspn(start, blanks), &mesh->triangles, error);
    }
    if (size < promised || size >= promised + RECORD_BYTES)
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "is damaged: it has %zu bytes, but a header and %u triangles take %llu",
                       size, count, (unsigned long long)promised);
    ML_TRY(make_room(arena, count, mesh, error));
    parse_binary(bytes, count, &mesh->triangles);
    return MACHLANE_OK;
}

machlane_status ml_stl_read(ml_arena *arena, const char *path, ml_mesh *mesh,
                            machlane_error *error) {
    struct stat facts;
    if (stat(path, &facts) != 0)
        return ml_fail(error, MACHLANE_BAD_INPUT, "cannot be read: %s", strerror(errno));
    if (!S_ISREG(facts.st_mode) || facts.st_size > MOST_BYTES)
        return ml_fail(error, MACHLANE_BAD_INPUT, "is not a plain file of at most 1 GiB");
    const size_t size = (size_t)facts.st_size;
    FILE *file = fopen(path, "rb");
    char *bytes = file ? calloc(size + 1, 1) : NULL;
    const machlane_status status =
        bytes && fread(bytes, 1, size, file) == size
            ? ml_stl_parse(arena, bytes, size, mesh, error)
            : ml_fail(error, MACHLANE_BAD_INPUT, "cannot be read: %s", strerror(errno));
    free(bytes);
    if (file)
        (void)fclose(file);
    return status;
}
