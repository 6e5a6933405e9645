/* The bodies laid on the grid: what each cell holds, and which pieces merge into one volume.
 *
 * It covers a window: a rank's subdomain and enough cells round it that the window's edge cannot
 * affect the subdomain. Cells are counted in the whole grid, and may lie beyond a periodic side. */
#ifndef ML_SOLVER_BODIES_CUTTING_CUT_GRID_H
#define ML_SOLVER_BODIES_CUTTING_CUT_GRID_H

#include "base/arena.h"
#include "case/shapes/vectors.h"
#include "solver/bodies/cutting/cut_cell.h"
#include "solver/bodies/surface.h"
#include "solver/core/internal.h"

/* The first three kinds are plain: uncut, and with no share of another cell. */
typedef enum ml_cell_kind {
    ML_SWEPT,     /* the two cells each way along every axis are plain */
    ML_BORDERING, /* swept, and beside the band */
    ML_PLAIN_BAND,
    ML_HOST,    /* holds the state of a volume that is cut or merged */
    ML_INACTIVE /* solid, or merged into other cells' volumes */
} ml_cell_kind;

typedef struct ml_cut_grid {
    const ml_grid *grid;
    ml_arena arena;
    int64_t extent[3], cell_count;
    int64_t *global[3], *local[3]; /* ascending; `local` is -1 outside the window */
    /* By ml_place_of. 0: all fluid. Negative: solid, as minus the number of its body. Positive:
     * cut, as its index in `cuts` plus 1. */
    int32_t *contents;
    uint8_t *kinds;
    ML_LIST(ml_cut_cell) cuts;
    ml_body_copies copies; /* those that come near a cut cell */
    const ml_subdomain *subdomain;
    ml_body_survey *surveys; /* of the subdomain alone */
} ml_cut_grid;

typedef struct ml_cell_index {
    int64_t at[3];
} ml_cell_index;

/* None is collective. Merging gives every cell its kind, but for those that border on the band. */
machlane_status ml_cut_grid_create(const ml_solver *solver, ml_cut_grid *cut,
                                   machlane_error *error);
bool ml_merge_pieces(ml_cut_grid *cut);
void ml_mark_border(ml_cut_grid *cut);
void ml_cut_grid_free(ml_cut_grid *cut);

static inline int64_t ml_wrapped(const ml_grid *grid, int axis, int64_t index) {
    const int64_t cells = grid->cells[axis];
    return !grid->periodic[axis] || (index >= 0 && index < cells) ? index
                                                                  : (index % cells + cells) % cells;
}

/* Numbers the window's cells. -1 outside it. */
static inline int64_t ml_place_of(const ml_cut_grid *cut, const int64_t cell[3]) {
    int64_t place = 0;
    for (int axis = 2; axis >= 0; axis--) {
        const int64_t index = ml_wrapped(cut->grid, axis, cell[axis]);
        if (index < 0 || index >= cut->grid->cells[axis] || cut->local[axis][index] < 0)
            return -1;
        place = place * cut->extent[axis] + cut->local[axis][index];
    }
    return place;
}

static inline ml_cell_index ml_cell_at(const ml_cut_grid *cut, int64_t place) {
    ml_cell_index cell;
    for (int axis = 0; axis < 3; place /= cut->extent[axis++])
        cell.at[axis] = cut->global[axis][place % cut->extent[axis]];
    return cell;
}

static inline ml_cell_index ml_cell_along(const int64_t cell[3], int axis, int64_t steps) {
    ml_cell_index other = {{cell[0], cell[1], cell[2]}};
    other.at[axis] += steps;
    return other;
}

static inline ml_cell_index ml_cell_shifted(const int64_t cell[3], const int shift[3]) {
    return (ml_cell_index){{cell[0] + shift[0], cell[1] + shift[1], cell[2] + shift[2]}};
}

/* NULL unless a wall passes through the cell. */
static inline ml_cut_cell *ml_cut_at(const ml_cut_grid *cut, int64_t place) {
    return place >= 0 && cut->contents[place] > 0 ? &cut->cuts.at[cut->contents[place] - 1] : NULL;
}

/* The piece on the other side of an aperture of `cell`. An uncut cell is one piece, which is its
 * own host. NULL beyond the window. */
const ml_cut_piece *ml_piece_behind(const ml_cut_grid *cut, const int64_t cell[3],
                                    const ml_aperture *aperture);
extern const ml_cut_piece ml_uncut_piece;

/* The part of the face between two pieces, normal to `axis`, that joins a share of each. */
double ml_share_contact(const ml_cut_piece *piece, const ml_piece_share *own,
                        const ml_cut_piece *behind, const ml_piece_share *other, int axis);

/* From the low corner of a cell to that of the cell `shift` away. */
ml_vector ml_between_corners(const ml_grid *grid, const int64_t cell[3], const int shift[3]);

#endif
