/* Lists the band's nodes, the faces between them, and the facets of their walls. */
#include "solver/bodies/cutting/setup.h"

#include <stdlib.h>
#include <string.h>

/* The cell's centre as the sweeps define it, measured from its low corner. */
static ml_vector centre_of(const ml_grid *grid, const int64_t cell[3]) {
    ml_vector centre = ml_cell_widths(grid, cell);
    for (int axis = 0; axis < 3; axis++)
        centre.at[axis] =
            ml_grid_is_stretched(grid, axis)
                ? ml_grid_centre(grid, axis, cell[axis]) - ml_grid_edge(grid, axis, cell[axis])
                : centre.at[axis] / 2;
    return centre;
}

static bool add_node(ml_band_setup *setup, int64_t place, ml_node_role role) {
    const ml_solver *solver = setup->solver;
    const ml_cell_index cell = ml_cell_at(&setup->cut, place);
    const ml_vector centre = centre_of(setup->cut.grid, cell.at);
    ml_band_node node = {role, .offset = -1, .is_plain = setup->cut.kinds[place] < ML_HOST};
    int64_t own[3];
    memcpy(node.cell, cell.at, sizeof node.cell);
    if (ml_subdomain_holds(&solver->decomposition.subdomain, cell.at, own))
        node.offset = ml_field_cell(&solver->state, &solver->layout, 0, own) - solver->state.data;
    if (setup->cut.contents[place] == 0) {
        memcpy(node.centroid, centre.at, sizeof node.centroid);
        node.volume = ml_cell_volume(setup->cut.grid, cell.at);
    }
    setup->node_at[place] = (int32_t)setup->band->nodes.count;
    return ML_APPEND(setup->band->nodes, node);
}

/* Gives each volume its shares of the pieces. `planar` is the running sum of their planar sizes. */
static void add_pieces(ml_band_setup *setup, const ml_cut_cell *cell, double *planar) {
    for (int64_t n = 0; n < cell->pieces.count; n++) {
        const ml_cut_piece *piece = &cell->pieces.at[n];
        for (const ml_piece_share *part = piece->shares; part < ml_shares_end(piece); part++) {
            const int32_t index = ml_node_of_share(setup, cell->cell, part);
            ml_band_node *node = &setup->band->nodes.at[index];
            const ml_vector to_host =
                ml_between_corners(setup->cut.grid, cell->cell, part->to_host);
            const ml_vector moment = ml_along(piece->moment, -piece->planar_volume, to_host.at);
            for (int axis = 0; axis < 3; axis++)
                node->centroid[axis] += part->share * moment.at[axis];
            node->volume += part->share * piece->volume;
            planar[index] += part->share * piece->planar_volume;
        }
    }
}

static bool list_nodes(ml_band_setup *setup) {
    ml_cut_grid *cut = &setup->cut;
    for (int64_t place = 0; place < cut->cell_count; place++) {
        const ml_cell_kind kind = cut->kinds[place];
        setup->node_at[place] = -1;
        if (kind != ML_SWEPT && kind != ML_INACTIVE &&
            !add_node(setup, place, kind == ML_BORDERING ? ML_BORDER_CELL : ML_VOLUME))
            return false;
    }
    ml_band_node *nodes = setup->band->nodes.at;
    const int64_t count = setup->band->nodes.count;
    double *planar = ml_arena_zeroed(&cut->arena, (size_t)count, sizeof *planar);
    if (!planar)
        return false;
    for (int64_t n = 0; n < count; n++) {
        const ml_vector widths = ml_cell_widths(cut->grid, nodes[n].cell);
        if (!nodes[n].is_plain && nodes[n].volume > 0)
            planar[n] = widths.at[0] * widths.at[1] * widths.at[2];
        for (int axis = 0; planar[n] > 0 && axis < 3; axis++)
            nodes[n].centroid[axis] *= planar[n];
    }
    for (int64_t place = 0; place < cut->cell_count; place++)
        if (ml_cut_at(cut, place))
            add_pieces(setup, ml_cut_at(cut, place), planar);
    for (int64_t n = 0; n < count; n++)
        for (int axis = 0; planar[n] > 0 && axis < 3; axis++)
            nodes[n].centroid[axis] /= planar[n];
    return true;
}

