/* Generated from templates/lines/transfer.h.j2. Do not edit. */
/* Moves one variable between a field and a row, and continues a row past the end of its line. */

void KERNEL(load_x)(ml_args *args) {
    vec *row = args->target;
    const ml_span field = args->state;
    EACH_TILE(t) {
        vec cells[LANES];
        read_tile(field, t, 0, cells);
        EACH_LANE(c) if (c >= t.from && c < t.to) row[t.cell + c] = cells[c];
    }
}

void KERNEL(store_x)(ml_args *args) {
    const vec *row = args->source;
    const ml_span field = args->result;
    EACH_TILE(t) {
        write_tile(field, t, 0, &row[t.cell]);
    }
}

void KERNEL(load_yz)(ml_args *args) {
    vec *row = args->target;
    const ml_span field = args->state;
    for (int64_t i = args->first, end = args->end, start = args->start; i < end; i++) {
        const int64_t c = start + i;
        row[i] = *cell_in(field, c, 0);
    }
}

void KERNEL(store_yz)(ml_args *args) {
    const vec *row = args->source;
    const ml_span field = args->result;
    for (int64_t i = args->first, end = args->end, start = args->start; i < end; i++) {
        const int64_t c = start + i;
        *cell_in(field, c, 0) = row[i];
    }
}

void KERNEL(extend)(ml_args *args) {
    const vec *inside = args->source;
    vec *ghosts = args->target;
    const vec mirror = *(const vec *)args->mirror;
    const vec fixed = vfma(*(const vec *)args->last, inside[0], *(const vec *)args->offset);
    for (int64_t k = args->first, end = args->end, outward = args->outward; k < end; k++) {
        ghosts[k * outward] = vfma(mirror, inside[-k * outward], fixed);
    }
}
