/* The least-squares slopes of the band, and the other sums over a node's boundary. */
#include "solver/bodies/cutting/setup.h"

#include <string.h>

/* No slope is fitted along an eigenvector of the least-squares matrix whose eigenvalue is below
 * this fraction of the largest. */
static const double least_spread = 0.01;

static bool add_neighbour(ml_band_setup *setup, ml_band_node *node, ml_incidence incidence) {
    ml_band *band = setup->band;
    const ml_band_face *face = &band->faces.at[incidence.face];
    const int own = incidence.own;
    const ml_band_node *other = &band->nodes.at[face->nodes[!own]];
    const double *gravity = setup->solver->description->forcing.gravity;
    ml_band_neighbour found = {.node = face->nodes[!own]};
    if (face->is_open_side)
        return true;
    for (int axis = 0; axis < 3; axis++) {
        found.shift[axis] = (1 - 2 * own) * face->shift[axis];
        found.way[axis] = face->arms[own][axis] - face->arms[!own][axis];
    }
    int32_t n = node->neighbours.first;
    while (n < node->neighbours.end &&
           (band->neighbours.at[n].node != found.node ||
            memcmp(band->neighbours.at[n].shift, found.shift, sizeof found.shift) != 0))
        n++;
    if (n == node->neighbours.end && !ML_APPEND(band->neighbours, found))
        return false;
    node->neighbours.end = (int32_t)band->neighbours.count;
    ml_band_neighbour *entry = &band->neighbours.at[n];
    entry->area += face->area;
    /* An image has the pressure of its source, so their hydrostatic changes cancel. */
    for (int k = 0; other->role != ML_IMAGE && k < 2; k++)
        entry->falls[k] +=
            face->area / entry->area * (ml_dot(gravity, face->arms[own ^ k]) - entry->falls[k]);
    return true;
}

/* One of Jacobi's rotations, which zeroes matrix[p][q]. */
static void rotate(double matrix[3][3], double vectors[3][3], int p, int q) {
    if (matrix[p][q] == 0)
        return;
    const double cotangent = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
    const double t = copysign(1, cotangent) / (fabs(cotangent) + sqrt(cotangent * cotangent + 1));
    const double c = 1 / sqrt(t * t + 1), s = t * c;
    for (int pass = 0; pass < 3; pass++)
        for (int k = 0; k < 3; k++) {
            double *a = pass == 0 ? &matrix[k][p] : pass == 1 ? &matrix[p][k] : &vectors[p][k];
            double *b = pass == 0 ? &matrix[k][q] : pass == 1 ? &matrix[q][k] : &vectors[q][k];
            const double first = *a;
            *a = c * first - s * *b;
            *b = s * first + c * *b;
        }
    matrix[p][q] = matrix[q][p] = 0;
}

static void pseudo_invert(double matrix[3][3], double inverse[3][3]) {
    double vectors[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (int turn = 0; turn < 18; turn++)
        rotate(matrix, vectors, turn % 3, (turn + 1) % 3);
    const double largest = fmax(matrix[0][0], fmax(matrix[1][1], matrix[2][2]));
    for (int k = 0; k < 3; k++)
        for (int n = 0; matrix[k][k] > least_spread * largest && n < 9; n++)
            inverse[n / 3][n % 3] += vectors[k][n / 3] * vectors[k][n % 3] / matrix[k][k];
}

static ml_vector in_cells(const double way[3], ml_vector widths) {
    return (ml_vector){{way[0] / widths.at[0], way[1] / widths.at[1], way[2] / widths.at[2]}};
}

/* The slope G minimises the sum of (D - G . d)^2 / |d|^2, with d in the host's widths. */
static void weigh_neighbours(const ml_band_setup *setup, ml_band_node *node) {
    ml_band_neighbour *neighbours = setup->band->neighbours.at;
    const ml_vector widths = ml_cell_widths(setup->cut.grid, node->cell);
    double matrix[3][3] = {{0}}, inverse[3][3] = {{0}};
    node->width = INFINITY;
    for (int axis = 0; axis < setup->cut.grid->dimensions; axis++)
        node->width = fmin(node->width, widths.at[axis]);
    for (int32_t n = node->neighbours.first; n < node->neighbours.end; n++) {
        const ml_vector d = in_cells(neighbours[n].way, widths);
        for (int k = 0; k < 9; k++)
            matrix[k / 3][k % 3] += d.at[k / 3] * d.at[k % 3] / ml_dot(d.at, d.at);
    }
    pseudo_invert(matrix, inverse);
    for (int32_t n = node->neighbours.first; n < node->neighbours.end; n++) {
        const ml_vector d = in_cells(neighbours[n].way, widths);
        for (int axis = 0; axis < 3; axis++)
            neighbours[n].weights[axis] =
                ml_dot(inverse[axis], d.at) / (ml_dot(d.at, d.at) * widths.at[axis]);
    }
}

static void add_boundary(const ml_case *description, ml_band_node *node, const double area[3],
                         const double arm[3]) {
    const int radius = ml_grid_radial_axis(&description->grid);
    for (int axis = 0; axis < 3; axis++)
        node->imbalance[axis] +=
            area[axis] * ml_dot(description->forcing.gravity, arm) / node->volume;
    node->radial_area += radius < 0 ? 0 : area[radius];
}

static void sum_boundary(const ml_band_setup *setup, ml_band_node *node) {
    const ml_band *band = setup->band;
    const ml_case *description = setup->solver->description;
    for (int32_t n = node->faces.first; n < node->faces.end; n++) {
        const ml_band_face *face = &band->faces.at[band->incidences[n].face];
        const int own = band->incidences[n].own;
        double area[3] = {0};
        area[face->axis] = (1 - 2 * own) * face->area;
        add_boundary(description, node, area, face->arms[own]);
    }
    for (int32_t n = node->facets.first; n < node->facets.end; n++) {
        const ml_band_facet *facet = &band->facets.at[n];
        add_boundary(description, node, ml_scaled(facet->area, facet->normal).at, facet->arm);
    }
    for (int axis = 0; axis < 3; axis++)
        node->imbalance[axis] -= description->forcing.gravity[axis];
}

bool ml_list_neighbours(ml_band_setup *setup) {
    ml_band *band = setup->band;
    for (ml_band_node *node = band->nodes.at; node < ML_END(band->nodes); node++) {
        if (node->role > ML_BORDER_CELL)
            continue;
        node->neighbours.first = node->neighbours.end = (int32_t)band->neighbours.count;
        for (int32_t n = node->faces.first; n < node->faces.end; n++)
            if (!add_neighbour(setup, node, band->incidences[n]))
                return false;
        weigh_neighbours(setup, node);
        sum_boundary(setup, node);
    }
    return true;
}
