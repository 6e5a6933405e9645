/* Generated from templates/face_kernels/fused.j2. Do not edit. */
/* Face states and fluxes in one kernel, software-pipelined by the schedules for
 * 32_registers. unfused.h has the same work in readable order. */
#include "faces.h"

void KERNEL(convect_mp_two_liquid_1d)(const ml_args *args, const ml_call *call) {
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
        acoustics cell;
        primitive bend;
    } *now = args->workspace;
    _Static_assert(5 * sizeof *now <= ROW * sizeof(vec), "workspace");
    struct iteration *ago1 = now + 1, *ago2 = now + 2, *ago3 = now + 3, *ago4 = now + 4;
    for (int64_t i = first - 3; i < first; i += 1) {
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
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
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const vec impedanceL = vsqrt(vmax(density(ago1->L) * moduli.L, ago4->cell.Z2));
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
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            now->cell);
        now->sound = sound;
        FENCE();
        const increments rho1 = mp_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i - 1).L), rho1_wave(f, cells_at(slopes, i - 1).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, now->bend));
        FENCE();
        const flux solution = hllc_flux(g, side);
        FENCE();
        const vec impedanceR = vsqrt(vmax(density(ago1->R) * moduli.R, ago3->cell.Z2));
        FENCE();
        const increments rho2 = mp_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i - 1).L), rho2_wave(f, cells_at(slopes, i - 1).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, now->bend));
        FENCE();
        const increments a1 = mp_increments(FLAT, ago3->jump.a1, ago2->jump.a1, ago1->jump.a1,
            cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1, ago3->bend.a1,
            ago2->bend.a1, ago1->bend.a1, now->bend.a1);
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        const vec inverse = V(1) / now->sound.divisor;
        now->inverse = inverse;
        FENCE();
        const primitive L = left_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const pair swept = outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR);
        now->swept = swept;
        FENCE();
        const primitive R = right_state(g, U, i - 1, V(0.5),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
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

void KERNEL(convect_hybrid_plus_two_liquid_1d)(const ml_args *args, const ml_call *call) {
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
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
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
        const acoustics cell = acoustics_of(g, read_primitive(U, i + 1));
        now->cell = cell;
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const vec contact = contact_speed(g, ago2->L, ago2->R, ago1->swept);
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const vec impedanceL = vsqrt(vselect(vless(sensed.limiter_switch[i - 2], V(0)), vmax(density(ago1->L) * moduli.L, ago4->cell.Z2), vmax(vmax(density(ago1->L), density(ago1->R)) * vmax(moduli.L, moduli.R), vmax(ago4->cell.Z2, ago3->cell.Z2))));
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
        const medium sound = medium_between(cells_at(U, i), ago3->cell, ago2->cell, ago1->cell,
            now->cell);
        now->sound = sound;
        FENCE();
        const increments rho1 = hybrid_increments(FLAT, rho1_wave(f, ago3->jump),
            rho1_wave(f, ago2->jump), rho1_wave(f, ago1->jump),
            rho1_wave(f, cells_at(slopes, i - 1).L), rho1_wave(f, cells_at(slopes, i - 1).R),
            rho1_wave(f, ago3->bend), rho1_wave(f, ago2->bend), rho1_wave(f, ago1->bend),
            rho1_wave(f, now->bend));
        FENCE();
        const flux solution = flux_less(upwinded, curved);
        FENCE();
        const increments rho2 = hybrid_increments(FLAT, rho2_wave(f, ago3->jump),
            rho2_wave(f, ago2->jump), rho2_wave(f, ago1->jump),
            rho2_wave(f, cells_at(slopes, i - 1).L), rho2_wave(f, cells_at(slopes, i - 1).R),
            rho2_wave(f, ago3->bend), rho2_wave(f, ago2->bend), rho2_wave(f, ago1->bend),
            rho2_wave(f, now->bend));
        FENCE();
        const vec impedanceR = vsqrt(vmax(density(ago1->R) * moduli.R, ago3->cell.Z2));
        FENCE();
        const increments a1 = hybrid_increments(FLAT, ago3->jump.a1, ago2->jump.a1,
            ago1->jump.a1, cells_at(slopes, i - 1).L.a1, cells_at(slopes, i - 1).R.a1,
            ago3->bend.a1, ago2->bend.a1, ago1->bend.a1, now->bend.a1);
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, contact);
        now->side = side;
        FENCE();
        const einfeldt mean = einfeldt_of(ago1->L, ago1->R, weights, moduli);
        FENCE();
        const vec calm = flattening(g, sensed, U, i - 1);
        FENCE();
        const vec inverse = V(1) / now->sound.divisor;
        now->inverse = inverse;
        FENCE();
        write_flux(target, at_least(i - 4, first), solution);
        FENCE();
        const primitive L = flattened(sensed, i - 1, calm, cells_at(U, i - 1).L,
            left_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left), linear_left(cells_at(slopes, i - 1), ago2->bend, ago1->bend))));
        now->L = L;
        FENCE();
        const pair swept = smooth_or_einfeldt(sensed.limiter_switch[i - 2], ago1->L, ago1->R,
            impedanceL, outer_waves(ago1->L, ago1->R, mean, impedanceL, impedanceR));
        now->swept = swept;
        FENCE();
        const primitive R = flattened(sensed, i - 1, calm, cells_at(U, i - 1).R,
            right_state(g, U, i - 1, vabs(sensed.limiter_switch[i - 1]), limited_or_linear(sensed.limiter_switch[i - 1], from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right), linear_right(cells_at(slopes, i - 1), ago2->bend, ago1->bend))));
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

