/* Generated from templates/face_kernels/fused.j2. Do not edit. */
/* Face states and fluxes in one kernel, software-pipelined by the schedules for
 * avx2. unfused.h has the same work in readable order. */
#include "faces.h"

void KERNEL(convect_mp_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
                einfeldt mean;
                vec impedanceL;
                vec impedanceR;
                increments upstream;
                roe weights;
                pair moduli;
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
            for (int64_t i = first; i < end + 3; i += 1) {
                const increments downstream = mp_increments(NO_TEST, w_plus(ago1->f, ago4->jump),
                    w_plus(ago1->f, ago3->jump), w_plus(ago1->f, ago2->jump),
                    w_plus(ago1->f, cells_at(slopes, i - 1).L),
                    w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago4->bend),
                    w_plus(ago1->f, ago3->bend), w_plus(ago1->f, ago2->bend),
                    w_plus(ago1->f, ago1->bend));
                const increments v = mp_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
                    cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
                    ago2->bend.v, ago1->bend.v);
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                const pair swept = outer_waves(kept[i - 3 - first].L, kept[i - 3 - first].R, ago1->mean,
                    ago2->impedanceL, ago2->impedanceR);
                kept[i - 3 - first].swept = swept;
                const increments rho1 = mp_increments(FLAT, rho1_wave(ago1->f, ago4->jump),
                    rho1_wave(ago1->f, ago3->jump), rho1_wave(ago1->f, ago2->jump),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).R), rho1_wave(ago1->f, ago4->bend),
                    rho1_wave(ago1->f, ago3->bend), rho1_wave(ago1->f, ago2->bend),
                    rho1_wave(ago1->f, ago1->bend));
                const increments rho2 = mp_increments(FLAT, rho2_wave(ago1->f, ago4->jump),
                    rho2_wave(ago1->f, ago3->jump), rho2_wave(ago1->f, ago2->jump),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).R), rho2_wave(ago1->f, ago4->bend),
                    rho2_wave(ago1->f, ago3->bend), rho2_wave(ago1->f, ago2->bend),
                    rho2_wave(ago1->f, ago1->bend));
                const increments a1 = mp_increments(FLAT, ago4->jump.a1, ago3->jump.a1, ago2->jump.a1,
                    cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1, ago4->bend.a1,
                    ago3->bend.a1, ago2->bend.a1, ago1->bend.a1);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, rho1.left, rho2.left, v.left, a1.left));
                kept[i - 1 - first].L = L;
                const einfeldt mean = einfeldt_of(kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->weights, ago1->moduli);
                now->mean = mean;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, rho1.right, rho2.right, v.right, a1.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                now->moduli = moduli;
                const vec root = vsqrt(density(L) * density(R));
                const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
                now->bend = bend;
                look_ahead(ahead, i, 6);
                const vec inverse = V(1) / sound.divisor;
                const vec contact = contact_speed(g, kept[i - 3 - first].L, kept[i - 3 - first].R,
                    swept);
                kept[i - 3 - first].contact = contact;
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const roe weights = roe_of(g, L, R, root);
                now->weights = weights;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                now->impedanceR = impedanceR;
                const increments upstream = mp_increments(NO_TEST, w_minus(f, ago3->jump),
                    w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
                    w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                now->impedanceL = impedanceL;
                struct iteration *const oldest = ago4;
                ago4 = ago3;
                ago3 = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
        {
            for (int64_t i = first; i < end + 5; i += 1) {
                const upwind side = upwind_of(g, kept[i - 5 - first].L, kept[i - 5 - first].R,
                    kept[i - 5 - first].swept, kept[i - 5 - first].contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 5, first), solution);
            }
        }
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
        eigenvectors f;
        increments upstream;
        increments downstream;
        increments rho1;
        increments rho2;
        increments v;
        increments a1;
        primitive L;
        primitive jump;
        primitive bend;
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
        const primitive R = right_state(g, U, i - 2, V(0.5),
            from_waves(ago2->f, ago2->upstream.right, ago2->downstream.right, ago2->rho1.right, ago2->rho2.right, ago2->v.right, ago1->a1.right));
        const vec root = vsqrt(density(ago1->L) * density(R));
        const vec inverse = V(1) / sound.divisor;
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, R)};
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        const increments a1 = mp_increments(FLAT, ago4->jump.a1, ago3->jump.a1, ago2->jump.a1,
            cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1, ago4->bend.a1,
            ago3->bend.a1, ago2->bend.a1, ago1->bend.a1);
        now->a1 = a1;
        const roe weights = roe_of(g, ago1->L, R, root);
        look_ahead(ahead, i, 6);
        const vec impedanceR = vsqrt(density(R) * moduli.R);
        const increments upstream = mp_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
            w_minus(f, ago1->bend), w_minus(f, bend));
        now->upstream = upstream;
        const increments downstream = mp_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i).L),
            w_plus(f, cells_at(slopes, i).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, bend));
        now->downstream = downstream;
        const vec impedanceL = vsqrt(density(ago1->L) * moduli.L);
        const einfeldt mean = einfeldt_of(ago1->L, R, weights, moduli);
        const increments rho1 = mp_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i).L), rho1_wave(f, cells_at(slopes, i).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, bend));
        now->rho1 = rho1;
        const pair swept = outer_waves(ago1->L, R, mean, impedanceL, impedanceR);
        const increments rho2 = mp_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i).L), rho2_wave(f, cells_at(slopes, i).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, bend));
        now->rho2 = rho2;
        const vec contact = contact_speed(g, ago1->L, R, swept);
        const increments v = mp_increments(NO_TEST, ago3->jump.v, ago2->jump.v, ago1->jump.v,
            cells_at(slopes, i).L.v, cells_at(slopes, i).R.v, ago3->bend.v, ago2->bend.v,
            ago1->bend.v, bend.v);
        now->v = v;
        const upwind side = upwind_of(g, ago1->L, R, swept, contact);
        const flux solution = hllc_flux(g, side);
        write_flux(target, at_least(i - 2, first), solution);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho1.left, ago1->rho2.left, ago1->v.left, a1.left));
        now->L = L;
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
                einfeldt mean;
                vec impedanceL;
                vec impedanceR;
                increments upstream;
                roe weights;
                pair moduli;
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
            for (int64_t i = first; i < end + 3; i += 1) {
                const increments downstream = mp_base_increments(NO_TEST, w_plus(ago1->f, ago5->jump),
                    w_plus(ago1->f, ago4->jump), w_plus(ago1->f, ago3->jump),
                    w_plus(ago1->f, ago2->jump), w_plus(ago1->f, ago1->jump),
                    w_plus(ago1->f, cells_at(slopes, i - 1).L),
                    w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago2->bend),
                    w_plus(ago1->f, ago1->bend));
                const increments v = mp_base_increments(NO_TEST, ago5->jump.v, ago4->jump.v,
                    ago3->jump.v, ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v,
                    cells_at(slopes, i - 1).R.v, ago2->bend.v, ago1->bend.v);
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                const pair swept = outer_waves(kept[i - 3 - first].L, kept[i - 3 - first].R, ago1->mean,
                    ago2->impedanceL, ago2->impedanceR);
                kept[i - 3 - first].swept = swept;
                const increments rho1 = mp_base_increments(FLAT, rho1_wave(ago1->f, ago5->jump),
                    rho1_wave(ago1->f, ago4->jump), rho1_wave(ago1->f, ago3->jump),
                    rho1_wave(ago1->f, ago2->jump), rho1_wave(ago1->f, ago1->jump),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).R), rho1_wave(ago1->f, ago2->bend),
                    rho1_wave(ago1->f, ago1->bend));
                const increments rho2 = mp_base_increments(FLAT, rho2_wave(ago1->f, ago5->jump),
                    rho2_wave(ago1->f, ago4->jump), rho2_wave(ago1->f, ago3->jump),
                    rho2_wave(ago1->f, ago2->jump), rho2_wave(ago1->f, ago1->jump),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).R), rho2_wave(ago1->f, ago2->bend),
                    rho2_wave(ago1->f, ago1->bend));
                const increments a1 = mp_base_increments(FLAT, ago5->jump.a1, ago4->jump.a1,
                    ago3->jump.a1, ago2->jump.a1, ago1->jump.a1, cells_at(slopes, i - 1).L.a1,
                    cells_at(slopes, i - 1).R.a1, ago2->bend.a1, ago1->bend.a1);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, rho1.left, rho2.left, v.left, a1.left));
                kept[i - 1 - first].L = L;
                const einfeldt mean = einfeldt_of(kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->weights, ago1->moduli);
                now->mean = mean;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, rho1.right, rho2.right, v.right, a1.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                now->moduli = moduli;
                const vec root = vsqrt(density(L) * density(R));
                const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
                now->bend = bend;
                look_ahead(ahead, i, 6);
                const vec inverse = V(1) / sound.divisor;
                const vec contact = contact_speed(g, kept[i - 3 - first].L, kept[i - 3 - first].R,
                    swept);
                kept[i - 3 - first].contact = contact;
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const roe weights = roe_of(g, L, R, root);
                now->weights = weights;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                now->impedanceR = impedanceR;
                const increments upstream = mp_base_increments(NO_TEST, w_minus(f, ago4->jump),
                    w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
                    w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                now->impedanceL = impedanceL;
                struct iteration *const oldest = ago5;
                ago5 = ago4;
                ago4 = ago3;
                ago3 = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
        {
            for (int64_t i = first; i < end + 5; i += 1) {
                const upwind side = upwind_of(g, kept[i - 5 - first].L, kept[i - 5 - first].R,
                    kept[i - 5 - first].swept, kept[i - 5 - first].contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 5, first), solution);
            }
        }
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
        primitive jump;
        vec impedanceL;
        vec impedanceR;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(3 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2;
    for (int64_t i = first - 1; i < first; i += 1) {
        const primitive jump = jump_at(U, i);
        now->jump = jump;
        FENCE();
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 3; i += 1) {
        const primitive jump = jump_at(U, i);
        now->jump = jump;
        FENCE();
        const einfeldt mean = einfeldt_of(ago2->L, ago2->R, ago1->weights, ago1->moduli);
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i - 1);
        now->bend = bend;
        FENCE();
        look_ahead(ahead, i, 6);
        FENCE();
        const pair swept = outer_waves(ago2->L, ago2->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        now->moduli = moduli;
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, swept);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, swept, contact);
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        now->weights = weights;
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * now->moduli.R);
        now->impedanceR = impedanceR;
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * now->moduli.L);
        now->impedanceL = impedanceL;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            linear_left(cells_at(slopes, i - 1), ago1->bend, now->bend));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            linear_right(cells_at(slopes, i - 1), ago1->bend, now->bend));
        now->R = R;
        FENCE();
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
        primitive jump;
        vec impedanceL;
        vec impedanceR;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
    for (int64_t i = first - 3; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 3; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const einfeldt mean = einfeldt_of(ago2->L, ago2->R, ago1->weights, ago1->moduli);
        FENCE();
        const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, now->jump,
            slopes, i - 1);
        now->bend = bend;
        FENCE();
        look_ahead(ahead, i, 6);
        FENCE();
        const pair swept = outer_waves(ago2->L, ago2->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        now->moduli = moduli;
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, swept);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, swept, contact);
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
        now->weights = weights;
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * now->moduli.R);
        now->impedanceR = impedanceR;
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceL = vsqrt(density(ago1->L) * now->moduli.L);
        now->impedanceL = impedanceL;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            linear_left(cells_at(slopes, i - 1), ago1->bend, now->bend));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            linear_right(cells_at(slopes, i - 1), ago1->bend, now->bend));
        now->R = R;
        FENCE();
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
                einfeldt mean;
                vec impedanceL;
                vec impedanceR;
                increments upstream;
                roe weights;
                pair moduli;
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
            for (int64_t i = first; i < end + 3; i += 1) {
                const increments downstream = mp5_increments(NO_TEST, w_plus(ago1->f, ago5->jump),
                    w_plus(ago1->f, ago4->jump), w_plus(ago1->f, ago3->jump),
                    w_plus(ago1->f, ago2->jump), w_plus(ago1->f, ago1->jump),
                    w_plus(ago1->f, cells_at(slopes, i - 1).L),
                    w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago2->bend),
                    w_plus(ago1->f, ago1->bend));
                const increments v = mp5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
                    ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v,
                    ago2->bend.v, ago1->bend.v);
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                const pair swept = outer_waves(kept[i - 3 - first].L, kept[i - 3 - first].R, ago1->mean,
                    ago2->impedanceL, ago2->impedanceR);
                kept[i - 3 - first].swept = swept;
                const increments rho1 = mp5_increments(FLAT, rho1_wave(ago1->f, ago5->jump),
                    rho1_wave(ago1->f, ago4->jump), rho1_wave(ago1->f, ago3->jump),
                    rho1_wave(ago1->f, ago2->jump), rho1_wave(ago1->f, ago1->jump),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho1_wave(ago1->f, cells_at(slopes, i - 1).R), rho1_wave(ago1->f, ago2->bend),
                    rho1_wave(ago1->f, ago1->bend));
                const increments rho2 = mp5_increments(FLAT, rho2_wave(ago1->f, ago5->jump),
                    rho2_wave(ago1->f, ago4->jump), rho2_wave(ago1->f, ago3->jump),
                    rho2_wave(ago1->f, ago2->jump), rho2_wave(ago1->f, ago1->jump),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).L),
                    rho2_wave(ago1->f, cells_at(slopes, i - 1).R), rho2_wave(ago1->f, ago2->bend),
                    rho2_wave(ago1->f, ago1->bend));
                const increments a1 = mp5_increments(FLAT, ago5->jump.a1, ago4->jump.a1, ago3->jump.a1,
                    ago2->jump.a1, ago1->jump.a1, cells_at(slopes, i - 1).L.a1,
                    cells_at(slopes, i - 1).R.a1, ago2->bend.a1, ago1->bend.a1);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, rho1.left, rho2.left, v.left, a1.left));
                kept[i - 1 - first].L = L;
                const einfeldt mean = einfeldt_of(kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->weights, ago1->moduli);
                now->mean = mean;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, rho1.right, rho2.right, v.right, a1.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                now->moduli = moduli;
                const vec root = vsqrt(density(L) * density(R));
                const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
                    i);
                now->bend = bend;
                look_ahead(ahead, i, 6);
                const vec inverse = V(1) / sound.divisor;
                const vec contact = contact_speed(g, kept[i - 3 - first].L, kept[i - 3 - first].R,
                    swept);
                kept[i - 3 - first].contact = contact;
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const roe weights = roe_of(g, L, R, root);
                now->weights = weights;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                now->impedanceR = impedanceR;
                const increments upstream = mp5_increments(NO_TEST, w_minus(f, ago4->jump),
                    w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
                    w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                now->impedanceL = impedanceL;
                struct iteration *const oldest = ago5;
                ago5 = ago4;
                ago4 = ago3;
                ago3 = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
        {
            for (int64_t i = first; i < end + 5; i += 1) {
                const upwind side = upwind_of(g, kept[i - 5 - first].L, kept[i - 5 - first].R,
                    kept[i - 5 - first].swept, kept[i - 5 - first].contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 5, first), solution);
            }
        }
    }
}

