/* Generated from templates/face_kernels/fused.j2. Do not edit. */
/* Face states and fluxes in one kernel, software-pipelined by the schedules for
 * avx2. unfused.h has the same work in readable order. */
#include "faces.h"

void KERNEL(convect_mp_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    struct {
        primitive L;
        primitive R;
        einfeldt mean;
        vec impedanceL;
        vec impedanceR;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                eigenvectors f;
                primitive jump;
                primitive bend;
                increments upstream;
                increments rho;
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
            for (int64_t i = first; i < end + 1; i += 1) {
                const increments downstream = mp_increments(NO_TEST, w_plus(ago1->f, ago4->jump),
                    w_plus(ago1->f, ago3->jump), w_plus(ago1->f, ago2->jump),
                    w_plus(ago1->f, cells_at(slopes, i - 1).L),
                    w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago4->bend),
                    w_plus(ago1->f, ago3->bend), w_plus(ago1->f, ago2->bend),
                    w_plus(ago1->f, ago1->bend));
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                look_ahead(ahead, i, 5);
                const vec inverse = V(1) / sound.divisor;
                const increments v = mp_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
                    cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
                    ago2->bend.v, ago1->bend.v);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, ago1->rho.left, v.left, ago1->w.left));
                kept[i - 1 - first].L = L;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, ago1->rho.right, v.right, ago1->w.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const vec root = vsqrt(density(L) * density(R));
                const roe weights = roe_of(g, L, R, root);
                const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
                now->bend = bend;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const increments rho = mp_increments(NO_TEST, rho_wave(f, ago3->jump),
                    rho_wave(f, ago2->jump), rho_wave(f, ago1->jump), rho_wave(f, cells_at(slopes, i).L),
                    rho_wave(f, cells_at(slopes, i).R), rho_wave(f, ago3->bend), rho_wave(f, ago2->bend),
                    rho_wave(f, ago1->bend), rho_wave(f, bend));
                now->rho = rho;
                const increments w = mp_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
                    cells_at(slopes, i).L.w, cells_at(slopes, i).R.w, ago3->bend.w, ago2->bend.w,
                    ago1->bend.w, bend.w);
                now->w = w;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                kept[i - 1 - first].impedanceR = impedanceR;
                const increments upstream = mp_increments(NO_TEST, w_minus(f, ago3->jump),
                    w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
                    w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                kept[i - 1 - first].impedanceL = impedanceL;
                const einfeldt mean = einfeldt_of(L, R, weights, moduli);
                kept[i - 1 - first].mean = mean;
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
                pair swept;
                vec contact;
            } *now = args->workspace;
            _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1;
            for (int64_t i = first; i < end + 2; i += 1) {
                const pair swept = outer_waves(kept[i - 1 - first].L, kept[i - 1 - first].R,
                    kept[i - 1 - first].mean, kept[i - 1 - first].impedanceL,
                    kept[i - 1 - first].impedanceR);
                now->swept = swept;
                const vec contact = contact_speed(g, kept[i - 1 - first].L, kept[i - 1 - first].R,
                    swept);
                now->contact = contact;
                const upwind side = upwind_of(g, kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->swept, ago1->contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 2, first), solution);
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
        }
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
        primitive L;
        primitive R;
        roe weights;
        pair moduli;
        primitive jump;
        primitive bend;
        vec impedanceL;
        vec impedanceR;
        eigenvectors f;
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
        const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const vec inverse = V(1) / sound.divisor;
        FENCE();
        const einfeldt mean = einfeldt_of(ago2->L, ago2->R, ago1->weights, ago1->moduli);
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const increments w = mp_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
            cells_at(slopes, i - 1).L.w, cells_at(slopes, i - 1).R.w, ago3->bend.w, ago2->bend.w,
            ago1->bend.w, now->bend.w);
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const pair swept = outer_waves(ago2->L, ago2->R, mean, ago1->impedanceL,
            ago1->impedanceR);
        FENCE();
        const vec root = vsqrt(density(ago1->L) * density(ago1->R));
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        now->moduli = moduli;
        FENCE();
        const increments upstream = mp_increments(NO_TEST, w_minus(ago1->f, ago3->jump),
            w_minus(ago1->f, ago2->jump), w_minus(ago1->f, ago1->jump),
            w_minus(ago1->f, cells_at(slopes, i - 1).L),
            w_minus(ago1->f, cells_at(slopes, i - 1).R), w_minus(ago1->f, ago3->bend),
            w_minus(ago1->f, ago2->bend), w_minus(ago1->f, ago1->bend),
            w_minus(ago1->f, now->bend));
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, swept);
        FENCE();
        const increments downstream = mp_increments(NO_TEST, w_plus(ago1->f, ago3->jump),
            w_plus(ago1->f, ago2->jump), w_plus(ago1->f, ago1->jump),
            w_plus(ago1->f, cells_at(slopes, i - 1).L),
            w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago3->bend),
            w_plus(ago1->f, ago2->bend), w_plus(ago1->f, ago1->bend),
            w_plus(ago1->f, now->bend));
        FENCE();
        const increments rho = mp_increments(NO_TEST, rho_wave(ago1->f, ago3->jump),
            rho_wave(ago1->f, ago2->jump), rho_wave(ago1->f, ago1->jump),
            rho_wave(ago1->f, cells_at(slopes, i - 1).L),
            rho_wave(ago1->f, cells_at(slopes, i - 1).R), rho_wave(ago1->f, ago3->bend),
            rho_wave(ago1->f, ago2->bend), rho_wave(ago1->f, ago1->bend),
            rho_wave(ago1->f, now->bend));
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, swept, contact);
        FENCE();
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        FENCE();
        const increments v = mp_increments(NO_TEST, ago3->jump.v, ago2->jump.v, ago1->jump.v,
            cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago3->bend.v, ago2->bend.v,
            ago1->bend.v, now->bend.v);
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
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, upstream.right, downstream.right, rho.right, v.right, w.right));
        now->R = R;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, upstream.left, downstream.left, rho.left, v.left, w.left));
        now->L = L;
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
    struct {
        primitive L;
        primitive R;
        einfeldt mean;
        vec impedanceL;
        vec impedanceR;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                eigenvectors f;
                primitive jump;
                primitive bend;
                increments upstream;
                increments rho;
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
            for (int64_t i = first; i < end + 1; i += 1) {
                const increments downstream = mp_base_increments(NO_TEST, w_plus(ago1->f, ago5->jump),
                    w_plus(ago1->f, ago4->jump), w_plus(ago1->f, ago3->jump),
                    w_plus(ago1->f, ago2->jump), w_plus(ago1->f, ago1->jump),
                    w_plus(ago1->f, cells_at(slopes, i - 1).L),
                    w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago2->bend),
                    w_plus(ago1->f, ago1->bend));
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                look_ahead(ahead, i, 5);
                const vec inverse = V(1) / sound.divisor;
                const increments v = mp_base_increments(NO_TEST, ago5->jump.v, ago4->jump.v,
                    ago3->jump.v, ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v,
                    cells_at(slopes, i - 1).R.v, ago2->bend.v, ago1->bend.v);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, ago1->rho.left, v.left, ago1->w.left));
                kept[i - 1 - first].L = L;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, ago1->rho.right, v.right, ago1->w.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const vec root = vsqrt(density(L) * density(R));
                const roe weights = roe_of(g, L, R, root);
                const primitive bend = gradient_curvature(ago2->jump, ago1->jump, slopes, i);
                now->bend = bend;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const increments rho = mp_base_increments(NO_TEST, rho_wave(f, ago4->jump),
                    rho_wave(f, ago3->jump), rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
                    rho_wave(f, jump), rho_wave(f, cells_at(slopes, i).L),
                    rho_wave(f, cells_at(slopes, i).R), rho_wave(f, ago1->bend), rho_wave(f, bend));
                now->rho = rho;
                const increments w = mp_base_increments(NO_TEST, ago4->jump.w, ago3->jump.w,
                    ago2->jump.w, ago1->jump.w, jump.w, cells_at(slopes, i).L.w, cells_at(slopes, i).R.w,
                    ago1->bend.w, bend.w);
                now->w = w;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                kept[i - 1 - first].impedanceR = impedanceR;
                const increments upstream = mp_base_increments(NO_TEST, w_minus(f, ago4->jump),
                    w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
                    w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                kept[i - 1 - first].impedanceL = impedanceL;
                const einfeldt mean = einfeldt_of(L, R, weights, moduli);
                kept[i - 1 - first].mean = mean;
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
            struct iteration {
                pair swept;
                vec contact;
            } *now = args->workspace;
            _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1;
            for (int64_t i = first; i < end + 2; i += 1) {
                const pair swept = outer_waves(kept[i - 1 - first].L, kept[i - 1 - first].R,
                    kept[i - 1 - first].mean, kept[i - 1 - first].impedanceL,
                    kept[i - 1 - first].impedanceR);
                now->swept = swept;
                const vec contact = contact_speed(g, kept[i - 1 - first].L, kept[i - 1 - first].R,
                    swept);
                now->contact = contact;
                const upwind side = upwind_of(g, kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->swept, ago1->contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 2, first), solution);
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
        }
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
        look_ahead(ahead, i, 5);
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
        look_ahead(ahead, i, 5);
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

