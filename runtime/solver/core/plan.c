#include "solver/core/plan.h"

#include "base/error.h"
#include "kernels/describe.h"

#include <string.h>

static machlane_status refuse_isa(const char *isa, machlane_error *error) {
    bool built = false;
    for (const ml_backend *const *backend = ml_backends; *backend; backend++)
        built |= strcmp((*backend)->isa, isa) == 0;
    char runnable[256];
    ml_describe_isas(runnable, sizeof runnable, true);
    return ml_fail(error, MACHLANE_BAD_INPUT, "%s the ISA '%s'; choose from: auto %s",
                   built ? "this CPU lacks" : "this build has no kernels for", isa, runnable);
}

machlane_status ml_variant_default(const ml_model *model, const char *isa, ml_variant *variant,
                                   machlane_error *error) {
    const ml_backend *any = ml_backend_find(NULL, model->real_bytes);
    if (!any)
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "this build has no kernels that this CPU runs in %s precision; its manifest "
                       "left them out",
                       model->real_bytes == sizeof(float) ? "single" : "double");
    variant->backend = ml_backend_find(isa, model->real_bytes);
    if (isa && !variant->backend)
        return refuse_isa(isa, error);
    for (int knob = 0; knob < ML_KNOBS; knob++)
        variant->knobs[knob] = ml_knobs[knob].values[0];
    return MACHLANE_OK;
}

typedef struct finder {
    const ml_variant *variant;
    const char *variables;
} finder;

static ml_kernel_function *find(finder in, const char *operation, const char *tag) {
    if (!tag)
        return NULL;
    const ml_kernel *kernel =
        ml_kernel_find(in.variant->backend, operation, tag, in.variables, in.variant->knobs);
    return kernel ? kernel->run : NULL;
}

static ml_differentiator differentiator(finder in, const ml_gradient_stencil *stencil) {
    const char *name = stencil ? stencil->name : NULL;
    return (ml_differentiator){stencil,
                               find(in, "gradient", name),
                               find(in, "gradient_pair", name),
                               find(in, "carry", name),
                               find(in, "cut_gradient", name),
                               find(in, "cut_carry", name)};
}

static ml_face_kernels face_kernels(finder in, const char *reconstruction, const char *flux,
                                    const char *fused) {
    return (ml_face_kernels){find(in, "reconstruct", reconstruction), find(in, "riemann", flux),
                             find(in, "convect", in.variant->knobs[ML_FUSED] ? fused : NULL)};
}

/* A run that can take only the first integrator keeps the bits that it had when there was no other,
 * and so the slower form of the power law. */
static const char *law_of(const ml_case *description) {
    const ml_time_control *time = &description->time;
    const bool keeps_bits = time->integrators == ml_integrators && time->integrator_count == 1;
    if (description->transport.law == ML_POWER_LAW && keeps_bits)
        return "power";
    if (description->transport.law == ML_POWER_LAW)
        return description->transport.exponent == 1 ? "linear" : "power_fast";
    return description->transport.law == ML_SUTHERLAND ? "sutherland" : "constant";
}

ml_plan ml_plan_of(const ml_case *description, const ml_model *model, const ml_variant *variant) {
    static const char *const axes[] = {"x", "y", "z"};
    const finder in = {variant, model->set->name};
    const ml_convective_scheme *scheme = description->convective;
    const ml_viscous_scheme *viscous = description->viscous;
    const char *if_hybrid = scheme->smooth ? "" : NULL;
    const char *if_bodies = model->has_bodies ? "" : NULL;
    const char *if_radial = ml_grid_radial_power(&description->grid) ? "" : NULL;
    const char *if_cavitating = model->physics.cavitates ? "" : NULL;
    const bool balances = ml_is_well_balanced(description);
    ml_plan plan = {
        .variant = *variant,
        .load_packed = find(in, "load", "yz"),
        .store_packed = find(in, "store", "yz"),
        .extend = find(in, "extend", ""),
        .open = find(in, "open", ""),
        .weigh = find(in, "weigh", balances ? "balanced" : ""),
        .accelerate = find(in, "accelerate", ""),
        .supply = find(in, "supply", ""),
        .relax = find(in, "relax", ""),
        .spread = find(in, "spread", if_radial),
        .hoop = find(in, "hoop", viscous ? if_radial : NULL),
        .band_state = find(in, "band_state", if_bodies),
        .band_convect = find(in, "band_convect", if_bodies),
        .band_wall = find(in, "band_wall", if_bodies),
        .band_diffuse = find(in, "band_diffuse", if_bodies),
        .balance = find(in, "balance", balances ? "" : NULL),
        .conserve = find(in, "conserve", ""),
        .cut_off = find(in, "cut_off", if_cavitating),
        .cavitate = find(in, "cavitate", if_cavitating),
        .inspect = find(in, "inspect", ""),
        .thermal = find(in, "thermal", viscous ? law_of(description) : NULL),
        .rate = find(in, "rate", ""),
        .faces = face_kernels(in, scheme->reconstruction, scheme->flux, scheme->fused),
        .smooth_faces = face_kernels(in, scheme->smooth, scheme->smooth, scheme->smooth),
        .fallback = find(in, "fallback", ""),
        .diffuse = find(in, "diffuse", viscous ? viscous->normal_derivative : NULL),
        .diffuse_at_walls = find(in, "diffuse", viscous ? viscous->at_walls : NULL),
        .screen = find(in, "screen", if_hybrid),
        .sense = find(in, "sense", if_hybrid),
        .confirm = find(in, "confirm", if_hybrid),
        .classify = find(in, "classify", if_hybrid),
        .skips_uniform_flow = scheme->is_limited && variant->knobs[ML_SKIP],
        .convective = differentiator(in, model->convective_stencil),
        .viscous = differentiator(in, model->viscous_stencil),
        .output = differentiator(in, model->output_stencil),
    };
    const ml_rows *rows = &model->rows;
    plan.shares_gradients =
        viscous && variant->knobs[ML_SHARE] && model->viscous_stencil == model->convective_stencil;
    plan.velocity_gradients =
        plan.shares_gradients ? rows->gradients + rows->velocity : rows->velocity_gradients;
    for (int axis = 0; axis < 3; axis++) {
        plan.load[axis] = axis == 0 ? find(in, "load", "x") : plan.load_packed;
        plan.store[axis] = axis == 0 ? find(in, "store", "x") : plan.store_packed;
        plan.gather[axis] = find(in, "gather", axes[axis]);
        plan.gather_velocity[axis] = find(in, "gather_velocity", axes[axis]);
        plan.gather_pressure[axis] = find(in, "gather_pressure", axes[axis]);
        plan.deposit[axis] = find(in, "deposit", axes[axis]);
        plan.coast[axis] = find(in, "coast", axes[axis]);
    }
    return plan;
}