void KERNEL(convect_teno5_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
                einfeldt mean;
                vec impedanceL;
                vec impedanceR;
                increments upstream;
                roe weights;
                pair moduli;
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
            for (int64_t i = first; i < end + 3; i += 1) {
                const increments downstream = teno5_increments(NO_TEST, w_plus(ago1->f, ago5->jump),
                    w_plus(ago1->f, ago4->jump), w_plus(ago1->f, ago3->jump),
                    w_plus(ago1->f, ago2->jump), w_plus(ago1->f, ago1->jump));
                const increments v = teno5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
                    ago2->jump.v, ago1->jump.v);
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                const pair swept = outer_waves(kept[i - 3 - first].L, kept[i - 3 - first].R, ago1->mean,
                    ago2->impedanceL, ago2->impedanceR);
                kept[i - 3 - first].swept = swept;
                const increments rho1 = teno5_increments(FLAT, rho1_wave(ago1->f, ago5->jump),
                    rho1_wave(ago1->f, ago4->jump), rho1_wave(ago1->f, ago3->jump),
                    rho1_wave(ago1->f, ago2->jump), rho1_wave(ago1->f, ago1->jump));
                const increments rho2 = teno5_increments(FLAT, rho2_wave(ago1->f, ago5->jump),
                    rho2_wave(ago1->f, ago4->jump), rho2_wave(ago1->f, ago3->jump),
                    rho2_wave(ago1->f, ago2->jump), rho2_wave(ago1->f, ago1->jump));
                const increments a1 = teno5_increments(FLAT, ago5->jump.a1, ago4->jump.a1, ago3->jump.a1,
                    ago2->jump.a1, ago1->jump.a1);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, rho1.left, rho2.left, v.left, a1.left));
                kept[i - 1 - first].L = L;
                const einfeldt mean = einfeldt_of(kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->weights, ago1->moduli);
                now->mean = mean;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, rho1.right, rho2.right, v.right, a1.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                now->moduli = moduli;
                const vec root = vsqrt(density(L) * density(R));
                look_ahead(ahead, i, 6);
                const vec inverse = V(1) / sound.divisor;
                const vec contact = contact_speed(g, kept[i - 3 - first].L, kept[i - 3 - first].R,
                    swept);
                kept[i - 3 - first].contact = contact;
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const roe weights = roe_of(g, L, R, root);
                now->weights = weights;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                now->impedanceR = impedanceR;
                const increments upstream = teno5_increments(NO_TEST, w_minus(f, ago4->jump),
                    w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
                    w_minus(f, jump));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                now->impedanceL = impedanceL;
                struct iteration *const oldest = ago5;
                ago5 = ago4;
                ago4 = ago3;
                ago3 = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
        {
            for (int64_t i = first; i < end + 5; i += 1) {
                const upwind side = upwind_of(g, kept[i - 5 - first].L, kept[i - 5 - first].R,
                    kept[i - 5 - first].swept, kept[i - 5 - first].contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 5, first), solution);
            }
        }
    }
}

