#include "case/formula.h"

#include <math.h>
#include <muParserDLL.h>
#include <sleef.h>
#include <stddef.h>

enum { LARGEST_MULTIPLIED_POWER = 16 };
enum { OR_PRECEDENCE = 1, AND_PRECEDENCE = 2, POWER_PRECEDENCE = 7 }; /* on muParser's scale */

static double both(double a, double b) {
    return a != 0 && b != 0;
}

static double either(double a, double b) {
    return a != 0 || b != 0;
}

static double power(double base, double exponent) {
    if (exponent == 0.5)
        return sqrt(base);
    if (!(fabs(exponent) <= LARGEST_MULTIPLIED_POWER) || exponent != (int)exponent)
        return Sleef_cinz_powd1_u10purec(base, exponent);
    double product = 1;
    for (int factors = (int)fabs(exponent); factors > 0; factors--)
        product *= base;
    return exponent < 0 ? 1 / product : product;
}

/* Unlike fmin and fmax these pass a NaN on, so that it is reported. */
static double minimum(const double *values, int count) {
    double least = values[0];
    for (int i = 1; i < count; i++)
        if (values[i] < least || isnan(values[i]))
            least = values[i];
    return least;
}

static double maximum(const double *values, int count) {
    double greatest = values[0];
    for (int i = 1; i < count; i++)
        if (values[i] > greatest || isnan(values[i]))
            greatest = values[i];
    return greatest;
}

static double sign(double value) {
    return isnan(value) ? value : (value > 0) - (value < 0);
}

/* Has the sign of the divisor, so that a pattern repeats across zero. */
static double modulo(double value, double divisor) {
    const double rest = fmod(value, divisor);
    return rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
}

/* The C library supplies only functions whose result IEEE 754 fixes. */
const ml_function ml_functions[] = {
    {"sin", .of_one = Sleef_cinz_sind1_u10purec},
    {"cos", .of_one = Sleef_cinz_cosd1_u10purec},
    {"tan", .of_one = Sleef_cinz_tand1_u10purec},
    {"asin", .of_one = Sleef_cinz_asind1_u10purec},
    {"acos", .of_one = Sleef_cinz_acosd1_u10purec},
    {"atan", .of_one = Sleef_cinz_atand1_u10purec},
    {"atan2", .of_two = Sleef_cinz_atan2d1_u10purec},
    {"sinh", .of_one = Sleef_cinz_sinhd1_u10purec},
    {"cosh", .of_one = Sleef_cinz_coshd1_u10purec},
    {"tanh", .of_one = Sleef_cinz_tanhd1_u10purec},
    {"exp", .of_one = Sleef_cinz_expd1_u10purec},
    {"log", .of_one = Sleef_cinz_logd1_u10purec},
    {"log10", .of_one = Sleef_cinz_log10d1_u10purec},
    {"erf", .of_one = Sleef_cinz_erfd1_u10purec},
    {"erfc", .of_one = Sleef_cinz_erfcd1_u15purec},
    {"pow", .of_two = power},
    {"sqrt", .of_one = sqrt},
    {"abs", .of_one = fabs},
    {"floor", .of_one = floor},
    {"ceil", .of_one = ceil},
    {"round", .of_one = round},
    {"sign", .of_one = sign},
    {"mod", .of_two = modulo},
    {"min", .of_many = minimum},
    {"max", .of_many = maximum},
    {NULL, .of_one = NULL},
};

ml_formula *ml_formula_create(const char *text, ml_slot_reader read_slot, void *context) {
    muParserHandle_t parser = mupCreate(muBASETYPE_FLOAT);
    if (!parser)
        return NULL;
    mupClearFun(parser);
    mupClearConst(parser);
    for (const ml_function *function = ml_functions; function->name; function++) {
        if (function->of_one)
            mupDefineFun1(parser, function->name, function->of_one, true);
        else if (function->of_two)
            mupDefineFun2(parser, function->name, function->of_two, true);
        else
            mupDefineMultFun(parser, function->name, function->of_many, true);
    }
    mupDefineOprt(parser, ML_FORMULA_POWER, power, POWER_PRECEDENCE, muOPRT_ASCT_RIGHT, true);
    mupDefineOprt(parser, ML_FORMULA_AND, both, AND_PRECEDENCE, muOPRT_ASCT_LEFT, true);
    mupDefineOprt(parser, ML_FORMULA_OR, either, OR_PRECEDENCE, muOPRT_ASCT_LEFT, true);
    if (read_slot)
        mupDefineFunUserData1(parser, ML_FORMULA_SLOT, read_slot, context, false);
    mupSetExpr(parser, text);
    return parser;
}

void ml_formula_free(ml_formula *formula) {
    if (formula)
        mupRelease(formula);
}

double ml_formula_evaluate(ml_formula *formula) {
    return mupEval(formula);
}

bool ml_formula_failed(ml_formula *formula) {
    return mupError(formula);
}