static bool is_wall_at_start(const ml_band_setup *setup, const ml_band_node *node, int axis,
                             int side) {
    const ml_case *description = setup->solver->description;
    const ml_grid *grid = &description->grid;
    ml_condition condition = {0};
    double position[3];
    for (int k = 0; k < 3; k++)
        position[k] = ml_grid_centre(grid, k, node->cell[k]);
    position[axis] = side ? grid->upper[axis] : grid->lower[axis];
    /* The sweeps evaluate the same point, and report what is wrong there. */
    (void)ml_evaluate_boundary(setup->solver->workers->evaluator, axis, side, position,
                               description->time.start, &condition, &(machlane_error){0});
    return condition.type == ML_SLIP || condition.type == ML_NOSLIP;
}

int32_t ml_image_of(ml_band_setup *setup, int32_t node, int axis, int side) {
    ml_band *band = setup->band;
    ml_band_node image = band->nodes.at[node];
    const int sides = image.image.sides + (1 << (2 * axis + side));
    int32_t last = setup->node_at[ml_place_of(&setup->cut, image.cell)];
    for (; band->nodes.at[last].next_image; last = band->nodes.at[last].next_image)
        if (band->nodes.at[band->nodes.at[last].next_image].image.sides == sides)
            return band->nodes.at[last].next_image;
    image.role = ML_IMAGE;
    image.faces = image.facets = image.neighbours = (ml_range){0};
    image.next_image = 0;
    image.image.source = node;
    image.image.axis = axis;
    image.image.side = side;
    image.image.sides = sides;
    image.image.is_wall = is_wall_at_start(setup, &image, axis, side);
    if (!ML_APPEND(band->nodes, image))
        return -1;
    return band->nodes.at[last].next_image = (int32_t)band->nodes.count - 1;
}

/* From the centroid of the node that a share belongs to, to a point of the share's cell. */
static ml_vector arm_to(const ml_band_setup *setup, const int64_t cell[3],
                        const ml_piece_share *share, int32_t node, const double point[3]) {
    const ml_vector to_host = ml_between_corners(setup->cut.grid, cell, share->to_host);
    return ml_less(ml_less(point, to_host.at).at, setup->band->nodes.at[node].centroid);
}

static ml_band_face face_in(const ml_grid *grid, const int64_t cell[3], const ml_aperture *aperture,
                            double share) {
    const int axis = ml_grid_radial_axis(grid);
    const double radius =
        axis < 0 ? 0 : ml_grid_edge(grid, axis, cell[axis]) + aperture->centre[axis];
    return (ml_band_face){.axis = aperture->axis,
                          .image = -1,
                          .area = share * aperture->area,
                          .spreading = radius > 0 ? ml_grid_radial_power(grid) / radius : 0};
}

static bool add_side_face(ml_band_setup *setup, const int64_t cell[3], const ml_piece_share *share,
                          const ml_aperture *aperture) {
    const int axis = aperture->axis, side = aperture->side;
    const int32_t node = ml_node_of_share(setup, cell, share);
    const ml_vector arm = arm_to(setup, cell, share, node, aperture->centre);
    ml_band_face face = face_in(setup->cut.grid, cell, aperture, share->share);
    face.image = side;
    face.nodes[!side] = node;
    face.nodes[side] = ml_image_of(setup, node, axis, side);
    face.shift[axis] = 1 + 2 * abs(share->to_host[axis]);
    memcpy(face.arms[0], arm.at, sizeof arm.at);
    memcpy(face.arms[1], arm.at, sizeof arm.at);
    face.arms[side][axis] *= -1;
    memcpy(face.outflow_arm, ml_outflow_arm(setup, cell, axis, side, arm).at, sizeof arm.at);
    face.is_open_side =
        face.nodes[side] >= 0 && !setup->band->nodes.at[face.nodes[side]].image.is_wall;
    return face.nodes[side] >= 0 && ML_APPEND(setup->band->faces, face);
}

/* Adds the faces between one share of the piece on this side of an aperture and the shares of the
 * piece on the other. */