void KERNEL(convect_hybrid_plus_two_gas_2d)(const ml_args *args, const ml_call *call) {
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
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const flux upwinded = hllc_flux(g, ago1->side);
        FENCE();
        const roe weights = roe_of(g, ago1->L, ago1->R, root);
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
        look_ahead(ahead, i, 6);
        FENCE();
        const increments upstream = hybrid_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump),
            w_minus(f, cells_at(slopes, i - 1).L), w_minus(f, cells_at(slopes, i - 1).R),
            w_minus(f, ago3->bend), w_minus(f, ago2->bend), w_minus(f, ago1->bend),
            w_minus(f, now->bend));
        FENCE();
        const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i - 2], V(0)), density(ago1->L) * moduli.L, vmax(density(ago1->L), density(ago1->R)) * vmax(moduli.L, moduli.R)));
        FENCE();
        const flux curved = curvature_term(g, cells_at(U, i - 4));
        FENCE();
        const flux solution = flux_less(toward_hll(g, sensed, i - 4, ago3->L, ago3->R, ago2->swept, upwinded),
            curved);
        FENCE();
        const increments downstream = hybrid_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i - 1).L),
            w_plus(f, cells_at(slopes, i - 1).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, now->bend));
        FENCE();
        const increments rho1 = hybrid_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i - 1).L), rho1_wave(f, cells_at(slopes, i - 1).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, now->bend));
        FENCE();
        const vec impedanceR = vsqrt(density(ago1->R) * moduli.R);
        FENCE();
        const increments rho2 = hybrid_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i - 1).L), rho2_wave(f, cells_at(slopes, i - 1).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, now->bend));
        FENCE();
        const increments v = hybrid_increments(NO_TEST, ago3->jump.v, ago2->jump.v, ago1->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago3->bend.v, ago2->bend.v,
            ago1->bend.v, now->bend.v);
        FENCE();
        const increments a1 = hybrid_increments(FLAT, ago3->jump.a1, ago2->jump.a1,
            ago1->jump.a1, cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1,
            ago3->bend.a1, ago2->bend.a1, ago1->bend.a1, now->bend.a1);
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
            left_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, a1.left), linear_left(cells_at(slopes, i - 1), ago2->bend, ago1->bend))));
        now->L = L;
        FENCE();
        const pair swept = smooth_or_einfeldt(sensed.limiter_switch[i - 2], ago1->L, ago1->R,
            impedanceL, outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR));
        now->swept = swept;
        FENCE();
        const primitive R = flattened(sensed, i - 1, calm, cells_at(U, i - 1).R,
            right_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, a1.right), linear_right(cells_at(slopes, i - 1), ago2->bend, ago1->bend))));
        now->R = R;
        FENCE();
        struct iteration *const oldest = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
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
        primitive jump;
        primitive L;
        primitive R;
        vec impedance;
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
    for (int64_t i = first; i < end + 1; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
        now->bend = bend;
        const pair swept = smooth_waves(ago1->L, ago1->R, ago1->impedance);
        look_ahead(ahead, i, 6);
        const vec contact = contact_speed(g, ago1->L, ago1->R, swept);
        const upwind side = upwind_of(g, ago1->L, ago1->R, swept, contact);
        const primitive L = left_state(g, U, i, sensed.limiter_switch[i],
            linear_left(cells_at(slopes, i), ago1->bend, bend));
        now->L = L;
        const primitive R = right_state(g, U, i, sensed.limiter_switch[i],
            linear_right(cells_at(slopes, i), ago1->bend, bend));
        now->R = R;
        const flux upwinded = hllc_flux(g, side);
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        const flux curved = curvature_term(g, cells_at(U, i - 1));
        const vec impedance = vsqrt(vmax(density(L), density(R)) * vmax(moduli.L, moduli.R));
        now->impedance = impedance;
        const flux solution = flux_less(upwinded, curved);
        write_flux(target, at_least(i - 1, first), solution);
        struct iteration *const oldest = ago1;
        ago1 = now;
        now = oldest;
    }
}
