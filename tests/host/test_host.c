/* A host that uses HDF5 itself, and never calls machlane_start. */
#include "machlane.h"

#include <errno.h>
#include <hdf5.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmocka.h>

enum { CELLS = 8 };
static const machlane_options one_thread = {.threads = 1};

static long writes_left = -1; /* until the disk is full; negative: it never is */

/* Takes the place of the C library's. Neither a file in memory, which has no link, nor a new
 * version of a file's first bytes needs room on the disk. */
__attribute__((visibility("default"))) ssize_t pwrite(int fd, const void *buf, size_t n,
                                                      off_t offset) {
    struct stat file;
    if (writes_left == 0 && fstat(fd, &file) == 0 && file.st_nlink > 0 &&
        (offset > 0 || file.st_size == 0)) {
        errno = ENOSPC;
        return -1;
    }
    writes_left -= writes_left > 0;
    return syscall(SYS_pwrite64, fd, buf, n, offset);
}

static machlane_case *sod_with(const char *setting) {
    const char *const settings[] = {"grid.cells=[8]", "time.max_steps=1", setting};
    machlane_case *description = NULL;
    assert_int_equal(machlane_case_load(SOD, settings, 3, &description, NULL), MACHLANE_OK);
    return description;
}

/* The wait status of a process that exits with 0 if its run fails for lack of room. */
static int run_on_full_disk(const char *setting, long writes) {
    (void)fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        (void)signal(SIGSEGV, SIG_DFL); /* cmocka would catch it and go on */
        machlane_case *description = sod_with(setting);
        writes_left = writes;
        machlane_error error;
        const machlane_run_options run = {"full", .overwrite = 1, .tuning = MACHLANE_TUNE_OFF};
        const bool failed = machlane_run(description, &one_thread, &run, &error) == MACHLANE_FAILED;
        machlane_case_free(description);
        exit(failed && strstr(error.message, strerror(ENOSPC)) ? 0 : 1);
    }
    int status = -1;
    assert_int_equal(waitpid(child, &status, 0), child);
    return status;
}

static void the_process_exits_cleanly_wherever_a_write_fails(void **unused) {
    (void)unused;
    assert_true(H5open() >= 0); /* so its clean-up at exit can no longer be turned off */
    for (long writes = 0; writes < 30; writes++) { /* through one file, and into the next */
        assert_int_equal(run_on_full_disk("output.compression=0", writes), 0);
        assert_int_equal(run_on_full_disk("output.compression=1", writes), 0);
    }
}

static void write_field(hid_t file, const char *name, const double *values) {
    const hid_t space = H5Screate_simple(1, &(hsize_t){CELLS}, NULL);
    const hid_t dataset =
        H5Dcreate2(file, name, H5T_NATIVE_DOUBLE, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    assert_true(H5Dwrite(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values) >= 0);
    assert_true(H5Dclose(dataset) >= 0 && H5Sclose(space) >= 0);
}

static void assert_starts_from(const double rho[CELLS]) {
    machlane_case *description = sod_with("initial.file=start.h5");
    machlane_solver *solver = NULL;
    machlane_error error;
    if (machlane_solver_create(description, &one_thread, &solver, &error) != MACHLANE_OK)
        fail_msg("%s", error.message);
    double found[CELLS];
    assert_int_equal(machlane_solver_get(solver, "rho", found, CELLS, NULL), MACHLANE_OK);
    assert_memory_equal(found, rho, sizeof found);
    machlane_solver_free(solver);
    machlane_case_free(description);
}

static void the_host_may_hold_the_initial_file_open(void **unused) {
    (void)unused;
    const double values[CELLS] = {1, 2, 3, 4, 5, 6, 7, 8};
    const hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    assert_true(H5Pset_fclose_degree(access, H5F_CLOSE_STRONG) >= 0);
    hid_t file = H5Fcreate("start.h5", H5F_ACC_TRUNC, H5P_DEFAULT, access);
    write_field(file, "rho", values);
    write_field(file, "p", values);
    assert_starts_from(values); /* before anything is flushed */
    write_field(file, "u", values);
    assert_true(H5Fclose(file) >= 0 && H5Pclose(access) >= 0);

    file = H5Fopen("start.h5", H5F_ACC_RDONLY, H5P_DEFAULT);
    const hid_t dataset = H5Dopen2(file, "rho", H5P_DEFAULT);
    assert_starts_from(values);
    assert_true(H5Fclose(file) >= 0);
    assert_starts_from(values); /* the dataset still holds the file */
    assert_true(H5Dclose(dataset) >= 0);
    assert_int_equal(H5Fget_obj_count(H5F_OBJ_ALL, H5F_OBJ_ALL), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_process_exits_cleanly_wherever_a_write_fails),
        cmocka_unit_test(the_host_may_hold_the_initial_file_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
