#include "io/series.h"

#include "base/error.h"
#include "io/directory.h"
#include "io/store.h"

#include <inttypes.h>

/* Only these fixed names reach the XML, so nothing in it needs escaping. */
static const char *const field_names[] = {"rho",         "u",         "v",           "w",
                                          "p",           "alpha1",    "alpha1_rho1", "alpha2_rho2",
                                          "schlieren",   "vorticity", "vorticity_x", "vorticity_y",
                                          "vorticity_z", NULL};

static void add_item(ml_draft *entries, const char *shape, size_t width, const char *file,
                     const char *dataset) {
    ml_draft_print(entries,
                   "          <DataItem Dimensions=\"%s\" NumberType=\"Float\" Precision=\"%zu\" "
                   "Format=\"HDF\">%s:/%s</DataItem>\n",
                   shape, width, file, dataset);
}

/* Both of ParaView's readers put 1-D and 2-D grids in the right place only as 3-D ones. */
static void add_mesh(ml_draft *entries, const int64_t cells[3], const char *file) {
    static const char *const edges[] = {"x_edges", "y_edges", "z_edges"};
    ml_draft_print(entries,
                   "        <Topology TopologyType=\"3DRectMesh\" Dimensions=\"%" PRId64 " %" PRId64
                   " %" PRId64 "\"/>\n        <Geometry GeometryType=\"VXVYVZ\">\n",
                   cells[2] + 1, cells[1] + 1, cells[0] + 1);
    for (int axis = 0; axis < 3; axis++) {
        char length[24];
        (void)snprintf(length, sizeof length, "%" PRId64, cells[axis] + 1);
        add_item(entries, length, sizeof(double), file, edges[axis]);
    }
    ml_draft_print(entries, "        </Geometry>\n");
}

static void add_field(ml_draft *entries, const int64_t cells[3], ml_store *store, const char *file,
                      const char *name) {
    const hid_t dataset = H5Dopen2(store->file, name, H5P_DEFAULT);
    if (dataset < 0)
        return;
    const hid_t type = H5Dget_type(dataset);
    char shape[72];
    (void)snprintf(shape, sizeof shape, "%" PRId64 " %" PRId64 " %" PRId64, cells[2], cells[1],
                   cells[0]);
    ml_draft_print(entries,
                   "        <Attribute Name=\"%s\" AttributeType=\"Scalar\" Center=\"Cell\">\n",
                   name);
    add_item(entries, shape, H5Tget_size(type), file, name);
    ml_draft_print(entries, "        </Attribute>\n");
    (void)H5Tclose(type);
    (void)H5Dclose(dataset);
}

void ml_series_add(ml_draft *entries, const ml_grid *grid, const char *directory, int64_t index) {
    const ml_name file = ml_snapshot_name(index);
    const ml_path path = ml_path_in(directory, file.text);
    ml_store store;
    ml_store_open(&store, path.text);
    double time = 0;
    ml_store_get(&store, "time", H5T_NATIVE_DOUBLE, &time);
    if (ml_store_is_sound(&store)) {
        ml_draft_print(entries, "      <Grid Name=\"flow\" GridType=\"Uniform\">\n"
                                "        <Time Value=\"");
        ml_draft_number(entries, time);
        ml_draft_print(entries, "\"/>\n");
        add_mesh(entries, grid->cells, file.text);
        for (const char *const *name = field_names; *name; name++)
            add_field(entries, grid->cells, &store, file.text, *name);
        ml_draft_print(entries, "      </Grid>\n");
    }
    (void)ml_store_close(&store, NULL);
}

machlane_status ml_series_write(ml_draft *entries, const char *directory, machlane_error *error) {
    ml_draft whole;
    if (!ml_draft_settle(entries) || !ml_draft_open(&whole))
        return ml_fail(error, MACHLANE_FAILED, "out of memory while writing " ML_SERIES_NAME);
    ml_draft_print(&whole,
                   "<?xml version=\"1.0\"?>\n"
                   "<Xdmf Version=\"3.0\">\n"
                   "  <Domain>\n"
                   "    <Grid Name=\"run\" GridType=\"Collection\" CollectionType=\"Temporal\">\n"
                   "%s"
                   "    </Grid>\n"
                   "  </Domain>\n"
                   "</Xdmf>\n",
                   entries->text);
    const machlane_status status = ml_publish_draft(directory, ML_SERIES_NAME, &whole, error);
    ml_draft_close(&whole);
    return status;
}
