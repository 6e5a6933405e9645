/* The floating-point mode of the kernels, and its return to the caller's. */
#include "kernels/float_mode.h"
#include "testing.h"

#include <fenv.h>
#include <float.h>

typedef struct behaviour {
    int rounds_up, keeps_subnormals;
} behaviour;

static behaviour observe(void) {
    static volatile double one = 1, smallest = DBL_MIN, result;
    behaviour seen;
    result = one + smallest;
    seen.rounds_up = result > 1;
    result = smallest / 4;
    seen.keeps_subnormals = result != 0;
    return seen;
}

static void test_the_mode_is_set_and_then_restored(void **context) {
    (void)context;
    assert_int_equal(fesetround(FE_UPWARD), 0);
    const ml_float_mode saved = ml_float_mode_enter();
    const behaviour inside = observe();
    ml_float_mode_restore(saved);
    const behaviour after = observe();
    assert_int_equal(fesetround(FE_TONEAREST), 0);
    assert_false(inside.rounds_up || inside.keeps_subnormals);
    assert_true(after.rounds_up && after.keeps_subnormals);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(test_the_mode_is_set_and_then_restored)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