void KERNEL(convect_mp5_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    struct {
        primitive L;
        primitive R;
        einfeldt mean;
        vec impedanceL;
        vec impedanceR;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                eigenvectors f;
                primitive jump;
                primitive bend;
                increments upstream;
                increments rho;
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
            for (int64_t i = first; i < end + 1; i += 1) {
                const increments downstream = mp5_increments(NO_TEST, w_plus(ago1->f, ago5->jump),
                    w_plus(ago1->f, ago4->jump), w_plus(ago1->f, ago3->jump),
                    w_plus(ago1->f, ago2->jump), w_plus(ago1->f, ago1->jump),
                    w_plus(ago1->f, cells_at(slopes, i - 1).L),
                    w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago2->bend),
                    w_plus(ago1->f, ago1->bend));
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                look_ahead(ahead, i, 5);
                const vec inverse = V(1) / sound.divisor;
                const increments v = mp5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
                    ago2->jump.v, ago1->jump.v, cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v,
                    ago2->bend.v, ago1->bend.v);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, ago1->rho.left, v.left, ago1->w.left));
                kept[i - 1 - first].L = L;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, ago1->rho.right, v.right, ago1->w.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const vec root = vsqrt(density(L) * density(R));
                const roe weights = roe_of(g, L, R, root);
                const primitive bend = u5_curvature(ago2->jump, ago1->jump, ago3->jump, jump, slopes,
                    i);
                now->bend = bend;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const increments rho = mp5_increments(NO_TEST, rho_wave(f, ago4->jump),
                    rho_wave(f, ago3->jump), rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
                    rho_wave(f, jump), rho_wave(f, cells_at(slopes, i).L),
                    rho_wave(f, cells_at(slopes, i).R), rho_wave(f, ago1->bend), rho_wave(f, bend));
                now->rho = rho;
                const increments w = mp5_increments(NO_TEST, ago4->jump.w, ago3->jump.w, ago2->jump.w,
                    ago1->jump.w, jump.w, cells_at(slopes, i).L.w, cells_at(slopes, i).R.w, ago1->bend.w,
                    bend.w);
                now->w = w;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                kept[i - 1 - first].impedanceR = impedanceR;
                const increments upstream = mp5_increments(NO_TEST, w_minus(f, ago4->jump),
                    w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
                    w_minus(f, jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                kept[i - 1 - first].impedanceL = impedanceL;
                const einfeldt mean = einfeldt_of(L, R, weights, moduli);
                kept[i - 1 - first].mean = mean;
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
            struct iteration {
                pair swept;
                vec contact;
            } *now = args->workspace;
            _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1;
            for (int64_t i = first; i < end + 2; i += 1) {
                const pair swept = outer_waves(kept[i - 1 - first].L, kept[i - 1 - first].R,
                    kept[i - 1 - first].mean, kept[i - 1 - first].impedanceL,
                    kept[i - 1 - first].impedanceR);
                now->swept = swept;
                const vec contact = contact_speed(g, kept[i - 1 - first].L, kept[i - 1 - first].R,
                    swept);
                now->contact = contact;
                const upwind side = upwind_of(g, kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->swept, ago1->contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 2, first), solution);
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
        }
    }
}

