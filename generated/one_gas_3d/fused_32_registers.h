/* Generated from templates/face_kernels/fused.j2. Do not edit. */
/* Face states and fluxes in one kernel, software-pipelined by the schedules for
 * 32_registers. unfused.h has the same work in readable order. */
#include "faces.h"

void KERNEL(convect_mp_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        medium sound;
        vec inverse;
        primitive L;
        primitive R;
        pair swept;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
    for (int64_t i = first - 3; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 3; i += 1) {
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i - 1)), ago1->sound,
            ago1->inverse);
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        now->sound = sound;
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * moduli.L);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        FENCE();
        const increments upstream = mp_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, cells_at(slopes, i - 1).L), w_minus(f, cells_at(slopes, i - 1).R),
            w_minus(f, ago3->bend), w_minus(f, ago2->bend), w_minus(f, ago1->bend),
            w_minus(f, now->bend));
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        FENCE();
        const increments downstream = mp_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i - 1).L),
            w_plus(f, cells_at(slopes, i - 1).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, now->bend));
        FENCE();
        const increments rho = mp_increments(NO_TEST, rho_wave(f, ago3->jump),
            rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
            rho_wave(f, cells_at(slopes, i - 1).L), rho_wave(f, cells_at(slopes, i - 1).R),
            rho_wave(f, ago3->bend), rho_wave(f, ago2->bend), rho_wave(f, ago1->bend),
            rho_wave(f, now->bend));
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const increments v = mp_increments(NO_TEST, ago3->jump.v, ago2->jump.v, ago1->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago3->bend.v, ago2->bend.v,
            ago1->bend.v, now->bend.v);
        FENCE();
        const vec inverse = V(1) / now->sound.divisor;
        now->inverse = inverse;
        FENCE();
        const increments w = mp_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
            cells_at(slopes, i - 1).L.w, cells_at(slopes, i - 1).R.w, ago3->bend.w, ago2->bend.w,
            ago1->bend.w, now->bend.w);
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const pair swept = outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR);
        now->swept = swept;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        now->R = R;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_mp_base_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        medium sound;
        vec inverse;
        primitive L;
        primitive R;
        pair swept;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 3; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 3; i += 1) {
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i - 1)), ago1->sound,
            ago1->inverse);
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i - 1);
        now->bend = bend;
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        now->sound = sound;
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * moduli.L);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        FENCE();
        const increments upstream = mp_base_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, now->jump), w_minus(f, cells_at(slopes, i - 1).L),
            w_minus(f, cells_at(slopes, i - 1).R), w_minus(f, ago1->bend),
            w_minus(f, now->bend));
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        FENCE();
        const increments downstream = mp_base_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump),
            w_plus(f, now->jump), w_plus(f, cells_at(slopes, i - 1).L),
            w_plus(f, cells_at(slopes, i - 1).R), w_plus(f, ago1->bend), w_plus(f, now->bend));
        FENCE();
        const increments rho = mp_base_increments(NO_TEST, rho_wave(f, ago4->jump),
            rho_wave(f, ago3->jump), rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
            rho_wave(f, now->jump), rho_wave(f, cells_at(slopes, i - 1).L),
            rho_wave(f, cells_at(slopes, i - 1).R), rho_wave(f, ago1->bend),
            rho_wave(f, now->bend));
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const increments v = mp_base_increments(NO_TEST, ago4->jump.v, ago3->jump.v,
            ago2->jump.v, ago1->jump.v, now->jump.v, cells_at(slopes, i - 1).L.v,
            cells_at(slopes, i - 1).R.v, ago1->bend.v, now->bend.v);
        FENCE();
        const vec inverse = V(1) / now->sound.divisor;
        now->inverse = inverse;
        FENCE();
        const increments w = mp_base_increments(NO_TEST, ago4->jump.w, ago3->jump.w,
            ago2->jump.w, ago1->jump.w, now->jump.w, cells_at(slopes, i - 1).L.w,
            cells_at(slopes, i - 1).R.w, ago1->bend.w, now->bend.w);
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const pair swept = outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR);
        now->swept = swept;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        now->R = R;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_linear_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        primitive L;
        primitive R;
        pair swept;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(3 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2;
    for (int64_t i = first - 2; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * moduli.L);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const primitive L = left_state(g, U, i, V(0.5),
            linear_left(cells_at(slopes, i), ago1->bend, now->bend));
        now->L = L;
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        write_flux(target, at_least(i - 2, first), solution);
        FENCE();
        const primitive R = right_state(g, U, i, V(0.5),
            linear_right(cells_at(slopes, i), ago1->bend, now->bend));
        now->R = R;
        FENCE();
        const pair swept = outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR);
        now->swept = swept;
        FENCE();
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_u5_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        primitive L;
        primitive R;
        pair swept;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, now->jump,
            slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, now->jump,
            slopes, i);
        now->bend = bend;
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * moduli.L);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const primitive L = left_state(g, U, i, V(0.5),
            linear_left(cells_at(slopes, i), ago1->bend, now->bend));
        now->L = L;
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        write_flux(target, at_least(i - 2, first), solution);
        FENCE();
        const primitive R = right_state(g, U, i, V(0.5),
            linear_right(cells_at(slopes, i), ago1->bend, now->bend));
        now->R = R;
        FENCE();
        const pair swept = outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR);
        now->swept = swept;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_mp5_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        medium sound;
        vec inverse;
        primitive L;
        primitive R;
        pair swept;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 3; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 3; i += 1) {
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i - 1)), ago1->sound,
            ago1->inverse);
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, now->jump,
            slopes, i - 1);
        now->bend = bend;
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        now->sound = sound;
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * moduli.L);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        FENCE();
        const increments upstream = mp5_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, now->jump), w_minus(f, cells_at(slopes, i - 1).L),
            w_minus(f, cells_at(slopes, i - 1).R), w_minus(f, ago1->bend),
            w_minus(f, now->bend));
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        FENCE();
        const increments downstream = mp5_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump),
            w_plus(f, now->jump), w_plus(f, cells_at(slopes, i - 1).L),
            w_plus(f, cells_at(slopes, i - 1).R), w_plus(f, ago1->bend), w_plus(f, now->bend));
        FENCE();
        const increments rho = mp5_increments(NO_TEST, rho_wave(f, ago4->jump),
            rho_wave(f, ago3->jump), rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
            rho_wave(f, now->jump), rho_wave(f, cells_at(slopes, i - 1).L),
            rho_wave(f, cells_at(slopes, i - 1).R), rho_wave(f, ago1->bend),
            rho_wave(f, now->bend));
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const increments v = mp5_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
            ago1->jump.v, now->jump.v, cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v,
            ago1->bend.v, now->bend.v);
        FENCE();
        const vec inverse = V(1) / now->sound.divisor;
        now->inverse = inverse;
        FENCE();
        const increments w = mp5_increments(NO_TEST, ago4->jump.w, ago3->jump.w, ago2->jump.w,
            ago1->jump.w, now->jump.w, cells_at(slopes, i - 1).L.w, cells_at(slopes, i - 1).R.w,
            ago1->bend.w, now->bend.w);
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const pair swept = outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR);
        now->swept = swept;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        now->R = R;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_teno5_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        medium sound;
        vec inverse;
        primitive L;
        primitive R;
        pair swept;
        primitive jump;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 3; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 3; i += 1) {
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i - 1)), ago1->sound,
            ago1->inverse);
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        now->sound = sound;
        FENCE();
        const increments upstream = teno5_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, now->jump));
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * moduli.L);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        FENCE();
        const increments downstream = teno5_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump),
            w_plus(f, now->jump));
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        FENCE();
        const increments rho = teno5_increments(NO_TEST, rho_wave(f, ago4->jump),
            rho_wave(f, ago3->jump), rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
            rho_wave(f, now->jump));
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const increments v = teno5_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
            ago1->jump.v, now->jump.v);
        FENCE();
        const increments w = teno5_increments(NO_TEST, ago4->jump.w, ago3->jump.w, ago2->jump.w,
            ago1->jump.w, now->jump.w);
        FENCE();
        const vec inverse = V(1) / now->sound.divisor;
        now->inverse = inverse;
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const pair swept = outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR);
        now->swept = swept;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        now->R = R;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_hybrid_plus_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        medium sound;
        vec inverse;
        primitive L;
        primitive R;
        upwind side;
        primitive jump;
        pair swept;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
    for (int64_t i = first - 3; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 4; i += 1) {
        const eigenvectors f = high_mach_scaled(eigenvectors_of(twice_the_mean(cells_at(U, i - 1)), ago1->sound, ago1->inverse),
            cells_at(U, i - 1));
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const flux upwinded = hllc_flux(g, ago1->side);
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        now->sound = sound;
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i - 2], V(0)), density(ago1->L) * moduli.L, vmax(density(ago1->L), density(ago1->R)) * vmax(moduli.L, moduli.R)));
        FENCE();
        const flux curved = curvature_term(g, cells_at(U, i - 4));
        FENCE();
        const increments upstream = hybrid_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, cells_at(slopes, i - 1).L), w_minus(f, cells_at(slopes, i - 1).R),
            w_minus(f, ago3->bend), w_minus(f, ago2->bend), w_minus(f, ago1->bend),
            w_minus(f, now->bend));
        FENCE();
        const increments downstream = hybrid_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i - 1).L),
            w_plus(f, cells_at(slopes, i - 1).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, now->bend));
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        FENCE();
        const increments rho = hybrid_increments(NO_TEST, rho_wave(f, ago3->jump),
            rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
            rho_wave(f, cells_at(slopes, i - 1).L), rho_wave(f, cells_at(slopes, i - 1).R),
            rho_wave(f, ago3->bend), rho_wave(f, ago2->bend), rho_wave(f, ago1->bend),
            rho_wave(f, now->bend));
        FENCE();
        const flux solution = flux_less(toward_hll(g, sensed, i - 4, ago3->L, ago3->R, ago2->swept, upwinded),
            curved);
        FENCE();
        const increments v = hybrid_increments(NO_TEST, ago3->jump.v, ago2->jump.v, ago1->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago3->bend.v, ago2->bend.v,
            ago1->bend.v, now->bend.v);
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const increments w = hybrid_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
            cells_at(slopes, i - 1).L.w, cells_at(slopes, i - 1).R.w, ago3->bend.w, ago2->bend.w,
            ago1->bend.w, now->bend.w);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        now->side = side;
        FENCE();
        const vec inverse = V(1) / now->sound.divisor;
        now->inverse = inverse;
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        const vec calm = flattening(g, sensed, U, i - 1);
        FENCE();
        write_flux(target, at_least(i - 4, first), solution);
        FENCE();
        const primitive L = flattened(sensed, i - 1, calm, cells_at(U, i - 1).L,
            left_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left), linear_left(cells_at(slopes, i - 1), ago2->bend, ago1->bend))));
        now->L = L;
        FENCE();
        const pair swept = smooth_or_einfeldt(sensed.limiter_switch[i - 2], ago1->L, ago1->R,
            impedanceL, outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR));
        now->swept = swept;
        FENCE();
        const primitive R = flattened(sensed, i - 1, calm, cells_at(U, i - 1).R,
            right_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right), linear_right(cells_at(slopes, i - 1), ago2->bend, ago1->bend))));
        now->R = R;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_smooth_plus_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        upwind side;
        primitive L;
        primitive R;
        pair moduli;
        primitive jump;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1;
    for (int64_t i = first - 2; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const flux upwinded = hllc_flux(g, ago1->side);
        FENCE();
        const vec impedance = vsqrt(vmax(density(ago1->L), density(ago1->R)) * vmax(ago1->moduli.L, ago1->moduli.R));
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const flux curved = curvature_term(g, cells_at(U, i - 2));
        FENCE();
        const pair swept = smooth_waves(ago1->L, ago1->R, impedance);
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const primitive L = left_state(g, U, i, sensed.limiter_switch[i],
            linear_left(cells_at(slopes, i), ago1->bend, now->bend));
        now->L = L;
        FENCE();
        const flux solution = flux_less(upwinded, curved);
        FENCE();
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        FENCE();
        const primitive R = right_state(g, U, i, sensed.limiter_switch[i],
            linear_right(cells_at(slopes, i), ago1->bend, now->bend));
        now->R = R;
        FENCE();
        write_flux(target, at_least(i - 2, first), solution);
        FENCE();
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        now->side = side;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, now->L), bulk_modulus(g, now->R)};
        now->moduli = moduli;
        FENCE();
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
}