static bool add_faces(ml_band_setup *setup, const int64_t cell[3], const ml_cut_piece *piece,
                      const ml_piece_share *own, const ml_aperture *aperture,
                      const ml_cut_piece *behind) {
    const int axis = aperture->axis, side = aperture->side;
    int step[3] = {0};
    step[axis] = 2 * side - 1;
    const ml_cell_index beyond = ml_cell_shifted(cell, step);
    const ml_vector centre =
        ml_less(aperture->centre, ml_between_corners(setup->cut.grid, cell, step).at);
    for (const ml_piece_share *other = behind->shares; other < ml_shares_end(behind); other++) {
        const double contact = ml_share_contact(piece, own, behind, other, axis);
        if (contact == 0)
            continue;
        if (ml_node_of_share(setup, beyond.at, other) < 0 &&
            !add_node(setup, ml_place_of(&setup->cut, beyond.at), ML_OUTER_CELL))
            return false;
        ml_band_face face = face_in(setup->cut.grid, cell, aperture, contact);
        face.nodes[!side] = ml_node_of_share(setup, cell, own);
        face.nodes[side] = ml_node_of_share(setup, beyond.at, other);
        for (int k = 0; k < 3; k++)
            face.shift[k] = (2 * side - 1) * (step[k] + other->to_host[k] - own->to_host[k]);
        memcpy(face.arms[!side], arm_to(setup, cell, own, face.nodes[!side], aperture->centre).at,
               sizeof centre.at);
        memcpy(face.arms[side], arm_to(setup, beyond.at, other, face.nodes[side], centre.at).at,
               sizeof centre.at);
        const bool is_inside_volume = !face.shift[0] && !face.shift[1] && !face.shift[2];
        if (!is_inside_volume && !ML_APPEND(setup->band->faces, face))
            return false;
    }
    return true;
}

/* Each face is listed by just one of its two cells. If only one is cut, that one lists it.
 * Otherwise the lower one does, unless that is swept: swept cells list no faces. */
static bool lists_face(const ml_cut_grid *cut, const int64_t cell[3], int axis, int side) {
    const int64_t own = ml_place_of(cut, cell);
    const int64_t other = ml_place_of(cut, ml_cell_along(cell, axis, 2 * side - 1).at);
    if (!ml_cut_at(cut, own) != !ml_cut_at(cut, other))
        return ml_cut_at(cut, own);
    return side == 1 || cut->kinds[other] == ML_SWEPT;
}

static bool add_aperture(ml_band_setup *setup, const int64_t cell[3], const ml_cut_piece *piece,
                         const ml_aperture *aperture) {
    const ml_cut_grid *cut = &setup->cut;
    const int axis = aperture->axis, side = aperture->side;
    const bool is_at_side =
        !cut->grid->periodic[axis] && cell[axis] == side * (cut->grid->cells[axis] - 1);
    const ml_cut_piece *behind = ml_piece_behind(cut, cell, aperture);
    if (!is_at_side && (!behind || !lists_face(cut, cell, axis, side)))
        return true;
    for (const ml_piece_share *own = piece->shares; own < ml_shares_end(piece); own++)
        if (!(is_at_side ? add_side_face(setup, cell, own, aperture)
                         : add_faces(setup, cell, piece, own, aperture, behind)))
            return false;
    return true;
}

static ml_aperture whole_face(const ml_grid *grid, const int64_t cell[3], int axis, int side) {
    const ml_vector centre = centre_of(grid, cell);
    ml_aperture face = {axis, side, .node = side * ML_PARTS * ml_node_stride(axis), .openness = 1,
                        .area = ml_grid_area(grid, axis, cell[axis] + side)};
    memcpy(face.centre, centre.at, sizeof face.centre);
    face.centre[axis] = side * ml_grid_width(grid, axis, cell[axis]);
    for (int k = 1; k < 3; k++)
        face.area *= ml_grid_volume(grid, (axis + k) % 3, cell[(axis + k) % 3]);
    return face;
}

