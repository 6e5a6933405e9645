/* The band: the control volumes near the walls, as an unstructured mesh. Private to bodies/.
 * docs/cut-cells.md defines its terms.
 *
 * A node is anything that has a state: a control volume, a swept cell that the band reads, or an
 * image, which is the ghost of either beyond a side of the grid. A node belongs to the rank that
 * has its host cell. Lists are in the order of the whole grid's cells, so sums do not depend on the
 * decomposition.
 *
 * An arm is the vector from a node's centroid to the centre of a face or a facet. */
#ifndef ML_SOLVER_BODIES_BAND_H
#define ML_SOLVER_BODIES_BAND_H

#include "base/arena.h"
#include "base/list.h"
#include "solver/bodies/bodies.h"
#include "solver/bodies/surface.h"
#include "solver/bodies/values.h"
#include "solver/core/cut_map.h"

typedef enum ml_node_role {
    ML_VOLUME,
    ML_BORDER_CELL, /* swept, and shares a face with a volume */
    ML_OUTER_CELL,  /* swept, and read only for the slopes of a border cell */
    ML_IMAGE
} ml_node_role;

typedef struct ml_range {
    int32_t first, end;
} ml_range;

typedef struct ml_band_node {
    ml_node_role role;
    bool is_plain;
    int64_t offset; /* of the host in a conserved field, in bytes; -1 on another rank */
    ml_range faces, facets, neighbours; /* `faces` is in the band's `incidences` */
    double volume, width;               /* the latter is the host's least */
    int64_t cell[3];                    /* the host, in the whole grid */
    double centroid[3];                 /* from the host's low corner */
    /* The integral of the hydrostatic pressure over the volume's boundary, minus the volume's
     * weight, per unit mass. Adding it to the residual keeps a fluid at rest exactly at rest. */
    double imbalance[3];
    double radial_area; /* the radial component of the sum of A n over the boundary */
    double stiffness;   /* its viscous damping rate, over that of a full cell */
    int32_t next_image; /* chains the images that stem from one host; 0 ends the chain */
    struct {
        int32_t source;
        int axis, side;
        int sides;    /* a bit for each side that it lies beyond */
        bool is_wall; /* at the start of the run. Slopes use only the images at walls */
        /* In the present stage: whether the side is a wall there, and the derivative of each of the
         * image's values by its source's: 1, -1 or 0. */
        bool mirrors;
        int8_t response[ML_SLOPED_VALUES];
    } image;
} ml_band_node;

/* nodes[0] lies below the face along its axis. */
typedef struct ml_band_face {
    int32_t nodes[2];
    int axis, shift[3];      /* cells from the first host to the second */
    int image;               /* which node is an image; -1 if neither */
    bool is_open_side;       /* one is an image, and the side was no wall at the start */
    double area, arms[2][3]; /* from each node's centroid to the face's centre */
    double spreading;        /* m/r, where areas grow as r^m */
    double outflow_arm[3];   /* replaces both arms at an outflow side; see cutting/outflow.c */
} ml_band_face;

/* A face, as one of its nodes has it. */
typedef struct ml_incidence {
    int32_t face;
    int16_t own, axis; /* which of the face's `nodes` this node is */
    double area;       /* negative if the axis points out of the node */
} ml_incidence;

typedef struct ml_band_neighbour {
    int32_t node;
    int shift[3];
    /* The vector from the node's centroid to this one's; and the least-squares weights by which the
     * difference of their values enters the slope along each axis. */
    double way[3], weights[3];
    /* The area of their common faces; and gravity . arm for the node and for this one, averaged
     * over those faces. Times the density, that is the hydrostatic change of pressure. */
    double area, falls[2];
} ml_band_neighbour;

typedef struct ml_weighted_node {
    int32_t node;
    double weight;
} ml_weighted_node;

/* The derivative along a facet's normal. */
typedef struct ml_wall_fit {
    ml_range weights;    /* in the band's `fits` */
    double per_distance; /* 1/distance to the centroid, for a two-point derivative */
} ml_wall_fit;

/* The part of a cut cell's facet that belongs to one control volume. */
typedef struct ml_band_facet {
    int32_t node;
    int body;
    int64_t key;                    /* identifies the whole facet, so its parts have equal keys */
    double area, normal[3], arm[3]; /* the normal points into the wall */
    /* The centre; and the same point shifted back by whole periods, if the body wraps round a
     * periodic side. Moments and the wall's temperature use the latter. */
    double position[3], lever[3];
    double temperature;                 /* 0 if adiabatic */
    ml_wall_fit velocity_fit, heat_fit; /* empty on a slip and on an adiabatic wall */
} ml_band_facet;

