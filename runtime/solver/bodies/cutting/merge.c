/* Merges each small piece into its neighbours, so that no control volume is under half a cell and
 * the full cell's time step stays stable. docs/cut-cells.md. */
#include "solver/bodies/cutting/cut_grid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Just under 1/2: a wall through the cell centres leaves half cells, and round-off must not decide
 * whether they are hosts. */
static const double least_host = 0.499, tie = 1e-6;

static const ml_piece_share whole_share = {{0}, 1};
const ml_cut_piece ml_uncut_piece = {.fraction = 1, .share_count = 1, .shares = &whole_share};

const ml_cut_piece *ml_piece_behind(const ml_cut_grid *cut, const int64_t cell[3],
                                    const ml_aperture *aperture) {
    const int64_t place =
        ml_place_of(cut, ml_cell_along(cell, aperture->axis, 2 * aperture->side - 1).at);
    const ml_cut_cell *beyond = ml_cut_at(cut, place);
    if (!beyond)
        return place >= 0 && cut->contents[place] == 0 ? &ml_uncut_piece : NULL;
    const int piece = ml_piece_beyond(aperture, beyond);
    return piece == ML_NO_PIECE ? NULL : &beyond->pieces.at[piece];
}

/* A cell holds one state. If a thin wall halves it, neither half is preferred. */
static bool choose_host(ml_cut_cell *cell) {
    ml_cut_piece *host = NULL;
    for (ml_cut_piece *piece = cell->pieces.at; piece < ML_END(cell->pieces); piece++) {
        if (piece->fraction >= least_host && host)
            return false;
        host = piece->fraction >= least_host ? piece : host;
    }
    if (host) {
        host->shares = &whole_share;
        host->share_count = 1;
    }
    return host;
}

/* The piece behind an aperture of `piece`, if it found its volumes before this round. */
static const ml_cut_piece *partner(const ml_cut_grid *cut, const ml_cut_cell *cell, int piece,
                                   const ml_aperture *aperture, int round) {
    const ml_cut_piece *behind =
        aperture->piece == piece ? ml_piece_behind(cut, cell->cell, aperture) : NULL;
    return behind && behind->share_count && behind->round < round ? behind : NULL;
}

static void add_share(ml_cut_piece *piece, ml_piece_share *shares, ml_piece_share more) {
    int k = 0;
    while (k < piece->share_count &&
           memcmp(shares[k].to_host, more.to_host, sizeof more.to_host) != 0)
        k++;
    more.share += shares[k].share;
    shares[k] = more;
    piece->share_count += k == piece->share_count;
}

/* A piece joins the volumes behind its most open face. Faces that tie take equal shares. */
static bool place_piece(ml_cut_grid *cut, ml_cut_cell *cell, int index, int round) {
    const ml_aperture *first = cell->apertures.at, *end = ML_END(cell->apertures);
    ml_cut_piece *piece = &cell->pieces.at[index];
    double widest = 0, ties = 0;
    size_t most = 0;
    for (const ml_aperture *each = first; each < end; each++)
        if (partner(cut, cell, index, each, round))
            widest = fmax(widest, each->openness);
    for (const ml_aperture *each = first; each < end; each++) {
        const ml_cut_piece *behind = partner(cut, cell, index, each, round);
        if (behind && each->openness > widest - tie) {
            ties++;
            most += (size_t)behind->share_count;
        }
    }
    ml_piece_share *shares = most ? ml_arena_zeroed(&cut->arena, most, sizeof *shares) : NULL;
    piece->round = round;
    piece->shares = shares;
    for (const ml_aperture *each = first; shares && each < end; each++) {
        const ml_cut_piece *behind = partner(cut, cell, index, each, round);
        for (int k = 0; behind && each->openness > widest - tie && k < behind->share_count; k++) {
            ml_piece_share more = behind->shares[k];
            more.to_host[each->axis] += 2 * each->side - 1;
            more.share /= ties;
            add_share(piece, shares, more);
            cut->kinds[ml_place_of(cut, ml_cell_shifted(cell->cell, more.to_host).at)] = ML_HOST;
        }
    }
    return shares || !most;
}

/* Whether two shares are copies or mirror images of each other across a face normal to `axis`. */
static bool are_twins(const ml_piece_share *a, const ml_piece_share *b, int axis) {
    for (int k = 0; k < 3; k++)
        if (k == axis ? abs(a->to_host[k]) != abs(b->to_host[k]) : a->to_host[k] != b->to_host[k])
            return false;
    return fabs(a->share - b->share) < tie;
}

