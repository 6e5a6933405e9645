/* A closed surface of triangles. */
#ifndef ML_CASE_SHAPES_MESH_H
#define ML_CASE_SHAPES_MESH_H

#include "case/shapes/tree.h"
#include "machlane.h"

typedef struct ml_mesh {
    ml_tree triangles;
    bool is_oriented; /* neighbours turn the same way, so overlapping shells can be told apart */
    uint64_t checksum;
} ml_mesh;

/* Places the triangles that a reader has left, and refuses them unless they are closed. The message
 * goes on from "the file ...". */
machlane_status ml_mesh_complete(ml_arena *arena, double scale, const double offset[3],
                                 ml_mesh *mesh, machlane_error *error);

/* Negative inside, and no greater in size than `reach`. */
double ml_mesh_distance(const ml_mesh *mesh, const double point[3], double reach);

#endif