void KERNEL(convect_teno5_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    struct {
        primitive L;
        primitive R;
        einfeldt mean;
        vec impedanceL;
        vec impedanceR;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                eigenvectors f;
                primitive jump;
                increments upstream;
                increments rho;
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
            for (int64_t i = first; i < end + 1; i += 1) {
                const increments downstream = teno5_increments(NO_TEST, w_plus(ago1->f, ago5->jump),
                    w_plus(ago1->f, ago4->jump), w_plus(ago1->f, ago3->jump),
                    w_plus(ago1->f, ago2->jump), w_plus(ago1->f, ago1->jump));
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                look_ahead(ahead, i, 5);
                const vec inverse = V(1) / sound.divisor;
                const increments v = teno5_increments(NO_TEST, ago5->jump.v, ago4->jump.v, ago3->jump.v,
                    ago2->jump.v, ago1->jump.v);
                const primitive L = left_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.left, downstream.left, ago1->rho.left, v.left, ago1->w.left));
                kept[i - 1 - first].L = L;
                const primitive R = right_state(g, U, i - 1, V(0.5),
                    from_waves(ago1->f, ago1->upstream.right, downstream.right, ago1->rho.right, v.right, ago1->w.right));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const vec root = vsqrt(density(L) * density(R));
                const roe weights = roe_of(g, L, R, root);
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
                now->f = f;
                const increments rho = teno5_increments(NO_TEST, rho_wave(f, ago4->jump),
                    rho_wave(f, ago3->jump), rho_wave(f, ago2->jump), rho_wave(f, ago1->jump),
                    rho_wave(f, jump));
                now->rho = rho;
                const increments w = teno5_increments(NO_TEST, ago4->jump.w, ago3->jump.w, ago2->jump.w,
                    ago1->jump.w, jump.w);
                now->w = w;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                kept[i - 1 - first].impedanceR = impedanceR;
                const increments upstream = teno5_increments(NO_TEST, w_minus(f, ago4->jump),
                    w_minus(f, ago3->jump), w_minus(f, ago2->jump), w_minus(f, ago1->jump),
                    w_minus(f, jump));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(density(L) * moduli.L);
                kept[i - 1 - first].impedanceL = impedanceL;
                const einfeldt mean = einfeldt_of(L, R, weights, moduli);
                kept[i - 1 - first].mean = mean;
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
            struct iteration {
                pair swept;
                vec contact;
            } *now = args->workspace;
            _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1;
            for (int64_t i = first; i < end + 2; i += 1) {
                const pair swept = outer_waves(kept[i - 1 - first].L, kept[i - 1 - first].R,
                    kept[i - 1 - first].mean, kept[i - 1 - first].impedanceL,
                    kept[i - 1 - first].impedanceR);
                now->swept = swept;
                const vec contact = contact_speed(g, kept[i - 1 - first].L, kept[i - 1 - first].R,
                    swept);
                now->contact = contact;
                const upwind side = upwind_of(g, kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->swept, ago1->contact);
                const flux solution = hllc_flux(g, side);
                write_flux(target, at_least(i - 2, first), solution);
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
        }
    }
}