static bool has_twins_in(const ml_cut_piece *piece, const ml_cut_piece *other, int axis) {
    for (const ml_piece_share *a = piece->shares; a < ml_shares_end(piece); a++) {
        int twins = 0;
        for (const ml_piece_share *b = other->shares; b < ml_shares_end(other); b++)
            twins += are_twins(a, b, axis);
        if (twins != 1)
            return false;
    }
    return true;
}

/* Pieces that are shared out alike meet share by share. So an extruded body has the faces of its
 * cross-section, and a whole domain those of its half. */
double ml_share_contact(const ml_cut_piece *piece, const ml_piece_share *own,
                        const ml_cut_piece *behind, const ml_piece_share *other, int axis) {
    if (has_twins_in(piece, behind, axis) && has_twins_in(behind, piece, axis))
        return are_twins(own, other, axis) ? own->share : 0;
    return own->share * other->share;
}

/* A piece that found no volume is solid, so the apertures that lead to it are wall. */
static bool close_dead_ends(const ml_cut_grid *cut, ml_cut_cell *cell) {
    for (int64_t n = 0; n < cell->apertures.count; n++) {
        const ml_aperture *each = &cell->apertures.at[n];
        const ml_cut_piece *behind = ml_piece_behind(cut, cell->cell, each);
        if (!behind || behind->share_count)
            continue;
        ml_cut_facet facet = {each->piece, .copy = cell->nearest};
        facet.vector_area[each->axis] = (2 * each->side - 1) * each->area;
        memcpy(facet.centre, each->centre, sizeof facet.centre);
        if (!ML_APPEND(cell->facets, facet))
            return false;
    }
    return true;
}

/* A sliver that round-off has left between a body and a side does not count as a gap. */
static void count_closed_gaps(const ml_cut_grid *cut, const ml_cut_cell *cell) {
    int64_t own[3];
    for (int64_t n = 0; n < cell->pieces.count; n++)
        if (!cell->pieces.at[n].share_count && cell->pieces.at[n].fraction > 1e-3 &&
            ml_subdomain_holds(cut->subdomain, cell->cell, own))
            cut->surveys[cell->nearest.body].gap +=
                (double)cell->crossed / (double)cell->pieces.count;
}

/* Gives `kind` to the swept cells within `reach` along an axis of a cell of a later kind. */
static void spread_kind(ml_cut_grid *cut, ml_cell_kind kind, int reach) {
    for (int64_t place = 0; place < cut->cell_count; place++) {
        if (cut->kinds[place] <= kind || cut->contents[place] < 0)
            continue;
        const ml_cell_index cell = ml_cell_at(cut, place);
        for (int axis = 0; axis < cut->grid->dimensions; axis++)
            for (int steps = -reach; steps <= reach; steps++) {
                const int64_t other = ml_place_of(cut, ml_cell_along(cell.at, axis, steps).at);
                if (other >= 0 && cut->kinds[other] == ML_SWEPT)
                    cut->kinds[other] = (uint8_t)kind;
            }
    }
}

bool ml_merge_pieces(ml_cut_grid *cut) {
    ml_cut_cell *first = cut->cuts.at, *end = ML_END(cut->cuts);
    bool done = true;
    for (int64_t place = 0; place < cut->cell_count; place++) {
        ml_cut_cell *cell = ml_cut_at(cut, place);
        if (cut->contents[place] != 0)
            cut->kinds[place] = cell && choose_host(cell) ? ML_HOST : ML_INACTIVE;
    }
    for (int round = 1; round <= cut->grid->dimensions; round++)
        for (ml_cut_cell *cell = first; cell < end; cell++)
            for (int piece = 0; done && piece < cell->pieces.count; piece++)
                done = cell->pieces.at[piece].share_count || place_piece(cut, cell, piece, round);
    for (ml_cut_cell *cell = first; done && cell < end; cell++) {
        count_closed_gaps(cut, cell);
        done = close_dead_ends(cut, cell);
    }
    spread_kind(cut, ML_PLAIN_BAND, 2);
    return done;
}

void ml_mark_border(ml_cut_grid *cut) {
    spread_kind(cut, ML_BORDERING, 1);
}
