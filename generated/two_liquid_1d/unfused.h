/* Generated from templates/face_kernels/unfused.h.j2. Do not edit. */
/* The convective kernels that work in two passes: face states, and fluxes from them. */
#include "faces.h"

void KERNEL(reconstruct_mp_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
    for (int64_t i = first - 4; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            cell);
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        look_ahead(ahead, i, 5);
        const increments upstream = mp_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
            w_minus(f, ago1->bend), w_minus(f, bend));
        const increments downstream = mp_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i).L),
            w_plus(f, cells_at(slopes, i).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, bend));
        const increments rho1 = mp_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i).L), rho1_wave(f, cells_at(slopes, i).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, bend));
        const increments rho2 = mp_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i).L), rho2_wave(f, cells_at(slopes, i).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, bend));
        const increments a1 = mp_increments(FLAT, ago3->jump.a1, ago2->jump.a1, ago1->jump.a1,
            cells_at(slopes, i).L.a1, cells_at(slopes, i).R.a1, ago3->bend.a1, ago2->bend.a1,
            ago1->bend.a1, bend.a1);
        const primitive L = left_state(g, U, i, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        const primitive R = right_state(g, U, i, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_face_states(target, i, (face_states){L, R});
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(reconstruct_mp_base_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 4; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
        now->bend = bend;
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            cell);
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
        now->bend = bend;
        look_ahead(ahead, i, 5);
        const increments upstream = mp_base_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
        const increments downstream = mp_base_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, jump),
            w_plus(f, cells_at(slopes, i).L), w_plus(f, cells_at(slopes, i).R),
            w_plus(f, ago1->bend), w_plus(f, bend));
        const increments rho1 = mp_base_increments(FLAT, rho1_wave(f, ago4->jump),
            rho1_wave(f, ago3->jump), rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, jump), rho1_wave(f, cells_at(slopes, i).L),
            rho1_wave(f, cells_at(slopes, i).R), rho1_wave(f, ago1->bend), rho1_wave(f, bend));
        const increments rho2 = mp_base_increments(FLAT, rho2_wave(f, ago4->jump),
            rho2_wave(f, ago3->jump), rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, jump), rho2_wave(f, cells_at(slopes, i).L),
            rho2_wave(f, cells_at(slopes, i).R), rho2_wave(f, ago1->bend), rho2_wave(f, bend));
        const increments a1 = mp_base_increments(FLAT, ago4->jump.a1, ago3->jump.a1,
            ago2->jump.a1, ago1->jump.a1, jump.a1, cells_at(slopes, i).L.a1,
            cells_at(slopes, i).R.a1, ago1->bend.a1, bend.a1);
        const primitive L = left_state(g, U, i, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        const primitive R = right_state(g, U, i, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_face_states(target, i, (face_states){L, R});
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(reconstruct_mp5_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 4; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
            i);
        now->bend = bend;
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            cell);
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
            i);
        now->bend = bend;
        look_ahead(ahead, i, 5);
        const increments upstream = mp5_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
        const increments downstream = mp5_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, jump),
            w_plus(f, cells_at(slopes, i).L), w_plus(f, cells_at(slopes, i).R),
            w_plus(f, ago1->bend), w_plus(f, bend));
        const increments rho1 = mp5_increments(FLAT, rho1_wave(f, ago4->jump),
            rho1_wave(f, ago3->jump), rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, jump), rho1_wave(f, cells_at(slopes, i).L),
            rho1_wave(f, cells_at(slopes, i).R), rho1_wave(f, ago1->bend), rho1_wave(f, bend));
        const increments rho2 = mp5_increments(FLAT, rho2_wave(f, ago4->jump),
            rho2_wave(f, ago3->jump), rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, jump), rho2_wave(f, cells_at(slopes, i).L),
            rho2_wave(f, cells_at(slopes, i).R), rho2_wave(f, ago1->bend), rho2_wave(f, bend));
        const increments a1 = mp5_increments(FLAT, ago4->jump.a1, ago3->jump.a1, ago2->jump.a1,
            ago1->jump.a1, jump.a1, cells_at(slopes, i).L.a1, cells_at(slopes, i).R.a1,
            ago1->bend.a1, bend.a1);
        const primitive L = left_state(g, U, i, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        const primitive R = right_state(g, U, i, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_face_states(target, i, (face_states){L, R});
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(reconstruct_teno5_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
        primitive jump;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 4; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            cell);
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        look_ahead(ahead, i, 5);
        const increments upstream = teno5_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, jump));
        const increments downstream = teno5_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump),
            w_plus(f, jump));
        const increments rho1 = teno5_increments(FLAT, rho1_wave(f, ago4->jump),
            rho1_wave(f, ago3->jump), rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, jump));
        const increments rho2 = teno5_increments(FLAT, rho2_wave(f, ago4->jump),
            rho2_wave(f, ago3->jump), rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, jump));
        const increments a1 = teno5_increments(FLAT, ago4->jump.a1, ago3->jump.a1, ago2->jump.a1,
            ago1->jump.a1, jump.a1);
        const primitive L = left_state(g, U, i, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        const primitive R = right_state(g, U, i, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_face_states(target, i, (face_states){L, R});
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(reconstruct_hybrid_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
    for (int64_t i = first - 4; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            cell);
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = high_mach_scaled(eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse),
            cells_at(U, i));
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        look_ahead(ahead, i, 5);
        const increments upstream = hybrid_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
            w_minus(f, ago1->bend), w_minus(f, bend));
        const increments downstream = hybrid_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i).L),
            w_plus(f, cells_at(slopes, i).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, bend));
        const increments rho1 = hybrid_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i).L), rho1_wave(f, cells_at(slopes, i).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, bend));
        const increments rho2 = hybrid_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i).L), rho2_wave(f, cells_at(slopes, i).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, bend));
        const increments a1 = hybrid_increments(FLAT, ago3->jump.a1, ago2->jump.a1,
            ago1->jump.a1, cells_at(slopes, i).L.a1, cells_at(slopes, i).R.a1, ago3->bend.a1,
            ago2->bend.a1, ago1->bend.a1, bend.a1);
        const vec calm = flattening(g, sensed, U, i);
        const primitive L = flattened(sensed, i, calm, cells_at(U, i).L,
            left_state(g, U, i, vabs(sensed.limiter_switch[i]), limited_or_linear(sensed.limiter_switch[i], from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left), linear_left(cells_at(slopes, i), ago2->bend, ago1->bend))));
        const primitive R = flattened(sensed, i, calm, cells_at(U, i).R,
            right_state(g, U, i, vabs(sensed.limiter_switch[i]), limited_or_linear(sensed.limiter_switch[i], from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right), linear_right(cells_at(slopes, i), ago2->bend, ago1->bend))));
        write_face_states(target, i, (face_states){L, R});
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