void KERNEL(convect_hybrid_plus_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    struct {
        primitive L;
        primitive R;
        vec impedanceL;
        einfeldt mean;
        vec impedanceR;
        flux curved;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                eigenvectors f;
                primitive jump;
                primitive bend;
                vec calm;
                increments upstream;
                increments rho;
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
            for (int64_t i = first; i < end + 1; i += 1) {
                const vec calm = flattening(g, sensed, U, i);
                now->calm = calm;
                const increments downstream = hybrid_increments(NO_TEST, w_plus(ago1->f, ago4->jump),
                    w_plus(ago1->f, ago3->jump), w_plus(ago1->f, ago2->jump),
                    w_plus(ago1->f, cells_at(slopes, i - 1).L),
                    w_plus(ago1->f, cells_at(slopes, i - 1).R), w_plus(ago1->f, ago4->bend),
                    w_plus(ago1->f, ago3->bend), w_plus(ago1->f, ago2->bend),
                    w_plus(ago1->f, ago1->bend));
                const medium sound = medium_of(g, twice_the_mean(cells_at(U, i)));
                look_ahead(ahead, i, 5);
                const increments v = hybrid_increments(NO_TEST, ago4->jump.v, ago3->jump.v, ago2->jump.v,
                    cells_at(slopes, i - 1).L.v, cells_at(slopes, i - 1).R.v, ago4->bend.v, ago3->bend.v,
                    ago2->bend.v, ago1->bend.v);
                const primitive L = flattened(sensed, i - 1, ago1->calm, cells_at(U, i - 1).L,
                    left_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(ago1->f, ago1->upstream.left, downstream.left, ago1->rho.left, v.left, ago1->w.left), linear_left(cells_at(slopes, i - 1), ago3->bend, ago2->bend))));
                kept[i - 1 - first].L = L;
                const primitive R = flattened(sensed, i - 1, ago1->calm, cells_at(U, i - 1).R,
                    right_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(ago1->f, ago1->upstream.right, downstream.right, ago1->rho.right, v.right, ago1->w.right), linear_right(cells_at(slopes, i - 1), ago3->bend, ago2->bend))));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 2);
                now->jump = jump;
                const vec inverse = V(1) / sound.divisor;
                const vec root = vsqrt(density(L) * density(R));
                const roe weights = roe_of(g, L, R, root);
                const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
                now->bend = bend;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                const eigenvectors f = high_mach_scaled(eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse),
                    cells_at(U, i));
                now->f = f;
                const flux curved = curvature_term(g, cells_at(U, i - 1));
                kept[i - 1 - first].curved = curved;
                const vec impedanceR = vsqrt(density(R) * moduli.R);
                kept[i - 1 - first].impedanceR = impedanceR;
                const increments upstream = hybrid_increments(NO_TEST, w_minus(f, ago3->jump),
                    w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
                    w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
                    w_minus(f, ago1->bend), w_minus(f, bend));
                now->upstream = upstream;
                const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i - 1], V(0)), density(L) * moduli.L, vmax(density(L), density(R)) * vmax(moduli.L, moduli.R)));
                kept[i - 1 - first].impedanceL = impedanceL;
                const einfeldt mean = einfeldt_of(L, R, weights, moduli);
                kept[i - 1 - first].mean = mean;
                const increments w = hybrid_increments(NO_TEST, ago3->jump.w, ago2->jump.w, ago1->jump.w,
                    cells_at(slopes, i).L.w, cells_at(slopes, i).R.w, ago3->bend.w, ago2->bend.w,
                    ago1->bend.w, bend.w);
                now->w = w;
                const increments rho = hybrid_increments(NO_TEST, rho_wave(f, ago3->jump),
                    rho_wave(f, ago2->jump), rho_wave(f, ago1->jump), rho_wave(f, cells_at(slopes, i).L),
                    rho_wave(f, cells_at(slopes, i).R), rho_wave(f, ago3->bend), rho_wave(f, ago2->bend),
                    rho_wave(f, ago1->bend), rho_wave(f, bend));
                now->rho = rho;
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
                pair swept;
                vec contact;
            } *now = args->workspace;
            _Static_assert(3 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1, *ago2 = now + 2;
            for (int64_t i = first; i < end + 2; i += 1) {
                const vec contact = contact_speed(g, kept[i - 1 - first].L, kept[i - 1 - first].R,
                    ago1->swept);
                now->contact = contact;
                const upwind side = upwind_of(g, kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago2->swept, ago1->contact);
                const pair swept = smooth_or_einfeldt(sensed.limiter_switch[i], kept[i - first].L,
                    kept[i - first].R, kept[i - first].impedanceL,
                    outer_waves(kept[i - first].L, kept[i - first].R, kept[i - first].mean, kept[i - first].impedanceL, kept[i - first].impedanceR));
                now->swept = swept;
                const flux upwinded = hllc_flux(g, side);
                const flux solution = flux_less(toward_hll(g, sensed, i - 2, kept[i - 2 - first].L, kept[i - 2 - first].R, ago2->swept, upwinded),
                    kept[i - 2 - first].curved);
                write_flux(target, at_least(i - 2, first), solution);
                struct iteration *const oldest = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
    }
}

