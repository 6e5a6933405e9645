/* Generated from templates/face_kernels/fused.j2. Do not edit. */
/* Face states and fluxes in one kernel, software-pipelined by the schedules for
 * avx512. unfused.h has the same work in readable order. */
#include "faces.h"

void KERNEL(convect_mp_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        primitive jump;
        primitive bend;
        increments upstream;
        increments downstream;
        increments rho1;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i + 1);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 1; i += 1) {
        const increments rho2 = mp_increments(FLAT, rho2_wave(ago1->f, ago4->jump),
            rho2_wave(ago1->f, ago3->jump), rho2_wave(ago1->f, ago2->jump),
            rho2_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho2_wave(ago1->f, cells_at(slopes, i - 1).R), rho2_wave(ago1->f, ago4->bend),
            rho2_wave(ago1->f, ago3->bend), rho2_wave(ago1->f, ago2->bend),
            rho2_wave(ago1->f, ago1->bend));
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        FENCE();
        const increments v = mp_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
            ago2->bend.v, ago1->bend.v);
        FENCE();
        const increments a1 = mp_increments(FLAT, ago4->jump.a1, ago3->jump.a1, ago2->jump.a1,
            cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1, ago4->bend.a1,
            ago3->bend.a1, ago2->bend.a1, ago1->bend.a1);
        FENCE();
        const vec inverse = V(1) / sound.divisor;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho1.left, rho2.left, v.left, a1.left));
        FENCE();
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, ago1->rho1.right, rho2.right, v.right, a1.right));
        FENCE();
        const vec root = vsqrt(density(L) * density(R));
        FENCE();
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const roe weights = roe_of(g, L, R, root);
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        FENCE();
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i + 1);
        now->bend = bend;
        FENCE();
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        FENCE();
        look_ahead(ahead, i, 6);
        FENCE();
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        FENCE();
        const pair swept = outer_waves(L, R, mean, impedanceL, impedanceR);
        FENCE();
        const increments upstream = mp_increments(NO_TEST, w_minus(now->f, ago3->jump),
            w_minus(now->f, ago2->jump), w_minus(now->f, ago1->jump),
            w_minus(now->f, cells_at(slopes, i).L), w_minus(now->f, cells_at(slopes, i).R),
            w_minus(now->f, ago3->bend), w_minus(now->f, ago2->bend),
            w_minus(now->f, ago1->bend), w_minus(now->f, now->bend));
        now->upstream = upstream;
        FENCE();
        const vec contact = contact_speed(g, L, R, swept);
        FENCE();
        const increments downstream = mp_increments(NO_TEST, w_plus(now->f, ago3->jump),
            w_plus(now->f, ago2->jump), w_plus(now->f, ago1->jump),
            w_plus(now->f, cells_at(slopes, i).L), w_plus(now->f, cells_at(slopes, i).R),
            w_plus(now->f, ago3->bend), w_plus(now->f, ago2->bend), w_plus(now->f, ago1->bend),
            w_plus(now->f, now->bend));
        now->downstream = downstream;
        FENCE();
        const upwind side = upwind_of(g, L, R, swept, contact);
        FENCE();
        const increments rho1 = mp_increments(FLAT, rho1_wave(now->f, ago3->jump),
            rho1_wave(now->f, ago2->jump), rho1_wave(now->f, ago1->jump),
            rho1_wave(now->f, cells_at(slopes, i).L), rho1_wave(now->f, cells_at(slopes, i).R),
            rho1_wave(now->f, ago3->bend), rho1_wave(now->f, ago2->bend),
            rho1_wave(now->f, ago1->bend), rho1_wave(now->f, now->bend));
        now->rho1 = rho1;
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        write_flux(target, at_least(i - 1, first), solution);
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_mp_two_gas_2d_schedule1)(const ml_args *args, const ml_call *call) {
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
        vec impedanceR;
        primitive jump;
        primitive bend;
        eigenvectors f;
        increments upstream;
        increments downstream;
        increments rho1;
        increments rho2;
        increments a1;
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
        const pair swept = outer_waves(ago1->L, ago1->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        const increments v = mp_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
            ago2->bend.v, ago1->bend.v);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho1.left, ago1->rho2.left, v.left, ago1->a1.left));
        now->L = L;
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, ago1->rho1.right, ago1->rho2.right, v.right, ago1->a1.right));
        now->R = R;
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const vec root = vsqrt(density(L) * density(R));
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        const increments a1 = mp_increments(FLAT, ago3->jump.a1, ago2->jump.a1, ago1->jump.a1,
            cells_at(slopes, i).L.a1, cells_at(slopes, i).R.a1, ago3->bend.a1, ago2->bend.a1,
            ago1->bend.a1, bend.a1);
        now->a1 = a1;
        const increments rho2 = mp_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i).L), rho2_wave(f, cells_at(slopes, i).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, bend));
        now->rho2 = rho2;
        const increments rho1 = mp_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i).L), rho1_wave(f, cells_at(slopes, i).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, bend));
        now->rho1 = rho1;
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
        look_ahead(ahead, i, 6);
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

