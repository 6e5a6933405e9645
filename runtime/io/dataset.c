#include "io/dataset.h"

#include "base/checksum.h"
#include "io/chunks.h"

#include <inttypes.h>
#include <stdlib.h>

/* Small beside the solver's memory; larger under MPI, where every write is a round of messages. */
enum { SLAB_CELLS = 1 << 15, SHARED_SLAB_CELLS = 1 << 17 };

/* One field on its way between a view and a dataset. */
typedef struct stream {
    ml_store *store;
    const ml_view *view;
    int field;
    const char *name;
    const int64_t *grid_cells;
    ml_block block;
    int64_t slab_cells[3]; /* of a full slab: whole rows of one plane, or whole planes */
    double *values;        /* room for a full slab and a spare row */
    hid_t dataset;
} stream;

static int64_t smaller(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static int64_t pieces(int64_t whole, int64_t piece) {
    return (whole + piece - 1) / piece;
}

static void shape_slab(const int64_t cells[3], int64_t target, int64_t slab[3]) {
    slab[0] = cells[0];
    slab[1] = smaller(cells[1], pieces(target, cells[0]));
    slab[2] = slab[1] < cells[1] ? 1 : smaller(cells[2], pieces(target, cells[0] * cells[1]));
}

static int64_t slab_target(const ml_problem *problem) {
    return ml_ranks_count(problem->ranks) > 1 ? SHARED_SLAB_CELLS : SLAB_CELLS;
}

static stream open_stream(ml_store *store, const ml_problem *problem, const ml_view *view,
                          int field, const char *name) {
    stream flow = {.store = store, .view = view, .field = field, .name = name};
    flow.grid_cells = problem->description->grid.cells;
    flow.block = ml_solver_block(problem->solver);
    shape_slab(flow.block.cells, slab_target(problem), flow.slab_cells);
    const int64_t rows = flow.slab_cells[1] * flow.slab_cells[2] + 1;
    flow.values = malloc((size_t)(rows * flow.slab_cells[0]) * sizeof(double));
    if (!flow.values)
        ml_store_reject(store, "out of memory");
    return flow;
}

static void close_stream(stream *flow) {
    ml_store_check(flow->store, H5Dclose(flow->dataset), flow->name);
    free(flow->values);
}

static int64_t slab_count(const stream *flow) {
    if (!flow->values)
        return 0;
    return pieces(flow->block.cells[1], flow->slab_cells[1]) *
           pieces(flow->block.cells[2], flow->slab_cells[2]);
}

/* Its offset counts from the block's corner. */
static ml_block nth_slab(const stream *flow, int64_t n) {
    const int64_t across = pieces(flow->block.cells[1], flow->slab_cells[1]);
    ml_block slab = {
        .offset = {0, n % across * flow->slab_cells[1], n / across * flow->slab_cells[2]}};
    for (int axis = 0; axis < 3; axis++)
        slab.cells[axis] =
            smaller(flow->slab_cells[axis], flow->block.cells[axis] - slab.offset[axis]);
    return slab;
}

/* HDF5 lists the slowest axis first. */
static void reverse(const int64_t cells[3], hsize_t shape[3]) {
    for (int axis = 0; axis < 3; axis++)
        shape[2 - axis] = (hsize_t)cells[axis];
}

/* Reads or writes the box of `count` values at `start`, or nothing if `values` is NULL. A dataset
 * of fewer than three axes takes the last ones. */
static void move_box(ml_store *store, hid_t dataset, const char *name, const hsize_t start[3],
                     const hsize_t count[3], hid_t type, void *values) {
    const hid_t in_memory = H5Screate_simple(3, count, NULL);
    const hid_t in_file = H5Dget_space(dataset);
    const int axes = H5Sget_simple_extent_ndims(in_file);
    if (values && axes >= 1) {
        const int skip = 3 - axes;
        (void)H5Sselect_hyperslab(in_file, H5S_SELECT_SET, start + skip, NULL, count + skip, NULL);
    } else {
        (void)H5Sselect_none(in_memory);
        (void)H5Sselect_none(in_file);
    }
    double nothing = 0;
    void *buffer = values ? values : &nothing;
    if (store->writers)
        ml_store_check(store, H5Dwrite(dataset, type, in_memory, in_file, store->transfer, buffer),
                       name);
    else
        ml_chunks_check_read(store,
                             H5Dread(dataset, type, in_memory, in_file, store->transfer, buffer),
                             dataset, name);
    (void)H5Sclose(in_file);
    (void)H5Sclose(in_memory);
}

static void move_slab(const stream *flow, const ml_block *slab, hid_t type) {
    hsize_t start[3] = {0}, count[3] = {1, 1, 1};
    for (int axis = 0; slab && axis < 3; axis++) {
        start[2 - axis] = (hsize_t)flow->block.offset[axis] + (hsize_t)slab->offset[axis];
        count[2 - axis] = (hsize_t)slab->cells[axis];
    }
    move_box(flow->store, flow->dataset, flow->name, start, count, type,
             slab ? flow->values : NULL);
}

/* A value's place is its index in the stack of the view's fields. */
static uint64_t row_checksum(const stream *flow, int64_t j, int64_t k, const double *row) {
    const int64_t *cells = flow->grid_cells, *offset = flow->block.offset;
    const int64_t plane = flow->field * cells[2] + offset[2] + k;
    const int64_t first = (plane * cells[1] + offset[1] + j) * cells[0] + offset[0];
    uint64_t sum = 0;
    for (int64_t i = 0; i < flow->block.cells[0]; i++)
        sum += ml_checksum_term((uint64_t)(first + i), &row[i]);
    return sum;
}

/* Copies a slab from the view when the store is being written, and to it when being read. */
static void copy_rows(const stream *flow, const ml_block *slab, uint64_t *checksum) {
    double *row = flow->values;
    for (int64_t k = slab->offset[2]; k < slab->offset[2] + slab->cells[2]; k++)
        for (int64_t j = slab->offset[1]; j < slab->offset[1] + slab->cells[1]; j++) {
            if (flow->store->writers)
                ml_field_read_row(flow->view, flow->field, j, k, row, row + slab->cells[0]);
            else
                ml_view_write_row(flow->view, flow->field, j, k, row);
            if (checksum)
                *checksum += row_checksum(flow, j, k, row);
            row += slab->cells[0];
        }
}

/* Chunks are the slabs of the largest block, so that in serial each is compressed once. */
static void compress(hid_t creation, const ml_problem *problem, const ml_block *block, int level) {
    double largest[3] = {(double)block->cells[0], (double)block->cells[1], (double)block->cells[2]};
    ml_ranks_max(problem->ranks, largest, 3);
    const int64_t cells[3] = {(int64_t)largest[0], (int64_t)largest[1], (int64_t)largest[2]};
    int64_t chunk[3];
    shape_slab(cells, slab_target(problem), chunk);
    chunk[0] = smaller(chunk[0], SHARED_SLAB_CELLS);
    hsize_t shape[3];
    reverse(chunk, shape);
    (void)H5Pset_chunk(creation, 3, shape);
    (void)H5Pset_shuffle(creation);
    (void)H5Pset_deflate(creation, (unsigned)level);
}

/* Closes `creation`. */
static hid_t create_dataset(ml_store *store, const char *name, hid_t type, int axes,
                            const hsize_t *shape, hid_t creation) {
    (void)H5Pset_obj_track_times(creation, false);
    const hid_t space = H5Screate_simple(axes, shape, NULL);
    const hid_t dataset = ml_store_check(
        store, H5Dcreate2(store->file, name, type, space, H5P_DEFAULT, creation, H5P_DEFAULT),
        name);
    (void)H5Sclose(space);
    (void)H5Pclose(creation);
    return dataset;
}

/* In place, and not by H5Dwrite, whose conversions rule out collective writing. */
static void narrow(const stream *flow, const ml_block *slab) {
    const size_t count = (size_t)ml_cell_count(slab->cells);
    ml_store_check(
        flow->store,
        H5Tconvert(H5T_NATIVE_DOUBLE, H5T_NATIVE_FLOAT, count, flow->values, NULL, H5P_DEFAULT),
        flow->name);
}

void ml_dataset_write(ml_store *store, const ml_problem *problem, const ml_view *view, int field,
                      ml_encoding encoding, uint64_t *checksum) {
    stream flow = open_stream(store, problem, view, field, ml_field_name(view, field));
    const hid_t type = encoding.single_precision ? H5T_NATIVE_FLOAT : H5T_NATIVE_DOUBLE;
    const hid_t creation = H5Pcreate(H5P_DATASET_CREATE);
    if (encoding.compression > 0 && H5Zfilter_avail(H5Z_FILTER_DEFLATE) <= 0)
        ml_store_reject(store, "this HDF5 library has no gzip filter; set output.compression to 0");
    else if (encoding.compression > 0)
        compress(creation, problem, &flow.block, encoding.compression);
    hsize_t shape[3];
    reverse(flow.grid_cells, shape);
    flow.dataset = create_dataset(store, flow.name, type, 3, shape, creation);

    const int64_t slabs = slab_count(&flow);
    double rounds = (double)slabs;
    ml_ranks_max(problem->ranks, &rounds, 1);
    for (int64_t n = 0; n < slabs; n++) {
        const ml_block slab = nth_slab(&flow, n);
        copy_rows(&flow, &slab, checksum);
        if (encoding.single_precision)
            narrow(&flow, &slab);
        move_slab(&flow, &slab, type);
    }
    for (int64_t n = slabs; n < (int64_t)rounds; n++)
        move_slab(&flow, NULL, type);
    close_stream(&flow);
}

static void describe_shape(char *text, size_t size, int axes, const hsize_t *shape) {
    size_t used = 0;
    text[0] = '\0';
    for (int axis = 0; axis < axes && used < size; axis++)
        used += (size_t)snprintf(text + used, size - used, "%s%" PRIu64, axis ? ", " : "",
                                 (uint64_t)shape[axis]);
}

static bool has_shape(const int64_t cells[3], int axes, const hsize_t *shape, bool transposed) {
    bool fits = axes >= 1 && axes <= 3;
    for (int axis = 0; fits && axis < 3; axis++)
        fits =
            (hsize_t)cells[axis] == (axis < axes ? shape[transposed ? axis : axes - 1 - axis] : 1);
    return fits;
}

static void check_shape(const stream *flow) {
    hsize_t found[H5S_MAX_RANK] = {0}, expected[3];
    reverse(flow->grid_cells, expected);
    const hid_t space = H5Dget_space(flow->dataset);
    const int axes = H5Sget_simple_extent_dims(space, found, NULL);
    (void)H5Sclose(space);
    if (has_shape(flow->grid_cells, axes, found, false))
        return;
    char has[80], needs[80];
    describe_shape(has, sizeof has, axes, found);
    describe_shape(needs, sizeof needs, 3, expected);
    ml_store_reject(flow->store, "'%s' has the shape (%s), but the grid's (nz, ny, nx) is (%s)%s",
                    flow->name, has, needs,
                    has_shape(flow->grid_cells, axes, found, true)
                        ? "; save its transpose, which in NumPy is .T"
                        : "");
}

static void check_type(const stream *flow) {
    const hid_t type = H5Dget_type(flow->dataset);
    const H5T_class_t class = H5Tget_class(type);
    (void)H5Tclose(type);
    if (class != H5T_FLOAT && class != H5T_INTEGER)
        ml_store_reject(flow->store, "'%s' does not hold real numbers", flow->name);
}

void ml_dataset_read(ml_store *store, const ml_problem *problem, const ml_view *view, int field,
                     const char *name, uint64_t *checksum) {
    if (!ml_store_has(store, name)) {
        ml_store_reject(store, "the dataset '%s' is missing", name);
        return;
    }
    stream flow = open_stream(store, problem, view, field, name);
    flow.dataset = ml_chunks_open(store, name, flow.block.cells);
    check_shape(&flow);
    check_type(&flow);
    for (int64_t n = 0; n < slab_count(&flow) && ml_store_is_sound(store); n++) {
        const ml_block slab = nth_slab(&flow, n);
        move_slab(&flow, &slab, H5T_NATIVE_DOUBLE);
        if (ml_store_is_sound(store))
            copy_rows(&flow, &slab, checksum);
    }
    close_stream(&flow);
}

/* An axis that the case lacks is centred on zero and as thick as a cell is long in x. */
static double coordinate(const ml_grid *grid, int axis, int64_t index, bool edges) {
    if (axis >= grid->dimensions)
        return edges ? ((double)index - 0.5) * ml_grid_spacing(grid, 0) : 0;
    if (!edges)
        return ml_grid_centre(grid, axis, index);
    if (index == grid->cells[axis])
        return grid->upper[axis];
    return grid->lower[axis] + (double)index * ml_grid_spacing(grid, axis);
}

static void write_axis(ml_store *store, const ml_grid *grid, int axis, bool edges) {
    static const char *const names[2][3] = {{"x", "y", "z"}, {"x_edges", "y_edges", "z_edges"}};
    enum { BATCH = 4096 };
    const char *name = names[edges][axis];
    const int64_t length = grid->cells[axis] + edges;
    const hsize_t shape = (hsize_t)length;
    const hid_t dataset =
        create_dataset(store, name, H5T_NATIVE_DOUBLE, 1, &shape, H5Pcreate(H5P_DATASET_CREATE));
    for (int64_t first = 0; first < length; first += BATCH) {
        double values[BATCH];
        const int64_t batch = smaller(BATCH, length - first);
        for (int64_t i = 0; i < batch; i++)
            values[i] = coordinate(grid, axis, first + i, edges);
        const hsize_t start[3] = {0, 0, (hsize_t)first}, count[3] = {1, 1, (hsize_t)batch};
        move_box(store, dataset, name, start, count, H5T_NATIVE_DOUBLE,
                 ml_ranks_self(store->writers) == 0 ? values : NULL);
    }
    ml_store_check(store, H5Dclose(dataset), name);
}

void ml_dataset_write_axes(ml_store *store, const ml_grid *grid) {
    for (int axis = 0; axis < 3; axis++) {
        write_axis(store, grid, axis, false);
        write_axis(store, grid, axis, true);
    }
}
