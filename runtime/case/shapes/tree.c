#include "case/shapes/tree.h"

#include "base/order.h"

#include <stdlib.h>

/* Node k has the children 2k + 1 and 2k + 2, with half of its items each. */
enum { LEAF_ITEMS = 8 };

void ml_bounds_include(ml_bounds *bounds, const double point[3]) {
    for (int axis = 0; axis < 3; axis++) {
        bounds->low[axis] = point[axis] < bounds->low[axis] ? point[axis] : bounds->low[axis];
        bounds->high[axis] = point[axis] > bounds->high[axis] ? point[axis] : bounds->high[axis];
    }
}

ml_bounds ml_bounds_of(const double point[3]) {
    return (ml_bounds){{point[0], point[1], point[2]}, {point[0], point[1], point[2]}};
}

static int by_coordinate(const void *one, const void *other, void *axis) {
    return ml_ascending((const double *)one + *(int *)axis, (const double *)other + *(int *)axis);
}

static void split(ml_tree *tree, int64_t node, int64_t first, int64_t count) {
    double(*points)[3] = &tree->points[first * tree->corners];
    ml_bounds *box = &tree->nodes[node];
    *box = ml_no_bounds();
    for (int64_t k = 0; k < count * tree->corners; k++)
        ml_bounds_include(box, points[k]);
    if (count <= LEAF_ITEMS)
        return;
    int longest = 0;
    for (int axis = 1; axis < 3; axis++)
        if (box->high[axis] - box->low[axis] > box->high[longest] - box->low[longest])
            longest = axis;
    qsort_r(points, (size_t)count, (size_t)tree->corners * sizeof *points, by_coordinate, &longest);
    split(tree, 2 * node + 1, first, count / 2);
    split(tree, 2 * node + 2, first + count / 2, count - count / 2);
}

bool ml_tree_grow(ml_arena *arena, ml_tree *tree) {
    int64_t leaves = 1;
    while (leaves * LEAF_ITEMS < tree->count)
        leaves *= 2;
    tree->nodes = ml_arena_zeroed(arena, 2 * (size_t)leaves, sizeof *tree->nodes);
    if (tree->nodes)
        split(tree, 0, 0, tree->count);
    return tree->nodes;
}

static double gap_squared(const ml_bounds *one, const ml_bounds *other) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
        const double above = one->low[axis] - other->high[axis];
        const double below = other->low[axis] - one->high[axis];
        sum += above > 0 ? above * above : below > 0 ? below * below : 0;
    }
    return sum;
}

static void descend(const ml_tree *tree, ml_query *search, int64_t node, int64_t first,
                    int64_t count) {
    if (count <= LEAF_ITEMS) {
        for (int64_t item = first; item < first + count; item++)
            search->visit(search, &tree->points[item * tree->corners]);
        return;
    }
    const double gaps[] = {gap_squared(&tree->nodes[2 * node + 1], &search->place),
                           gap_squared(&tree->nodes[2 * node + 2], &search->place)};
    for (int turn = 0, child = gaps[1] < gaps[0]; turn < 2; turn++, child = !child)
        if (gaps[child] <= search->reach_squared)
            descend(tree, search, 2 * node + 1 + child, first + child * (count / 2),
                    (count + child) / 2);
}

void ml_tree_search(const ml_tree *tree, ml_query *search) {
    if (gap_squared(tree->nodes, &search->place) <= search->reach_squared)
        descend(tree, search, 0, 0, tree->count);
}
