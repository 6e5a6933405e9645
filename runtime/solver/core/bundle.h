/* The unit of work: a segment of as many parallel lines (pencils) as a SIMD vector has lanes.
 *
 * Lines are handed to threads in groups of one block's width, whatever the instruction set. The
 * cuts between segments depend on the line's length alone and lie mirror-symmetrically, so neither
 * the thread count nor the variant can change a bit. */
#ifndef ML_SOLVER_CORE_BUNDLE_H
#define ML_SOLVER_CORE_BUNDLE_H

#include "solver/core/internal.h"

/* What lies beyond a segment's end. */
typedef enum ml_beyond {
    ML_MORE_CELLS,      /* the next segment */
    ML_FAR_SEGMENT,     /* the line's other end, in another segment */
    ML_OWN_CELLS,       /* the line's other end, in this segment */
    ML_DOMAIN_BOUNDARY, /* a side of the grid, with its boundary condition */
    ML_RANK_BOUNDARY    /* another rank */
} ml_beyond;

typedef struct ml_bundle {
    ml_solver *solver;
    ml_worker *worker;
    int axis;
    int64_t item, group; /* an item is one segment of one group */
    int lane;            /* of the group, at which the bundle starts */
    int64_t corner[3];   /* the first cell of the first line's segment, within the subdomain */
    int64_t count;       /* cells in the segment */
    ml_beyond beyond[2];
    const struct ml_cut_lines *cut_lines; /* NULL unless the item comes near a body */
    int64_t vector_bytes;
    ml_args args;
} ml_bundle;

/* Cells or faces from `first` up to `end`. */
typedef struct ml_interval {
    int64_t first, end;
} ml_interval;

/* The axis along which the lanes of a bundle lie. */
static inline int ml_lane_axis(int axis) {
    return axis == 0 ? 1 : 0;
}

int64_t ml_segment_count(const ml_layout *layout, int axis);
int64_t ml_group_count(const ml_layout *layout, int axis);
int64_t ml_group_through(const ml_layout *layout, int axis, const int64_t cell[3]);
int64_t ml_item_count(const ml_layout *layout, int axis);

/* Finds the group, corner and count of an item, for the bundle's solver and axis. */
void ml_bundle_locate(ml_bundle *bundle, int64_t item);

/* A bundle of only those cells. Where it cuts the segment, the line must go on for as many cells as
 * are then fetched. */
ml_bundle ml_bundle_part(const ml_bundle *bundle, ml_interval cells);

/* The cell of the subdomain that a bundle holds at (i, lane). */
void ml_bundle_cell(const ml_bundle *bundle, int64_t i, int lane, int64_t cell[3]);
void ml_cell_position(const ml_solver *solver, const int64_t cell[3], double position[3]);

static inline ml_span ml_bundle_span(const ml_bundle *bundle, const ml_field *field,
                                     int component) {
    const ml_layout *layout = &bundle->solver->layout;
    const int axis = bundle->axis;
    const int64_t *corner = bundle->corner;
    const int64_t block = (int64_t)field->components * layout->width;
    const int64_t step = axis == 0 ? layout->column : axis == 1 ? 1 : layout->plane;
    const int64_t start[3] = {axis == 0 ? 0 : corner[0], axis == 1 ? 0 : corner[1],
                              axis == 2 ? 0 : corner[2]};
    return (ml_span){ml_field_cell(field, layout, component, start), step * block, block,
                     corner[axis]};
}

static inline char *ml_row(const ml_bundle *bundle, int row, int64_t cell) {
    return bundle->worker->scratch +
           ((int64_t)row * ML_ROW_CELLS + ML_MARGIN_CELLS + cell) * bundle->vector_bytes;
}

static inline double ml_row_value(const ml_bundle *bundle, int row, int64_t cell, int lane) {
    return ml_real_get(&bundle->solver->layout, ml_row(bundle, row, cell), lane);
}

/* The end of at most `cells` cells from `first` on, at a block's boundary or the segment's end. */
static inline int64_t ml_tile_end(const ml_bundle *bundle, int64_t first, int64_t cells) {
    const int64_t within =
        (bundle->corner[bundle->axis] + first) & (bundle->solver->layout.width - 1);
    return first + cells - within < bundle->count ? first + cells - within : bundle->count;
}

static inline bool ml_is_radial(const ml_bundle *bundle) {
    return bundle->axis == ml_grid_radial_axis(&bundle->solver->description->grid);
}

/* Whether the face at that end of the segment takes the plan's `diffuse_at_walls`. */
static inline bool ml_has_own_wall_flux(const ml_bundle *bundle, int side) {
    return bundle->solver->plan.diffuse_at_walls && bundle->beyond[side] == ML_DOMAIN_BOUNDARY &&
           bundle->solver->sides[bundle->axis][side].has_noslip;
}

/* A buffer holds `entries` block-wide values for each group, or each item: its `owner`. */
static inline char *ml_buffer_entry(const ml_bundle *bundle, char *buffer, int64_t owner,
                                    int entries, int entry) {
    return buffer + (owner * entries + entry) * ML_BLOCK_BYTES +
           (int64_t)bundle->lane * bundle->solver->layout.real_bytes;
}

/* Prefetches all of an owner's entries, which the face kernels' prefetching does not cover. It does
 * nothing for the owner after the last. */
static inline void ml_buffer_expect(const char *buffer, int64_t owner, int64_t owners,
                                    int entries) {
    for (int64_t entry = 0; owner < owners && entry < entries; entry++)
        __builtin_prefetch(buffer + (owner * entries + entry) * ML_BLOCK_BYTES, 0, 2);
}

/* Calls a kernel of the plan. Its arguments are `first`, `end` and other members of ml_call. */
#define ML_RUN(bundle, kernel, from, ...)                                                          \
    (kernel)(&(bundle)->args, &(ml_call){.first = (from), .end = __VA_ARGS__})

/* Each of these moves the cells from `first` up to `end`. */
void ml_gather(const ml_bundle *bundle, const ml_field *field, int64_t first, int64_t end);
void ml_load(const ml_bundle *bundle, int row, const ml_field *field, int component, int64_t first,
             int64_t end);
void ml_store(const ml_bundle *bundle, int row, const ml_field *field, int component);
void ml_unpack(const ml_bundle *bundle, int row, int64_t first, int count, char *entries);
void ml_pack(const ml_bundle *bundle, int row, int64_t first, int count, char *entries);

/* For output: turns p into the pressure that acts, and fills the row of cavity fractions. It does
 * nothing unless a liquid cavitates. */
void ml_cut_off(const ml_bundle *bundle, int64_t first, int64_t end);

/* The row of ml_band_marks from cell i on, which is positive in the inactive cells of bodies. NULL
 * far from bodies. */
static inline const void *ml_marks(const ml_bundle *bundle, int64_t i) {
    return bundle->cut_lines ? ml_row(bundle, bundle->solver->model.rows.marks, i) : NULL;
}

/* Adds the rates of cells that have been gathered to the thread's reductions. */
void ml_measure_rates(const ml_bundle *bundle, int64_t first, int64_t end);

#endif