void KERNEL(convect_smooth_plus_two_liquid_1d)(const ml_args *args, const ml_call *call) {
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
        primitive jump;
        pair swept;
        vec contact;
        acoustics cell;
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
    for (int64_t i = first; i < end + 3; i += 1) {
        const acoustics cell = acoustics_of(g, read_primitive(U, i - 1));
        now->cell = cell;
        FENCE();
        const primitive jump = jump_at(U, i + 1);
        now->jump = jump;
        FENCE();
        const flux upwinded = hllc_flux(g, ago1->side);
        FENCE();
        const pair moduli = (pair){bulk_modulus(g, ago1->L), bulk_modulus(g, ago1->R)};
        FENCE();
        const primitive bend = gradient_curvature(ago1->jump, now->jump, slopes, i);
        now->bend = bend;
        FENCE();
        const flux curved = curvature_term(g, cells_at(U, i - 3));
        FENCE();
        const upwind side = upwind_of(g, ago2->L, ago2->R, ago1->swept, ago1->contact);
        now->side = side;
        FENCE();
        const vec impedance = vsqrt(vmax(vmax(density(ago1->L), density(ago1->R)) * vmax(moduli.L, moduli.R), vmax(ago1->cell.Z2, now->cell.Z2)));
        FENCE();
        look_ahead(ahead, i, 5);
        FENCE();
        const flux solution = flux_less(upwinded, curved);
        FENCE();
        const pair swept = smooth_waves(ago1->L, ago1->R, impedance);
        now->swept = swept;
        FENCE();
        const primitive L = left_state(g, U, i, sensed.limiter_switch[i],
            linear_left(cells_at(slopes, i), ago1->bend, now->bend));
        now->L = L;
        FENCE();
        write_flux(target, at_least(i - 3, first), solution);
        FENCE();
        const vec contact = contact_speed(g, ago1->L, ago1->R, now->swept);
        now->contact = contact;
        FENCE();
        const primitive R = right_state(g, U, i, sensed.limiter_switch[i],
            linear_right(cells_at(slopes, i), ago1->bend, now->bend));
        now->R = R;
        FENCE();
        struct iteration *const oldest = ago2;
        ago2 = ago1;
        ago1 = now;
        now = oldest;
    }
}
