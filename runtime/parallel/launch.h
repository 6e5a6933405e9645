/* The rest of what differs between serial.c and mpi.c: start-up, and how ranks share a file. */
#ifndef ML_PARALLEL_LAUNCH_H
#define ML_PARALLEL_LAUNCH_H

#include "parallel/ranks.h"

#include <hdf5.h>

machlane_status ml_launch_start(machlane_error *error);
void ml_launch_finish(void);
int ml_launch_rank(void);

/* The MPI library's name and version, or "none". */
void ml_launch_describe(char *text, size_t size);

/* Sets up HDF5's file-access and transfer lists for a file that all ranks write together. */
herr_t ml_ranks_share_file(const ml_ranks *ranks, hid_t access, hid_t transfer);

#endif
