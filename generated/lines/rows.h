/* Generated from templates/lines/rows.h.j2. Do not edit. */
/* Access to rows and fields, for every kernel. The build names the back end's header. */
#pragma once

#include ML_BACKEND_HEADER
#include "kernels/args.h"

#include <string.h>

enum { ROW = ML_ROW_CELLS, BLOCK = ML_BLOCK_BYTES / sizeof(real) };

#define V(number) vsplat((real)(number))
#define RARELY(condition) __builtin_expect(condition, 0)
#define OPTIONALLY(constant) (constant) /* like RARELY, left out of the operation counts */
#define EACH_LANE(lane) _Pragma("GCC unroll 64") for (int lane = 0; lane < LANES; lane++)

typedef union lanes {
    vec all;
    real each[LANES];
} lanes;

INLINE mask first_lanes(int count) {
    lanes index;
    EACH_LANE(lane) index.each[lane] = (real)lane;
    return vless(index.all, V(count));
}

INLINE double largest_lane(vec values, int count, double so_far) {
    const lanes split = {values};
    for (int lane = 0; lane < count; lane++)
        so_far = split.each[lane] > so_far ? split.each[lane] : so_far;
    return so_far;
}

/* Along y and z, a cell of the bundle is one vector of the field. */
INLINE vec *cell_in(ml_span span, int64_t cell, int variable) {
    real *found = (real *)span.origin + cell * span.step + variable * BLOCK;
    return (vec *)found;
}

/* Along x, a vector of the field holds LANES cells of one line, so cells move a tile at a time,
 * through a transpose. Of a tile's cells, only those from `from` up to `to` are wanted. */
typedef struct tile {
    int64_t corner; /* its first cell in the line, a multiple of LANES */
    int64_t cell;   /* the same cell in the rows */
    int from, to, lines;
} tile;

INLINE tile tile_at(const ml_args *args, int64_t cell) {
    const int from = (int)((uint64_t)(args->start + cell) % LANES);
    const int64_t remaining = args->end - cell + from;
    const int64_t corner = args->start + cell - from, first = cell - from;
    return (tile){corner, first, from, remaining < LANES ? (int)remaining : LANES, args->lanes};
}

#define EACH_TILE(t) \
    for (tile t = tile_at(args, args->first); t.from < t.to; t = tile_at(args, t.cell + LANES))

INLINE real *tile_in(ml_span span, tile t, int variable) {
    const int64_t block = (uint64_t)t.corner / BLOCK, within = (uint64_t)t.corner % BLOCK;
    real *found = (real *)span.origin + block * span.step + within + variable * BLOCK;
    return found;
}

/* Idle lanes repeat the last line. */
INLINE void read_tile(ml_span span, tile t, int variable, vec cells[LANES]) {
    const real *corner = tile_in(span, t, variable);
    EACH_LANE(lane) cells[lane] = *(const vec *)&corner[(lane < t.lines ? lane : t.lines - 1) * span.lane_step];
    vtranspose(cells);
}

/* Touches no cell but the wanted ones, since another thread may own the rest of the block. */
static __attribute__((noinline, unused)) void write_part_of_tile(real *corner, int64_t lane_step, tile t, const vec *cells) {
    for (int c = t.from; c < t.to; c++) {
        const lanes split = {cells[c]};
        for (int lane = 0; lane < t.lines; lane++)
            corner[lane * lane_step + c] = split.each[lane];
    }
}

INLINE void write_tile(ml_span span, tile t, int variable, const vec *cells) {
    real *corner = tile_in(span, t, variable);
    if (RARELY(t.from > 0 || t.to < LANES || t.lines < LANES)) {
        write_part_of_tile(corner, span.lane_step, t, cells);
        return;
    }
    vec lines[LANES];
    EACH_LANE(c) lines[c] = cells[c];
    vtranspose(lines);
    EACH_LANE(lane) *(vec *)&corner[lane * span.lane_step] = lines[lane];
}

/* Rows outgrow the nearest cache, and a store that misses it holds up those behind. */
INLINE void expect(const vec *cell) {
    __builtin_prefetch(cell, 1, 3);
}

/* Spreads the memory traffic of the light kernels over the time of the heavy ones. */
INLINE void look_ahead(const ml_lookahead *ahead, uint64_t i, int variables) {
    const int64_t block = i / BLOCK * ahead->stride + i % BLOCK * ahead->step;
    for (int k = 0; k < ahead->count; k++) {
        const char *wanted = (const char *)(ahead->streams[k].origin + block * ahead->streams[k].block_bytes);
#pragma GCC unroll 8
        for (int variable = 0; variable < variables; variable++)
            __builtin_prefetch(&wanted[variable * ML_BLOCK_BYTES], 0, 2);
    }
}