static bool add_facets(ml_band_setup *setup, const ml_cut_cell *cell, int64_t index) {
    const ml_cut_facet *whole = &cell->facets.at[index];
    const ml_cut_piece *piece = &cell->pieces.at[whole->piece];
    const double area = ml_length(whole->vector_area);
    for (const ml_piece_share *part = piece->shares; area > 0 && part < ml_shares_end(piece);
         part++) {
        ml_band_facet facet = {ml_node_of_share(setup, cell->cell, part), whole->copy.body,
                               ml_cell_key(setup->cut.grid, cell->cell) * ML_FACETS_IN_CELL + index,
                               .area = part->share * area};
        const ml_vector arm = arm_to(setup, cell->cell, part, facet.node, whole->centre);
        for (int axis = 0; axis < 3; axis++) {
            facet.normal[axis] = whole->vector_area[axis] / area;
            facet.arm[axis] = arm.at[axis];
            facet.position[axis] = cell->corner[axis] + whole->centre[axis];
            facet.lever[axis] = facet.position[axis] - whole->copy.shift[axis];
        }
        if (!ML_APPEND(setup->band->facets, facet))
            return false;
    }
    return true;
}

static bool list_boundaries(ml_band_setup *setup, int64_t place) {
    const ml_cut_grid *cut = &setup->cut;
    const ml_cut_cell *cell = ml_cut_at(cut, place);
    const ml_cell_index index = ml_cell_at(cut, place);
    bool done = true;
    for (int face = 0; done && !cell && face < 2 * cut->grid->dimensions; face++) {
        const ml_aperture whole = whole_face(cut->grid, index.at, face / 2, face % 2);
        done = add_aperture(setup, index.at, &ml_uncut_piece, &whole);
    }
    for (int64_t n = 0; done && cell && n < cell->apertures.count; n++)
        done = add_aperture(setup, index.at, &cell->pieces.at[cell->apertures.at[n].piece],
                            &cell->apertures.at[n]);
    for (int64_t n = 0; done && cell && n < cell->facets.count; n++)
        done = add_facets(setup, cell, n);
    return done;
}

static int by_node(const void *one, const void *other) {
    const ml_band_facet *a = one, *b = other;
    if (a->node != b->node)
        return a->node < b->node ? -1 : 1;
    return (a->key > b->key) - (a->key < b->key);
}

static void group_facets(ml_band *band) {
    if (band->facets.count > 0)
        qsort(band->facets.at, (size_t)band->facets.count, sizeof *band->facets.at, by_node);
    for (int32_t n = 0; n < band->facets.count; n++) {
        ml_range *facets = &band->nodes.at[band->facets.at[n].node].facets;
        *facets = (ml_range){facets->end ? facets->first : n, n + 1};
    }
}

static bool group_faces(ml_band *band) {
    ml_band_node *nodes = band->nodes.at;
    const int32_t ends = 2 * (int32_t)band->faces.count;
    band->incidences = ml_arena_zeroed(&band->arena, (size_t)ends, sizeof *band->incidences);
    for (int32_t end = 0; end < ends; end++)
        nodes[band->faces.at[end / 2].nodes[end % 2]].faces.end++;
    for (int32_t n = 0, so_far = 0; n < band->nodes.count; n++) {
        const int32_t count = nodes[n].faces.end;
        nodes[n].faces = (ml_range){so_far, so_far};
        so_far += count;
    }
    for (int32_t end = 0; band->incidences && end < ends; end++) {
        const ml_band_face *face = &band->faces.at[end / 2];
        const int16_t own = (int16_t)(end % 2);
        band->incidences[nodes[face->nodes[own]].faces.end++] =
            (ml_incidence){end / 2, own, (int16_t)face->axis, own ? face->area : -face->area};
    }
    return band->incidences;
}

bool ml_list_mesh(ml_band_setup *setup) {
    ml_cut_grid *cut = &setup->cut;
    setup->node_at = ml_arena_zeroed(&cut->arena, (size_t)cut->cell_count, sizeof *setup->node_at);
    if (!setup->node_at || !list_nodes(setup))
        return false;
    for (int64_t place = 0; place < cut->cell_count; place++)
        if (cut->kinds[place] != ML_SWEPT && cut->contents[place] >= 0 &&
            !list_boundaries(setup, place))
            return false;
    group_facets(setup->band);
    return group_faces(setup->band);
}
