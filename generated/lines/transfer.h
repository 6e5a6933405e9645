/* Generated from templates/lines/transfer.h.j2. Do not edit. */
/* Moves one variable between a field and a row, and fills the ghost cells of a row. */

void KERNEL(load_x)(const ml_args *args, const ml_call *call) {
    const ml_span field = call->field;
    vec *row = call->target;
    EACH_TILE(t, field) {
        vec lines[LANES];
        EACH_LANE(line) lines[line] = *(any_vec *)line_in(field, t, line);
        lines_to_row(row, t, lines);
    }
}

void KERNEL(store_x)(const ml_args *args, const ml_call *call) {
    const ml_span field = call->field;
    const vec *row = call->input;
    EACH_TILE(t, field) {
        write_tile(field, t, 0, &row[t.cell]);
    }
}

void KERNEL(load_yz)(const ml_args *args, const ml_call *call) {
    const ml_span field = call->field;
    vec *row = call->target;
#pragma GCC unroll 4
    for (int64_t i = call->first, end = call->end; i < end; i++)
        row[i] = *cell_in(field, i);
}

void KERNEL(store_yz)(const ml_args *args, const ml_call *call) {
    const ml_span field = call->field;
    const vec *row = call->input;
    for (int64_t i = call->first, end = call->end; i < end; i++)
        *cell_in(field, i) = row[i];
}

/* Every boundary condition is this one formula; runtime/solver/boundaries/ has its coefficients. */
void KERNEL(extend)(const ml_args *args, const ml_call *call) {
    const vec *inside = call->input;
    vec *ghosts = call->target;
    const vec *offset = call->vectors[0], *last = call->vectors[2];
    const vec mirror = *(const vec *)call->vectors[1], fixed = vfma(*last, inside[0], *offset);
    for (int64_t k = call->first, end = call->end, outward = call->outward; k < end; k++)
        ghosts[k * outward] = vfma(mirror, inside[-k * outward], fixed);
}
