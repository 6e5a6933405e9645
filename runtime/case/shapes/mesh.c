#include "case/shapes/mesh.h"

#include "base/checksum.h"
#include "base/error.h"
#include "case/shapes/vectors.h"

#include <stdlib.h>
#include <string.h>

/* Corners are compared on a lattice this fine, since exporters leave round-off along their seams.
 */
static const double lattice_steps = 1e7;
static const double largest_coordinate = 1e30;

typedef struct edge {
    int32_t ends[2][3];
    int32_t turn;   /* 1 or -1, as its triangle runs along it */
    int32_t corner; /* at which it starts */
} edge;

static int by_ends(const void *one, const void *other) {
    return memcmp(one, other, sizeof((edge *)NULL)->ends);
}

static int64_t list_edges(const ml_tree *triangles, edge *edges) {
    const ml_bounds *box = triangles->nodes;
    const double size = ml_length(ml_less(box->high, box->low).at);
    int64_t count = 0;
    for (int32_t corner = 0; size > 0 && corner < 3 * triangles->count; corner++) {
        const int32_t both[] = {corner, corner % 3 == 2 ? corner - 2 : corner + 1};
        int32_t ends[2][3];
        for (int k = 0; k < 6; k++) {
            const double from_low = triangles->points[both[k / 3]][k % 3] - box->low[k % 3];
            ends[k / 3][k % 3] = (int32_t)lround(from_low / size * lattice_steps);
        }
        const int order = memcmp(ends[0], ends[1], sizeof ends[0]);
        edges[count] = (edge){.turn = order < 0 ? 1 : -1, .corner = corner};
        memcpy(edges[count].ends[order > 0], ends[0], sizeof ends[0]);
        memcpy(edges[count].ends[order <= 0], ends[1], sizeof ends[0]);
        count += order != 0;
    }
    return count;
}

static machlane_status check_closed(ml_mesh *mesh, edge *edges, machlane_error *error) {
    const int64_t count = list_edges(&mesh->triangles, edges);
    int64_t open = 0;
    const double *where = NULL;
    qsort(edges, (size_t)count, sizeof *edges, by_ends);
    mesh->is_oriented = true;
    for (int64_t first = 0, end = 0; first < count; first = end) {
        int64_t turns = 0;
        while (end < count && by_ends(&edges[first], &edges[end]) == 0)
            turns += edges[end++].turn;
        mesh->is_oriented &= turns == 0;
        if (turns % 2 && open++ == 0)
            where = mesh->triangles.points[edges[first].corner];
    }
    if (count == 0)
        return ml_fail(error, MACHLANE_BAD_INPUT, "holds no surface");
    if (count < mesh->triangles.count)
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "is damaged: most of its triangles are points beside its whole size");
    if (where)
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "is not closed: %lld edges border a hole, one of them at (%g, %g, %g)",
                       (long long)open, where[0], where[1], where[2]);
    return MACHLANE_OK;
}

machlane_status ml_mesh_complete(ml_arena *arena, double scale, const double offset[3],
                                 ml_mesh *mesh, machlane_error *error) {
    ml_tree *triangles = &mesh->triangles;
    for (int64_t k = 0; k < 9 * triangles->count; k++) {
        double *coordinate = &triangles->points[k / 3][k % 3];
        if (!(fabs(*coordinate) < largest_coordinate))
            return ml_fail(error, MACHLANE_BAD_INPUT,
                           "is damaged: triangle %lld has the coordinate %g", (long long)k / 9 + 1,
                           *coordinate);
        mesh->checksum = ml_checksum_term(mesh->checksum, coordinate);
        *coordinate = *coordinate * scale + offset[k % 3];
        if (!(fabs(*coordinate) < largest_coordinate))
            return ml_fail(error, MACHLANE_BAD_INPUT, "is scaled or moved out to %g", *coordinate);
    }
    edge *edges = calloc(3 * (size_t)triangles->count + 1, sizeof *edges);
    const machlane_status status = edges && ml_tree_grow(arena, triangles)
                                       ? check_closed(mesh, edges, error)
                                       : ml_fail(error, MACHLANE_FAILED, "does not fit in memory");
    free(edges);
    return status;
}

static ml_vector cross(ml_vector a, ml_vector b) {
    return (ml_vector){{a.at[1] * b.at[2] - a.at[2] * b.at[1],
                        a.at[2] * b.at[0] - a.at[0] * b.at[2],
                        a.at[0] * b.at[1] - a.at[1] * b.at[0]}};
}

static void approach(ml_query *search, double (*corners)[3]) {
    const double *point = search->place.low;
    const ml_vector normal =
        cross(ml_less(corners[1], corners[0]), ml_less(corners[2], corners[0]));
    const double height = ml_dot(ml_less(point, corners[0]).at, normal.at);
    const double to_plane = height * height / ml_dot(normal.at, normal.at);
    if (to_plane >= search->reach_squared)
        return;
    bool is_above = true;
    for (int k = 0; k < 3; k++) {
        const double *a = corners[k], *b = corners[(k + 1) % 3];
        if (ml_dot(cross(ml_less(b, a), ml_less(point, a)).at, normal.at) > 0)
            continue;
        is_above = false;
        search->reach_squared = fmin(search->reach_squared, ml_to_segment_squared(point, a, b));
    }
    if (is_above)
        search->reach_squared = to_plane;
}

typedef struct ray {
    ml_query search;
    int64_t winding;
} ray;

/* A ray that meets an edge or a corner is taken to pass just beside it, alike for all triangles. */
static void cross_ray(ml_query *search, double (*corners)[3]) {
    const double *point = search->place.low;
    double ahead = 0;
    int turns = 0;
    for (int k = 0; k < 3; k++) {
        const ml_vector a = ml_less(corners[k], point), b = ml_less(corners[(k + 1) % 3], point);
        const double area = cross(a, b).at[0], rise = a.at[2] - b.at[2];
        const double side = area != 0 ? area : rise != 0 ? rise : b.at[1] - a.at[1];
        turns += (side > 0) - (side < 0);
        ahead += area * (corners[(k + 2) % 3][0] - point[0]);
    }
    if (abs(turns) == 3 && ahead * turns > 0)
        ((ray *)search)->winding += turns / 3;
}

double ml_mesh_distance(const ml_mesh *mesh, const double point[3], double reach) {
    ml_query nearest = {ml_bounds_of(point), reach * reach, approach};
    ray along_x = {{ml_bounds_of(point), 0, cross_ray}, 0};
    along_x.search.place.high[0] = INFINITY;
    ml_tree_search(&mesh->triangles, &nearest);
    if (point[0] >= mesh->triangles.nodes->low[0])
        ml_tree_search(&mesh->triangles, &along_x.search);
    const bool is_inside = mesh->is_oriented ? along_x.winding : along_x.winding % 2;
    return (is_inside ? -1 : 1) * sqrt(nearest.reach_squared);
}