void KERNEL(convect_smooth_plus_one_gas_3d)(const ml_args *args, const ml_call *call) {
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
        flux curved;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                primitive bend;
                vec impedance;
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
                const flux curved = curvature_term(g, cells_at(U, i));
                kept[i - first].curved = curved;
                const primitive L = left_state(g, U, i - 1, sensed.limiter_switch[i - 1],
                    linear_left(cells_at(slopes, i - 1), ago2->bend, ago1->bend));
                kept[i - 1 - first].L = L;
                const pair swept = smooth_waves(kept[i - 2 - first].L, kept[i - 2 - first].R,
                    ago1->impedance);
                kept[i - 2 - first].swept = swept;
                const primitive R = right_state(g, U, i - 1, sensed.limiter_switch[i - 1],
                    linear_right(cells_at(slopes, i - 1), ago2->bend, ago1->bend));
                kept[i - 1 - first].R = R;
                const primitive jump = jump_at(U, i + 1);
                now->jump = jump;
                const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
                now->bend = bend;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                const vec impedance = vsqrt(vmax(density(L), density(R)) * vmax(moduli.L, moduli.R));
                now->impedance = impedance;
                struct iteration *const oldest = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
        {
            struct iteration {
                vec contact;
            } *now = args->workspace;
            _Static_assert(4 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3;
            for (int64_t i = first; i < end + 3; i += 1) {
                const upwind side = upwind_of(g, kept[i - 3 - first].L, kept[i - 3 - first].R,
                    kept[i - 3 - first].swept, ago3->contact);
                const vec contact = contact_speed(g, kept[i - first].L, kept[i - first].R,
                    kept[i - first].swept);
                now->contact = contact;
                const flux upwinded = hllc_flux(g, side);
                const flux solution = flux_less(upwinded, kept[i - 3 - first].curved);
                write_flux(target, at_least(i - 3, first), solution);
                look_ahead(ahead, i, 5);
                struct iteration *const oldest = ago3;
                ago3 = ago2;
                ago2 = ago1;
                ago1 = now;
                now = oldest;
            }
        }
    }
}
