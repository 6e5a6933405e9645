/* Generated from templates/face_kernels/fused.j2. Do not edit. */
/* Face states and fluxes in one kernel, software-pipelined by the schedules for
 * avx512. unfused.h has the same work in readable order. */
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
        primitive L;
        primitive R;
        roe weights;
        pair moduli;
        eigenvectors f;
        primitive jump;
        primitive bend;
        vec impedanceL;
        vec impedanceR;
        increments upstream;
        increments downstream;
        increments w;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, ago1->weights, ago1->moduli);
        const increments rho = mp_increments(NO_TEST, rho_wave(ago1->f, ago4->jump),
            rho_wave(ago1->f, ago3->jump), rho_wave(ago1->f, ago2->jump),
            rho_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho_wave(ago1->f, cells_at(slopes, i - 1).R), rho_wave(ago1->f, ago4->bend),
            rho_wave(ago1->f, ago3->bend), rho_wave(ago1->f, ago2->bend),
            rho_wave(ago1->f, ago1->bend));
        const pair swept = outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        const increments v = mp_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
            ago2->bend.v, ago1->bend.v);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, rho.left, v.left, ago1->w.left));
        now->L = L;
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, rho.right, v.right, ago1->w.right));
        now->R = R;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const vec root = vsqrt(density(L) * density(R));
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        const increments w = mp_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
            cells_at(slopes, i).L.w, cells_at(slopes, i).R.w, ago3->bend.w, ago2->bend.w,
            ago1->bend.w, bend.w);
        now->w = w;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        now->moduli = moduli;
        const flux solution = hllc_flux(g, side);
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        now->impedanceL = impedanceL;
        const increments downstream = mp_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i).L),
            w_plus(f, cells_at(slopes, i).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, bend));
        now->downstream = downstream;
        write_flux(target, at_least(i - 2, first), solution);
        look_ahead(ahead, i, 5);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
        const increments upstream = mp_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
            w_minus(f, ago1->bend), w_minus(f, bend));
        now->upstream = upstream;
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        now->impedanceR = impedanceR;
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_mp_one_gas_3d_schedule1)(const ml_args *args, const ml_call *call) {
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
        eigenvectors f;
        increments upstream;
        increments downstream;
        increments rho;
        increments v;
        increments w;
        medium sound;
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
    for (int64_t i = first; i < end + 2; i += 1) {
        const primitive L = left_state(g, U, i - 2, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho.left, ago1->v.left, ago1->w.left));
        FENCE();
        const vec inverse = V(1) / ago1->sound.divisor;
        FENCE();
        const primitive R = right_state(g, U, i - 2, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, ago1->rho.right, ago1->v.right, ago1->w.right));
        FENCE();
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i - 1)), ago1->sound,
            inverse);
        now->f = f;
        FENCE();
        const vec root = vsqrt(density(L) * density(R));
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        FENCE();
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const roe weights = roe_of(g, L, R, root);
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        now->sound = sound;
        FENCE();
        const increments w = mp_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
            cells_at(slopes, i - 1).L.w, cells_at(slopes, i - 1).R.w, ago3->bend.w, ago2->bend.w,
            ago1->bend.w, now->bend.w);
        now->w = w;
        FENCE();
        const increments upstream = mp_increments(NO_TEST, w_minus(now->f, ago3->jump),
            w_minus(now->f, ago2->jump), w_minus(now->f, ago1->jump),
            w_minus(now->f, cells_at(slopes, i - 1).L),
            w_minus(now->f, cells_at(slopes, i - 1).R), w_minus(now->f, ago3->bend),
            w_minus(now->f, ago2->bend), w_minus(now->f, ago1->bend),
            w_minus(now->f, now->bend));
        now->upstream = upstream;
        FENCE();
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        FENCE();
        const increments downstream = mp_increments(NO_TEST, w_plus(now->f, ago3->jump),
            w_plus(now->f, ago2->jump), w_plus(now->f, ago1->jump),
            w_plus(now->f, cells_at(slopes, i - 1).L), w_plus(now->f, cells_at(slopes, i - 1).R),
            w_plus(now->f, ago3->bend), w_plus(now->f, ago2->bend), w_plus(now->f, ago1->bend),
            w_plus(now->f, now->bend));
        now->downstream = downstream;
        FENCE();
        const pair swept = outer_waves(L, R, mean, impedanceL, impedanceR);
        FENCE();
        const vec contact = contact_speed(g, L, R, swept);
        FENCE();
        const increments rho = mp_increments(NO_TEST, rho_wave(now->f, ago3->jump),
            rho_wave(now->f, ago2->jump), rho_wave(now->f, ago1->jump),
            rho_wave(now->f, cells_at(slopes, i - 1).L),
            rho_wave(now->f, cells_at(slopes, i - 1).R), rho_wave(now->f, ago3->bend),
            rho_wave(now->f, ago2->bend), rho_wave(now->f, ago1->bend),
            rho_wave(now->f, now->bend));
        now->rho = rho;
        FENCE();
        const upwind side = upwind_of(g, L, R, swept, contact);
        FENCE();
        const increments v = mp_increments(NO_TEST, ago3->jump.v, ago2->jump.v, ago1->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago3->bend.v, ago2->bend.v,
            ago1->bend.v, now->bend.v);
        now->v = v;
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        write_flux(target, at_least(i - 2, first), solution);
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
        primitive L;
        primitive R;
        roe weights;
        pair moduli;
        eigenvectors f;
        primitive jump;
        primitive bend;
        vec impedanceL;
        vec impedanceR;
        increments upstream;
        increments downstream;
        increments w;
    } *now = args->workspace;
    _Static_assert(6 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4, *ago5 = now + 5;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
        now->bend = bend;
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, ago1->weights, ago1->moduli);
        const increments rho = mp_base_increments(NO_TEST, rho_wave(ago1->f, ago5->jump),
            rho_wave(ago1->f, ago4->jump), rho_wave(ago1->f, ago3->jump),
            rho_wave(ago1->f, ago2->jump), rho_wave(ago1->f, ago1->jump),
            rho_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho_wave(ago1->f, cells_at(slopes, i - 1).R), rho_wave(ago1->f, ago2->bend),
            rho_wave(ago1->f, ago1->bend));
        const pair swept = outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        const increments v = mp_base_increments(NO_TEST, ago5->jump.v, ago4->jump.v,
            ago3->jump.v, ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v,
            cells_at(slopes, i - 1).R.v, ago2->bend.v, ago1->bend.v);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, rho.left, v.left, ago1->w.left));
        now->L = L;
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, rho.right, v.right, ago1->w.right));
        now->R = R;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const vec root = vsqrt(density(L) * density(R));
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
        now->bend = bend;
        const increments w = mp_base_increments(NO_TEST, ago4->jump.w, ago3->jump.w,
            ago2->jump.w, ago1->jump.w, jump.w, cells_at(slopes, i).L.w, cells_at(slopes, i).R.w,
            ago1->bend.w, bend.w);
        now->w = w;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        now->moduli = moduli;
        const flux solution = hllc_flux(g, side);
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        now->impedanceL = impedanceL;
        const increments downstream = mp_base_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, jump),
            w_plus(f, cells_at(slopes, i).L), w_plus(f, cells_at(slopes, i).R),
            w_plus(f, ago1->bend), w_plus(f, bend));
        now->downstream = downstream;
        write_flux(target, at_least(i - 2, first), solution);
        look_ahead(ahead, i, 5);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
        const increments upstream = mp_base_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
        now->upstream = upstream;
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        now->impedanceR = impedanceR;
        struct iteration *const oldest = ago5;
        ago5 = ago4;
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
        roe weights;
        pair moduli;
        vec impedanceL;
        primitive bend;
        primitive jump;
    } *now = args->workspace;
    _Static_assert(3 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2;
    for (int64_t i = first - 2; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, ago1->weights, ago1->moduli);
        const vec impedanceR = vsqrt(density(ago1->R) * ago1->moduli.R);
        const pair swept = outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL, impedanceR);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            linear_left(cells_at(slopes, i - 1), ago2->bend, ago1->bend));
        now->L = L;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const primitive R = right_state(g, U, i - 1, V(0.5),
            linear_right(cells_at(slopes, i - 1), ago2->bend, ago1->bend));
        now->R = R;
        const vec root = vsqrt(density(L) * density(R));
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        now->moduli = moduli;
        const flux solution = hllc_flux(g, side);
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        now->impedanceL = impedanceL;
        write_flux(target, at_least(i - 2, first), solution);
        look_ahead(ahead, i, 5);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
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
        roe weights;
        pair moduli;
        vec impedanceL;
        primitive bend;
        primitive jump;
    } *now = args->workspace;
    _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
            i);
        now->bend = bend;
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, ago1->weights, ago1->moduli);
        const vec impedanceR = vsqrt(density(ago1->R) * ago1->moduli.R);
        const pair swept = outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL, impedanceR);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            linear_left(cells_at(slopes, i - 1), ago2->bend, ago1->bend));
        now->L = L;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive R = right_state(g, U, i - 1, V(0.5),
            linear_right(cells_at(slopes, i - 1), ago2->bend, ago1->bend));
        now->R = R;
        const vec root = vsqrt(density(L) * density(R));
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
            i);
        now->bend = bend;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        now->moduli = moduli;
        const flux solution = hllc_flux(g, side);
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        now->impedanceL = impedanceL;
        write_flux(target, at_least(i - 2, first), solution);
        look_ahead(ahead, i, 5);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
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
        primitive L;
        primitive R;
        roe weights;
        pair moduli;
        eigenvectors f;
        primitive jump;
        primitive bend;
        vec impedanceL;
        vec impedanceR;
        increments upstream;
        increments downstream;
        increments w;
    } *now = args->workspace;
    _Static_assert(6 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4, *ago5 = now + 5;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
            i);
        now->bend = bend;
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, ago1->weights, ago1->moduli);
        const increments rho = mp5_increments(NO_TEST, rho_wave(ago1->f, ago5->jump),
            rho_wave(ago1->f, ago4->jump), rho_wave(ago1->f, ago3->jump),
            rho_wave(ago1->f, ago2->jump), rho_wave(ago1->f, ago1->jump),
            rho_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho_wave(ago1->f, cells_at(slopes, i - 1).R), rho_wave(ago1->f, ago2->bend),
            rho_wave(ago1->f, ago1->bend));
        const pair swept = outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        const increments v = mp5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
            ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v,
            ago2->bend.v, ago1->bend.v);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, rho.left, v.left, ago1->w.left));
        now->L = L;
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, rho.right, v.right, ago1->w.right));
        now->R = R;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const vec root = vsqrt(density(L) * density(R));
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
            i);
        now->bend = bend;
        const increments w = mp5_increments(NO_TEST, ago4->jump.w, ago3->jump.w, ago2->jump.w,
            ago1->jump.w, jump.w, cells_at(slopes, i).L.w, cells_at(slopes, i).R.w, ago1->bend.w,
            bend.w);
        now->w = w;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        now->moduli = moduli;
        const flux solution = hllc_flux(g, side);
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        now->impedanceL = impedanceL;
        const increments downstream = mp5_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, jump),
            w_plus(f, cells_at(slopes, i).L), w_plus(f, cells_at(slopes, i).R),
            w_plus(f, ago1->bend), w_plus(f, bend));
        now->downstream = downstream;
        write_flux(target, at_least(i - 2, first), solution);
        look_ahead(ahead, i, 5);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
        const increments upstream = mp5_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
        now->upstream = upstream;
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        now->impedanceR = impedanceR;
        struct iteration *const oldest = ago5;
        ago5 = ago4;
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
        primitive L;
        primitive R;
        roe weights;
        pair moduli;
        eigenvectors f;
        primitive jump;
        vec impedanceL;
        vec impedanceR;
        increments upstream;
        increments downstream;
        increments w;
    } *now = args->workspace;
    _Static_assert(6 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4, *ago5 = now + 5;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, ago1->weights, ago1->moduli);
        const increments rho = teno5_increments(NO_TEST, rho_wave(ago1->f, ago5->jump),
            rho_wave(ago1->f, ago4->jump), rho_wave(ago1->f, ago3->jump),
            rho_wave(ago1->f, ago2->jump), rho_wave(ago1->f, ago1->jump));
        const pair swept = outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        const increments v = teno5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
            ago2->jump.v, ago1->jump.v);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, rho.left, v.left, ago1->w.left));
        now->L = L;
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, rho.right, v.right, ago1->w.right));
        now->R = R;
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const vec root = vsqrt(density(L) * density(R));
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const increments w = teno5_increments(NO_TEST, ago4->jump.w, ago3->jump.w, ago2->jump.w,
            ago1->jump.w, jump.w);
        now->w = w;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        now->moduli = moduli;
        const flux solution = hllc_flux(g, side);
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        now->impedanceL = impedanceL;
        const increments downstream = teno5_increments(NO_TEST, w_plus(f, ago4->jump),
            w_plus(f, ago3->jump), w_plus(f, ago2->jump), w_plus(f, ago1->jump),
            w_plus(f, jump));
        now->downstream = downstream;
        write_flux(target, at_least(i - 2, first), solution);
        look_ahead(ahead, i, 5);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
        const increments upstream = teno5_increments(NO_TEST, w_minus(f, ago4->jump),
            w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, jump));
        now->upstream = upstream;
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        now->impedanceR = impedanceR;
        struct iteration *const oldest = ago5;
        ago5 = ago4;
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
        primitive L;
        primitive R;
        roe weights;
        pair moduli;
        eigenvectors f;
        primitive jump;
        primitive bend;
        vec impedanceL;
        vec calm;
        increments upstream;
        increments downstream;
        increments w;
        flux curved;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 2; i += 1) {
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, ago1->weights, ago1->moduli);
        const increments rho = hybrid_increments(NO_TEST, rho_wave(ago1->f, ago4->jump),
            rho_wave(ago1->f, ago3->jump), rho_wave(ago1->f, ago2->jump),
            rho_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho_wave(ago1->f, cells_at(slopes, i - 1).R), rho_wave(ago1->f, ago4->bend),
            rho_wave(ago1->f, ago3->bend), rho_wave(ago1->f, ago2->bend),
            rho_wave(ago1->f, ago1->bend));
        const vec impedanceR = vsqrt(density(ago1->R) * ago1->moduli.R);
        const increments v = hybrid_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
            ago2->bend.v, ago1->bend.v);
        const pair swept = smooth_or_einfeldt(sensed.limiter_switch[i - 2], ago1->L, ago1->R,
            ago1->impedanceL,
            outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL, impedanceR));
        const primitive L = flattened(sensed, i - 1, ago1->calm, cells_at(U, i - 1).L,
            left_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, rho.left, v.left, ago1->w.left), linear_left(cells_at(slopes, i - 1), ago3->bend, ago2->bend))));
        now->L = L;
        const flux curved = curvature_term(g, cells_at(U, i));
        now->curved = curved;
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = high_mach_scaled(eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse),
            cells_at(U, i));
        now->f = f;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive R = flattened(sensed, i - 1, ago1->calm, cells_at(U, i - 1).R,
            right_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, rho.right, v.right, ago1->w.right), linear_right(cells_at(slopes, i - 1), ago3->bend, ago2->bend))));
        now->R = R;
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const flux upwinded = hllc_flux(g, side);
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        now->moduli = moduli;
        const vec calm = flattening(g, sensed, U, i);
        now->calm = calm;
        const flux solution = flux_less(toward_hll(g, sensed, i - 2, ago1->L, ago1->R, swept, upwinded),
            ago2->curved);
        const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i - 1], V(0)), density(L) * moduli.L, vmax(density(L), density(R)) * vmax(moduli.L, moduli.R)));
        now->impedanceL = impedanceL;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        const increments w = hybrid_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
            cells_at(slopes, i).L.w, cells_at(slopes, i).R.w, ago3->bend.w, ago2->bend.w,
            ago1->bend.w, bend.w);
        now->w = w;
        const vec root = vsqrt(density(L) * density(R));
        const increments downstream = hybrid_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i).L),
            w_plus(f, cells_at(slopes, i).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, bend));
        now->downstream = downstream;
        write_flux(target, at_least(i - 2, first), solution);
        look_ahead(ahead, i, 5);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
        const increments upstream = hybrid_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
            w_minus(f, ago1->bend), w_minus(f, bend));
        now->upstream = upstream;
        struct iteration *const oldest = ago4;
        ago4 = ago3;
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
        primitive bend;
        primitive L;
        primitive jump;
    } *now = args->workspace;
    _Static_assert(3 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2;
    for (int64_t i = first - 2; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 1; i += 1) {
        const primitive R = right_state(g, U, i - 1, sensed.limiter_switch[i - 1],
            linear_right(cells_at(slopes, i - 1), ago2->bend, ago1->bend));
        look_ahead(ahead, i, 5);
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, R)};
        const vec impedance = vsqrt(vmax(density(ago1->L), density(R)) * vmax(moduli.L, moduli.R));
        const pair swept = smooth_waves(ago1->L, R, impedance);
        const flux curved = curvature_term(g, cells_at(U, i - 1));
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        const vec contact = contact_speed(g, ago1->L, R, swept);
        const upwind side = upwind_of(g, ago1->L, R, swept, contact);
        const primitive L = left_state(g, U, i, sensed.limiter_switch[i],
            linear_left(cells_at(slopes, i), ago1->bend, bend));
        now->L = L;
        const flux upwinded = hllc_flux(g, side);
        const flux solution = flux_less(upwinded, curved);
        write_flux(target, at_least(i - 1, first), solution);
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}