/* In the output, an inactive cell holds a weighted mean of its donor volumes' states. */
typedef struct ml_filled_cell {
    int64_t cell[3]; /* in the subdomain */
    ml_range donors;
} ml_filled_cell;

typedef struct ml_node_slopes {
    _Alignas(64) double along[3][ML_SLOPED_VALUES]; /* unlimited; of the pressure less its
                                                       hydrostatic part */
    double limiter[ML_SLOPED_VALUES];
    double hllc_share; /* of the flux; the rest is HLL's */
    double smooth;     /* shock_free times `smooth` of docs/cut-cells.md */
} ml_node_slopes;

typedef ML_LIST(int32_t) ml_index_list;

typedef struct ml_band {
    ml_arena arena;
    ML_LIST(ml_band_node) nodes;
    ML_LIST(ml_band_face) faces;
    ML_LIST(ml_band_facet) facets;
    ML_LIST(ml_band_neighbour) neighbours;
    ML_LIST(ml_weighted_node) fits, donors;
    ML_LIST(ml_filled_cell) filled;
    ml_incidence *incidences;

    /* What this rank works on in a stage. */
    ml_index_list own_cells, own_images, own_volumes, stiff_volumes, sloped, own_faces, own_facets;
    /* For each node that any rank needs from another: its index on this rank, or -1. */
    int32_t *shared;
    int64_t shared_count;
    double *shared_values;

    ml_cut_map map;
    ml_body_survey *surveys;

    bool has_gravity;
    int frames[3][ML_MAX_FLUXES]; /* by axis and row: the variable of the grid's frame */
    /* 1 for the pressure, or for the velocity along each axis, and 0 for the other values. */
    double is_pressure[ML_SLOPED_VALUES], is_velocity[3][ML_SLOPED_VALUES];

    ml_node_values *values;
    ml_node_slopes *slopes;
    double (*fluxes)[ML_SLOPED_VALUES + 1]; /* by unit area, in the grid's frame */
    ml_facet_loads *loads;
    double (*residuals)[ML_SLOPED_VALUES]; /* by node; Kapila's imbalance follows the variables */
} ml_band;

static inline double ml_node_density(const ml_rows *rows, const double *values) {
    return rows->velocity == 1 ? values[0] : values[0] + values[1];
}

/* The host, within the subdomain. */
static inline void ml_own_cell(const ml_solver *solver, const ml_band_node *node, int64_t cell[3]) {
    for (int axis = 0; axis < 3; axis++)
        cell[axis] = node->cell[axis] - solver->decomposition.subdomain.offset[axis];
}

static inline int ml_sloped_count(const ml_model *model) {
    return model->set->count + (model->thermal_count > 0);
}

/* The change of each value along an arm, by the unlimited slopes. */
static inline void ml_change_along(const ml_node_slopes *slopes, const double arm[3],
                                   double change[ML_SLOPED_VALUES]) {
    ML_EACH_VALUE(k) {
        change[k] = slopes->along[0][k] * arm[0] + slopes->along[1][k] * arm[1] +
                    slopes->along[2][k] * arm[2];
    }
}

/* Writing one element instead would stall the next load of the whole vector. */
static inline void ml_add_to_pressure(const ml_band *band, double *values, double change) {
    ML_EACH_VALUE(k) {
        values[k] += change * band->is_pressure[k];
    }
}

/* The band's geometry is in double precision, and mirror images of it differ by round-off. A mean
 * of floats often lies midway between two floats, where that round-off would decide the rounding.
 * So it is first taken off, by Veltkamp's splitting to 36 bits. */
static inline float ml_band_float(double value) {
    const double scaled = value * (0x1p17 + 1);
    return (float)(scaled - (scaled - value));
}

static inline void ml_band_real_set(const ml_layout *layout, void *reals, int64_t index,
                                    double value) {
    ml_real_set(layout, reals, index,
                layout->real_bytes == sizeof(double) ? value : ml_band_float(value));
}

/* The sweeps evict the band's lists from the cache, and the hardware prefetches only within a page.
 */
static inline void ml_prefetch_ahead(const void *item) {
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the address may lie beyond the list */
    __builtin_prefetch((const void *)((uintptr_t)item + 2048));
}

static inline void ml_prefetch(const void *first, size_t bytes) {
#pragma GCC unroll 8
    for (size_t at = 0; at < bytes; at += ML_BLOCK_BYTES)
        __builtin_prefetch((const char *)first + at);
}

/* Collective. Gives every rank the first `count` values of the other ranks' nodes that it needs. */
void ml_band_exchange(const ml_solver *solver, int count);

#endif
