#include "io/series.h"

#include "base/error.h"
#include "io/directory.h"
#include "io/store.h"

#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char opening[] =
    "<?xml version=\"1.0\"?>\n"
    "<Xdmf Version=\"3.0\">\n"
    "  <Domain>\n"
    "    <Grid Name=\"run\" GridType=\"Collection\" CollectionType=\"Temporal\">\n";
static const char closing[] = "    </Grid>\n"
                              "  </Domain>\n"
                              "</Xdmf>\n";
static const char spare_name[] = ML_PARTIAL_NAME ".xdmf";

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

void ml_series_open(ml_series *series, const char *directory) {
    *series = (ml_series){.directory = directory};
    (void)ml_draft_open(&series->text);
    ml_draft_print(&series->text, "%s", opening);
}

void ml_series_add(ml_series *series, const ml_grid *grid, int64_t index) {
    ml_draft *entries = &series->text;
    const ml_name file = ml_snapshot_name(index);
    const ml_path path = ml_path_in(series->directory, file.text);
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

/* The spare is missing on a file system without hard links, and the user may have edited it while
 * it was published. Then all is written anew. */
static bool update_spare(const ml_series *series, const char *path) {
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return false;
    struct stat found;
    const bool is_intact =
        fstat(descriptor, &found) == 0 && (size_t)found.st_size == series->spare + strlen(closing);
    const size_t kept = is_intact ? series->spare : 0;
    const bool written =
        ftruncate(descriptor, (off_t)kept) == 0 &&
        ml_write_all(descriptor, series->text.text + kept, series->text.length - kept) &&
        ml_write_all(descriptor, closing, strlen(closing));
    return close(descriptor) == 0 && written;
}

machlane_status ml_series_write(ml_series *series, machlane_error *error) {
    const char *directory = series->directory;
    if (!ml_draft_settle(&series->text))
        return ml_fail(error, MACHLANE_FAILED, "out of memory while writing " ML_SERIES_NAME);
    if (!series->published)
        ml_discard_partial(directory);
    const ml_path spare = ml_path_in(directory, spare_name);
    const ml_path next = ml_path_in(directory, ML_PARTIAL_NAME);
    const ml_path present = ml_path_in(directory, ML_SERIES_NAME);
    if (!update_spare(series, spare.text) || rename(spare.text, next.text) != 0)
        return ml_give_up_writing(directory, ML_SERIES_NAME, error);
    series->spare =
        series->published && link(present.text, spare.text) == 0 ? series->published : 0;
    ML_TRY(ml_publish(directory, ML_PARTIAL_NAME, ML_SERIES_NAME, error));
    series->published = series->text.length;
    return MACHLANE_OK;
}

void ml_series_close(ml_series *series) {
    if (series->published)
        ml_discard_partial(series->directory);
    ml_draft_close(&series->text);
}