void KERNEL(convect_mp_base_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        primitive jump;
        primitive bend;
        increments upstream;
        increments downstream;
        increments rho1;
    } *now = args->workspace;
    _Static_assert(6 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4, *ago5 = now + 5;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 1; i += 1) {
        const increments rho2 = mp_base_increments(FLAT, rho2_wave(ago1->f, ago5->jump),
            rho2_wave(ago1->f, ago4->jump), rho2_wave(ago1->f, ago3->jump),
            rho2_wave(ago1->f, ago2->jump), rho2_wave(ago1->f, ago1->jump),
            rho2_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho2_wave(ago1->f, cells_at(slopes, i - 1).R), rho2_wave(ago1->f, ago2->bend),
            rho2_wave(ago1->f, ago1->bend));
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        FENCE();
        const increments v = mp_base_increments(NO_TEST, ago5->jump.v, ago4->jump.v,
            ago3->jump.v, ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v,
            cells_at(slopes, i - 1).R.v, ago2->bend.v, ago1->bend.v);
        FENCE();
        const increments a1 = mp_base_increments(FLAT, ago5->jump.a1, ago4->jump.a1,
            ago3->jump.a1, ago2->jump.a1, ago1->jump.a1, cells_at(slopes, i - 1).L.a1,
            cells_at(slopes, i - 1).R.a1, ago2->bend.a1, ago1->bend.a1);
        FENCE();
        const vec inverse = V(1) / sound.divisor;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho1.left, rho2.left, v.left, a1.left));
        FENCE();
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, ago1->rho1.right, rho2.right, v.right, a1.right));
        FENCE();
        const vec root = vsqrt(density(L) * density(R));
        FENCE();
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const roe weights = roe_of(g, L, R, root);
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        FENCE();
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        FENCE();
        const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        FENCE();
        look_ahead(ahead, i, 6);
        FENCE();
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        FENCE();
        const pair swept = outer_waves(L, R, mean, impedanceL, impedanceR);
        FENCE();
        const increments upstream = mp_base_increments(NO_TEST, w_minus(now->f, ago4->jump),
            w_minus(now->f, ago3->jump), w_minus(now->f, ago2->jump),
            w_minus(now->f, ago1->jump), w_minus(now->f, now->jump),
            w_minus(now->f, cells_at(slopes, i).L), w_minus(now->f, cells_at(slopes, i).R),
            w_minus(now->f, ago1->bend), w_minus(now->f, now->bend));
        now->upstream = upstream;
        FENCE();
        const vec contact = contact_speed(g, L, R, swept);
        FENCE();
        const increments downstream = mp_base_increments(NO_TEST, w_plus(now->f, ago4->jump),
            w_plus(now->f, ago3->jump), w_plus(now->f, ago2->jump), w_plus(now->f, ago1->jump),
            w_plus(now->f, now->jump), w_plus(now->f, cells_at(slopes, i).L),
            w_plus(now->f, cells_at(slopes, i).R), w_plus(now->f, ago1->bend),
            w_plus(now->f, now->bend));
        now->downstream = downstream;
        FENCE();
        const upwind side = upwind_of(g, L, R, swept, contact);
        FENCE();
        const increments rho1 = mp_base_increments(FLAT, rho1_wave(now->f, ago4->jump),
            rho1_wave(now->f, ago3->jump), rho1_wave(now->f, ago2->jump),
            rho1_wave(now->f, ago1->jump), rho1_wave(now->f, now->jump),
            rho1_wave(now->f, cells_at(slopes, i).L), rho1_wave(now->f, cells_at(slopes, i).R),
            rho1_wave(now->f, ago1->bend), rho1_wave(now->f, now->bend));
        now->rho1 = rho1;
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        write_flux(target, at_least(i - 1, first), solution);
        FENCE();
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_linear_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        look_ahead(ahead, i, 6);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_u5_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        look_ahead(ahead, i, 6);
        const roe weights = roe_of(g, L, R, root);
        now->weights = weights;
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_mp5_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        primitive jump;
        primitive bend;
        increments upstream;
        increments downstream;
        increments rho1;
    } *now = args->workspace;
    _Static_assert(6 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4, *ago5 = now + 5;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, now->jump,
            slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 1; i += 1) {
        const increments rho2 = mp5_increments(FLAT, rho2_wave(ago1->f, ago5->jump),
            rho2_wave(ago1->f, ago4->jump), rho2_wave(ago1->f, ago3->jump),
            rho2_wave(ago1->f, ago2->jump), rho2_wave(ago1->f, ago1->jump),
            rho2_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho2_wave(ago1->f, cells_at(slopes, i - 1).R), rho2_wave(ago1->f, ago2->bend),
            rho2_wave(ago1->f, ago1->bend));
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        FENCE();
        const increments v = mp5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
            ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v,
            ago2->bend.v, ago1->bend.v);
        FENCE();
        const increments a1 = mp5_increments(FLAT, ago5->jump.a1, ago4->jump.a1, ago3->jump.a1,
            ago2->jump.a1, ago1->jump.a1, cells_at(slopes, i - 1).L.a1,
            cells_at(slopes, i - 1).R.a1, ago2->bend.a1, ago1->bend.a1);
        FENCE();
        const vec inverse = V(1) / sound.divisor;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho1.left, rho2.left, v.left, a1.left));
        FENCE();
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, ago1->rho1.right, rho2.right, v.right, a1.right));
        FENCE();
        const vec root = vsqrt(density(L) * density(R));
        FENCE();
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const roe weights = roe_of(g, L, R, root);
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        FENCE();
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        FENCE();
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, now->jump,
            slopes, i);
        now->bend = bend;
        FENCE();
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        FENCE();
        look_ahead(ahead, i, 6);
        FENCE();
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        FENCE();
        const pair swept = outer_waves(L, R, mean, impedanceL, impedanceR);
        FENCE();
        const increments upstream = mp5_increments(NO_TEST, w_minus(now->f, ago4->jump),
            w_minus(now->f, ago3->jump), w_minus(now->f, ago2->jump),
            w_minus(now->f, ago1->jump), w_minus(now->f, now->jump),
            w_minus(now->f, cells_at(slopes, i).L), w_minus(now->f, cells_at(slopes, i).R),
            w_minus(now->f, ago1->bend), w_minus(now->f, now->bend));
        now->upstream = upstream;
        FENCE();
        const vec contact = contact_speed(g, L, R, swept);
        FENCE();
        const increments downstream = mp5_increments(NO_TEST, w_plus(now->f, ago4->jump),
            w_plus(now->f, ago3->jump), w_plus(now->f, ago2->jump), w_plus(now->f, ago1->jump),
            w_plus(now->f, now->jump), w_plus(now->f, cells_at(slopes, i).L),
            w_plus(now->f, cells_at(slopes, i).R), w_plus(now->f, ago1->bend),
            w_plus(now->f, now->bend));
        now->downstream = downstream;
        FENCE();
        const upwind side = upwind_of(g, L, R, swept, contact);
        FENCE();
        const increments rho1 = mp5_increments(FLAT, rho1_wave(now->f, ago4->jump),
            rho1_wave(now->f, ago3->jump), rho1_wave(now->f, ago2->jump),
            rho1_wave(now->f, ago1->jump), rho1_wave(now->f, now->jump),
            rho1_wave(now->f, cells_at(slopes, i).L), rho1_wave(now->f, cells_at(slopes, i).R),
            rho1_wave(now->f, ago1->bend), rho1_wave(now->f, now->bend));
        now->rho1 = rho1;
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        write_flux(target, at_least(i - 1, first), solution);
        FENCE();
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_teno5_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        primitive jump;
        increments upstream;
        increments downstream;
        increments rho1;
    } *now = args->workspace;
    _Static_assert(6 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4, *ago5 = now + 5;
    for (int64_t i = first - 4; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 1; i += 1) {
        const increments rho2 = teno5_increments(FLAT, rho2_wave(ago1->f, ago5->jump),
            rho2_wave(ago1->f, ago4->jump), rho2_wave(ago1->f, ago3->jump),
            rho2_wave(ago1->f, ago2->jump), rho2_wave(ago1->f, ago1->jump));
        FENCE();
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        FENCE();
        const increments v = teno5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
            ago2->jump.v, ago1->jump.v);
        FENCE();
        const increments a1 = teno5_increments(FLAT, ago5->jump.a1, ago4->jump.a1, ago3->jump.a1,
            ago2->jump.a1, ago1->jump.a1);
        FENCE();
        const vec inverse = V(1) / sound.divisor;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho1.left, rho2.left, v.left, a1.left));
        FENCE();
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, ago1->rho1.right, rho2.right, v.right, a1.right));
        FENCE();
        const vec root = vsqrt(density(L) * density(R));
        FENCE();
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        FENCE();
        const roe weights = roe_of(g, L, R, root);
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        FENCE();
        const vec impedanceL = vsqrt(density(L) * moduli.L);
        FENCE();
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        FENCE();
        look_ahead(ahead, i, 6);
        FENCE();
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        FENCE();
        const pair swept = outer_waves(L, R, mean, impedanceL, impedanceR);
        FENCE();
        const increments upstream = teno5_increments(NO_TEST, w_minus(now->f, ago4->jump),
            w_minus(now->f, ago3->jump), w_minus(now->f, ago2->jump),
            w_minus(now->f, ago1->jump), w_minus(now->f, now->jump));
        now->upstream = upstream;
        FENCE();
        const vec contact = contact_speed(g, L, R, swept);
        FENCE();
        const increments downstream = teno5_increments(NO_TEST, w_plus(now->f, ago4->jump),
            w_plus(now->f, ago3->jump), w_plus(now->f, ago2->jump), w_plus(now->f, ago1->jump),
            w_plus(now->f, now->jump));
        now->downstream = downstream;
        FENCE();
        const upwind side = upwind_of(g, L, R, swept, contact);
        FENCE();
        const increments rho1 = teno5_increments(FLAT, rho1_wave(now->f, ago4->jump),
            rho1_wave(now->f, ago3->jump), rho1_wave(now->f, ago2->jump),
            rho1_wave(now->f, ago1->jump), rho1_wave(now->f, now->jump));
        now->rho1 = rho1;
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        write_flux(target, at_least(i - 1, first), solution);
        FENCE();
        struct iteration *const oldest = ago5;
        ago5 = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_hybrid_plus_two_gas_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    struct {
        primitive L;
        primitive R;
        pair swept;
        vec contact;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                eigenvectors f;
                primitive jump;
                primitive bend;
                increments upstream;
                increments downstream;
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
            for (int64_t i = first; i < end + 1; i += 1) {
                const vec calm = flattening(g, sensed, U, i - 1);
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                const increments rho1 = hybrid_increments(FLAT, rho1_wave(ago1->f, ago4->jump),
                    rho1_wave(ago1->f, ago3->jump), rho1_wave(ago1->f, ago2->jump),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).R), rho1_wave(ago1->f, ago4->bend),
                    rho1_wave(ago1->f, ago3->bend), rho1_wave(ago1->f, ago2->bend),
                    rho1_wave(ago1->f, ago1->bend));
                const increments rho2 = hybrid_increments(FLAT, rho2_wave(ago1->f, ago4->jump),
                    rho2_wave(ago1->f, ago3->jump), rho2_wave(ago1->f, ago2->jump),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).R), rho2_wave(ago1->f, ago4->bend),
                    rho2_wave(ago1->f, ago3->bend), rho2_wave(ago1->f, ago2->bend),
                    rho2_wave(ago1->f, ago1->bend));
                const vec inverse = V(1) / sound.divisor;
                const increments v = hybrid_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
                    cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
                    ago2->bend.v, ago1->bend.v);
                const increments a1 = hybrid_increments(FLAT, ago4->jump.a1, ago3->jump.a1,
                    ago2->jump.a1, cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1,
                    ago4->bend.a1, ago3->bend.a1, ago2->bend.a1, ago1->bend.a1);
                const eigenvectors f = high_mach_scaled(eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse),
                    cells_at(U, i));
                now->f = f;
                const primitive L = flattened(sensed, i - 1, calm, cells_at(U, i - 1).L,
                    left_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, rho1.left, rho2.left, v.left, a1.left), linear_left(cells_at(slopes, i - 1), ago3->bend, ago2->bend))));
                kept[i - 1 - first].L = L;
                const primitive R = flattened(sensed, i - 1, calm, cells_at(U, i - 1).R,
                    right_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, rho1.right, rho2.right, v.right, a1.right), linear_right(cells_at(slopes, i - 1), ago3->bend, ago2->bend))));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const vec root = vsqrt(density(L) * density(R));
                const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
                now->bend = bend;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i - 1], V(0)), density(L) * moduli.L, vmax(density(L), density(R)) * vmax(moduli.L, moduli.R)));
                look_ahead(ahead, i, 6);
                const roe weights = roe_of(g, L, R, root);
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                const increments upstream = hybrid_increments(NO_TEST, w_minus(f, ago3->jump),
                    w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
                    w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const einfeldt mean = einfeldt_of(L, R, weights, moduli);
                const pair swept = smooth_or_einfeldt(sensed.limiter_switch[i - 1], L, R, impedanceL,
                    outer_waves(L, R, mean, impedanceL, impedanceR));
                kept[i - 1 - first].swept = swept;
                const increments downstream = hybrid_increments(NO_TEST, w_plus(f, ago3->jump),
                    w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i).L),
                    w_plus(f, cells_at(slopes, i).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
                    w_plus(f, ago1->bend), w_plus(f, bend));
                now->downstream = downstream;
                const vec contact = contact_speed(g, L, R, swept);
                kept[i - 1 - first].contact = contact;
                struct iteration *const oldest = ago4;
                ago4 = ago3;
                ago3 = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
        {
            struct iteration {
                flux solution;
                upwind side;
            } *now = args->workspace;
            _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1;
            for (int64_t i = first; i < end + 2; i += 1) {
                const flux curved = curvature_term(g, cells_at(U, i - 1));
                write_flux(target, at_least(i - 2, first), ago1->solution);
                const flux upwinded = hllc_flux(g, ago1->side);
                const upwind side = upwind_of(g, kept[i - first].L, kept[i - first].R,
                    kept[i - first].swept, kept[i - first].contact);
                now->side = side;
                const flux solution = flux_less(toward_hll(g, sensed, i - 1, kept[i - 1 - first].L, kept[i - 1 - first].R, kept[i - 1 - first].swept, upwinded),
                    curved);
                now->solution = solution;
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
        }
    }
}

void KERNEL(convect_smooth_plus_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        vec impedance;
        primitive jump;
        primitive bend;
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
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const pair swept = smooth_waves(ago2->L, ago2->R, ago1->impedance);
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        const primitive L = left_state(g, U, i, sensed.limiter_switch[i],
            linear_left(cells_at(slopes, i), ago1->bend, bend));
        now->L = L;
        const vec contact = contact_speed(g, ago2->L, ago2->R, swept);
        const upwind side = upwind_of(g, ago2->L, ago2->R, swept, contact);
        const primitive R = right_state(g, U, i, sensed.limiter_switch[i],
            linear_right(cells_at(slopes, i), ago1->bend, bend));
        now->R = R;
        look_ahead(ahead, i, 6);
        const flux upwinded = hllc_flux(g, side);
        const vec impedance = vsqrt(vmax(density(ago1->L), density(ago1->R)) * vmax(moduli.L, moduli.R));
        now->impedance = impedance;
        const flux curved = curvature_term(g, cells_at(U, i - 2));
        const flux solution = flux_less(upwinded, curved);
        write_flux(target, at_least(i - 2, first), solution);
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}