/* The stage repair: first-order states on both sides of each face of a cell under repair. */
void KERNEL(fallback_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const vec *repairs = args->repairs;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const mask marked = vless(V(0), repairs[i - 1] + repairs[i]);
        const face_states cells = cells_at(args->primitives, i);
        const face_states s = read_face_states(call->target, i);
        write_face_states(call->target, i,
                          (face_states){choose(marked, cells.L, s.L),
                                        choose(marked, cells.R, s.R)});
    }
}

void KERNEL(riemann_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
    } *now = args->workspace;
    _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1;
    for (int64_t i = first - 1; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i));
        now->cell = cell;
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const primitive L = read_face_states(input, i).L;
        const primitive R = read_face_states(input, i).R;
        const acoustics cell = acoustics_of(g, read_primitive(U, i));
        now->cell = cell;
        const vec root = vsqrt(density(L) * density(R));
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        const vec impedanceL = vsqrt(vmax(density(L) * moduli.L, ago1->cell.Z2));
        const roe weights = roe_of(g, L, R, root);
        const vec impedanceR = vsqrt(vmax(density(R) * moduli.R, cell.Z2));
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        const pair swept = outer_waves(L, R, mean, impedanceL, impedanceR);
        const vec contact = contact_speed(g, L, R, swept);
        const upwind side = upwind_of(g, L, R, swept, contact);
        const flux solution = hllc_flux(g, side);
        write_flux(target, i, solution);
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(riemann_plus_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
    } *now = args->workspace;
    _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1;
    for (int64_t i = first - 1; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i));
        now->cell = cell;
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const primitive L = read_face_states(input, i).L;
        const primitive R = read_face_states(input, i).R;
        const acoustics cell = acoustics_of(g, read_primitive(U, i));
        now->cell = cell;
        const vec root = vsqrt(density(L) * density(R));
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i], V(0)), vmax(density(L) * moduli.L, ago1->cell.Z2), vmax(vmax(density(L), density(R)) * vmax(moduli.L, moduli.R), vmax(ago1->cell.Z2, cell.Z2))));
        const roe weights = roe_of(g, L, R, root);
        const vec impedanceR = vsqrt(vmax(density(R) * moduli.R, cell.Z2));
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        const pair swept = smooth_or_einfeldt(sensed.limiter_switch[i], L, R, impedanceL,
            outer_waves(L, R, mean, impedanceL, impedanceR));
        const vec contact = contact_speed(g, L, R, swept);
        const upwind side = upwind_of(g, L, R, swept, contact);
        const flux upwinded = hllc_flux(g, side);
        const flux curved = curvature_term(g, cells_at(U, i));
        const flux solution = flux_less(upwinded, curved);
        write_flux(target, i, solution);
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
}

/* For intervals that are smooth throughout. */
void KERNEL(reconstruct_smooth_plus_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1;
    for (int64_t i = first - 2; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        look_ahead(ahead, i, 5);
        const primitive L = left_state(g, U, i, sensed.limiter_switch[i],
            linear_left(cells_at(slopes, i), ago1->bend, bend));
        const primitive R = right_state(g, U, i, sensed.limiter_switch[i],
            linear_right(cells_at(slopes, i), ago1->bend, bend));
        write_face_states(target, i, (face_states){L, R});
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(riemann_smooth_plus_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    const int64_t first = call->first, end = call->end;
    if (first >= end)
        return;
    struct iteration {
        acoustics cell;
    } *now = args->workspace;
    _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1;
    for (int64_t i = first - 1; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i));
        now->cell = cell;
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 0; i += 1) {
        const primitive L = read_face_states(input, i).L;
        const primitive R = read_face_states(input, i).R;
        const acoustics cell = acoustics_of(g, read_primitive(U, i));
        now->cell = cell;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        const vec impedance = vsqrt(vmax(vmax(density(L), density(R)) * vmax(moduli.L, moduli.R), vmax(ago1->cell.Z2, cell.Z2)));
        const pair swept = smooth_waves(L, R, impedance);
        const vec contact = contact_speed(g, L, R, swept);
        const upwind side = upwind_of(g, L, R, swept, contact);
        const flux upwinded = hllc_flux(g, side);
        const flux curved = curvature_term(g, cells_at(U, i));
        const flux solution = flux_less(upwinded, curved);
        write_flux(target, i, solution);
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
}
