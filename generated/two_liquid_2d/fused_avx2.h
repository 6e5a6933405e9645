/* Generated from templates/face_kernels/fused.j2. Do not edit. */
/* Face states and fluxes in one kernel, software-pipelined by the schedules for
 * avx2. unfused.h has the same work in readable order. */
#include "faces.h"

void KERNEL(convect_mp_two_liquid_2d)(const ml_args *args, const ml_call *call) {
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
        acoustics cell;
        eigenvectors f;
        increments upstream;
        increments downstream;
        increments rho1;
        increments rho2;
        increments v;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 4; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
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
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        const increments a1 = mp_increments(FLAT, ago4->jump.a1, ago3->jump.a1, ago2->jump.a1,
            cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1, ago4->bend.a1,
            ago3->bend.a1, ago2->bend.a1, ago1->bend.a1);
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            cell);
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.left, ago1->downstream.left, ago1->rho1.left, ago1->rho2.left, ago1->v.left, a1.left));
        const vec inverse = V(1) / sound.divisor;
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(ago1->f, ago1->upstream.right, ago1->downstream.right, ago1->rho1.right, ago1->rho2.right, ago1->v.right, a1.right));
        const eigenvectors f = eigenvectors_of(twice_the_mean(cells_at(U, i)), sound, inverse);
        now->f = f;
        const vec root = vsqrt(density(L) * density(R));
        const primitive jump = jump_at(U, i + 2);
        now->jump = jump;
        const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
        const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i + 1);
        now->bend = bend;
        const vec impedanceL = vsqrt(vmax(density(L) * moduli.L, ago3->cell.Z2));
        look_ahead(ahead, i, 6);
        const roe weights = roe_of(g, L, R, root);
        const einfeldt mean = einfeldt_of(L, R, weights, moduli);
        const increments downstream = mp_increments(NO_TEST, w_plus(f, ago3->jump),
            w_plus(f, ago2->jump), w_plus(f, ago1->jump), w_plus(f, cells_at(slopes, i).L),
            w_plus(f, cells_at(slopes, i).R), w_plus(f, ago3->bend), w_plus(f, ago2->bend),
            w_plus(f, ago1->bend), w_plus(f, bend));
        now->downstream = downstream;
        const increments upstream = mp_increments(NO_TEST, w_minus(f, ago3->jump),
            w_minus(f, ago2->jump), w_minus(f, ago1->jump), w_minus(f, cells_at(slopes, i).L),
            w_minus(f, cells_at(slopes, i).R), w_minus(f, ago3->bend), w_minus(f, ago2->bend),
            w_minus(f, ago1->bend), w_minus(f, bend));
        now->upstream = upstream;
        const vec impedanceR = vsqrt(vmax(density(R) * moduli.R, ago2->cell.Z2));
        const pair swept = outer_waves(L, R, mean, impedanceL, impedanceR);
        const increments rho1 = mp_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i).L), rho1_wave(f, cells_at(slopes, i).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, bend));
        now->rho1 = rho1;
        const vec contact = contact_speed(g, L, R, swept);
        const increments rho2 = mp_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i).L), rho2_wave(f, cells_at(slopes, i).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, bend));
        now->rho2 = rho2;
        const upwind side = upwind_of(g, L, R, swept, contact);
        const increments v = mp_increments(NO_TEST, ago3->jump.v, ago2->jump.v, ago1->jump.v,
            cells_at(slopes, i).L.v, cells_at(slopes, i).R.v, ago3->bend.v, ago2->bend.v,
            ago1->bend.v, bend.v);
        now->v = v;
        const flux solution = hllc_flux(g, side);
        write_flux(target, at_least(i - 1, first), solution);
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_hybrid_plus_two_liquid_2d)(const ml_args *args, const ml_call *call) {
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
        acoustics cell;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 3; i < first; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
    for (int64_t i = first; i < end + 4; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        FENCE();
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
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            now->cell);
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
        const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i - 2], V(0)), vmax(density(ago1->L) * moduli.L, ago4->cell.Z2), vmax(vmax(density(ago1->L), density(ago1->R)) * vmax(moduli.L, moduli.R), vmax(ago4->cell.Z2, ago3->cell.Z2))));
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
        const vec impedanceR = vsqrt(vmax(density(ago1->R) * moduli.R, ago3->cell.Z2));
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
        struct iteration *const oldest = ago4;
        ago4 = ago3;
        ago3 = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}

void KERNEL(convect_smooth_plus_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *slopes = args->gradients, *input = call->input;
    vec *target = call->target;
    const ml_lookahead *ahead = call->ahead;
    const sensor_rows sensed = sensor_rows_of(args);
    (void)U, (void)slopes, (void)input, (void)target, (void)ahead, (void)sensed;
    struct {
        upwind side;
    } room[BATCH + 2 * BATCH_MARGIN], *kept = room + BATCH_MARGIN;
    for (int64_t first = call->first; first < call->end; first += BATCH) {
        const int64_t end = first + BATCH < call->end ? first + BATCH : call->end;
        {
            struct iteration {
                primitive jump;
                primitive L;
                primitive R;
                pair swept;
                primitive bend;
                acoustics cell;
            } *now = args->workspace;
            _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1;
            for (int64_t i = first - 2; i < first; i += 1) {
                const acoustics cell = acoustics_of(g, read_primitive(U, i));
                now->cell = cell;
                const primitive jump = jump_at(U, i + 1);
                now->jump = jump;
                const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
                now->bend = bend;
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
            for (int64_t i = first; i < end + 1; i += 1) {
                const acoustics cell = acoustics_of(g, read_primitive(U, i));
                now->cell = cell;
                const primitive jump = jump_at(U, i + 1);
                now->jump = jump;
                const primitive bend = gradient_curvature(ago1->jump, jump, slopes, i);
                now->bend = bend;
                const vec contact = contact_speed(g, ago1->L, ago1->R, ago1->swept);
                const primitive L = left_state(g, U, i, sensed.limiter_switch[i],
                    linear_left(cells_at(slopes, i), ago1->bend, bend));
                now->L = L;
                const primitive R = right_state(g, U, i, sensed.limiter_switch[i],
                    linear_right(cells_at(slopes, i), ago1->bend, bend));
                now->R = R;
                const pair moduli = (pair){bulk_modulus(g, L), bulk_modulus(g, R)};
                look_ahead(ahead, i, 6);
                const upwind side = upwind_of(g, ago1->L, ago1->R, ago1->swept, contact);
                kept[i - 1 - first].side = side;
                const vec impedance = vsqrt(vmax(vmax(density(L), density(R)) * vmax(moduli.L, moduli.R), vmax(ago1->cell.Z2, cell.Z2)));
                const pair swept = smooth_waves(L, R, impedance);
                now->swept = swept;
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
        }
        {
            struct iteration {
                flux solution;
            } *now = args->workspace;
            _Static_assert(2 * sizeof *now <= ROW * sizeof(vec), "workspace");
            struct iteration *ago1 = now + 1;
            for (int64_t i = first; i < end + 1; i += 1) {
                const flux upwinded = hllc_flux(g, kept[i - first].side);
                write_flux(target, at_least(i - 1, first), ago1->solution);
                const flux curved = curvature_term(g, cells_at(U, i));
                const flux solution = flux_less(upwinded, curved);
                now->solution = solution;
                struct iteration *const oldest = ago1;
                ago1 = now;
                now = oldest;
            }
        }
    }
}
