#include "rows.hpp"

#include <cmath>
#include <cstring>
#include <map>

namespace {

// Rows: Primitives, Gradients, Left, Right, Fluxes, Thermal, Velocity gradients,
// Heat's gradient, X for the cross gradients, Marks, Source, and D for the target.
// Fields: state, initial and result. Giving a kernel only what it uses keeps its copies small.
std::string parts_of(const std::string &operation) {
    static const std::map<std::string, std::string> known = {
        {"load", "sD"},     {"store", "Sr"},       {"extend", "SD"},    {"carry", "SD"},
        {"gradient", "SD"}, {"gather", "sP"},      {"conserve", "P"},   {"thermal", "PT"},
        {"rate", "PT"},     {"fallback", "PMLR"},  {"riemann", "LRF"},  {"reconstruct", "PGLR"},
        {"convect", "PGF"}, {"diffuse", "PTVHXF"}, {"deposit", "FPsir"}};
    const auto found = known.find(operation);
    return found == known.end() ? "PGLRFTVHXMSDsir" : found->second;
}

bool is_field(char letter) {
    return letter >= 'a';
}

} // namespace

Rows::Rows(const ml_kernel &of, int64_t length)
    : kernel(of), backend(*of.backend), cells(length),
      margin(of.variables[0] ? int64_t{ML_RIM_CELLS} : int64_t{ML_MARGIN_CELLS}) {
    if (kernel.variables[0]) {
        gases = kernel.variables[0] == 't' ? 2 : 1;
        dimensions = kernel.variables[std::strlen("one_gas_")] - '0';
        variables = 2 * gases + dimensions;
    }
    for (const char letter : parts_of(kernel.operation)) {
        parts.push_back({letter, rows_of(letter), total_bytes});
        total_bytes += (part_bytes(parts.back()) / ML_BLOCK_BYTES + 1) * ML_BLOCK_BYTES;
    }
}

int Rows::rows_of(char letter) const {
    const std::map<char, int> special = {{'F', variables + gases - 1},
                                         {'T', 2},
                                         {'V', dimensions},
                                         {'X', 2 * dimensions - 2},
                                         {'H', 1},
                                         {'M', 1},
                                         {'S', 1},
                                         {'D', 1}};
    return special.count(letter) ? std::max(1, special.at(letter)) : variables;
}

int64_t Rows::part_bytes(const Part &part) const {
    const int64_t end = cells + (is_field(part.letter) ? int64_t{ML_BLOCK_BYTES} : margin);
    return (index(part, part.rows - 1, end, backend.lanes - 1) + 1) * backend.real_bytes;
}

// An odd number of blocks a line keeps the lines out of each other's cache sets.
ml_span Rows::span(const Part &part, char *memory) const {
    const int64_t block = ML_BLOCK_BYTES / backend.real_bytes, step = variables * block;
    const int64_t blocks = (cells + block - 1) / block;
    return {memory ? memory + part.offset : nullptr, step, (blocks | 1) * step};
}

int64_t Rows::index(const Part &part, int row, int64_t cell, int lane) const {
    if (!is_field(part.letter))
        return (int64_t{row} * ML_ROW_CELLS + margin + cell) * backend.lanes + lane;
    const int64_t block = ML_BLOCK_BYTES / backend.real_bytes;
    const ml_span field = span(part, nullptr);
    if (std::strcmp(kernel.recipe, "x") != 0)
        return cell * field.step + row * block + lane;
    return lane * field.lane_step + cell / block * field.step + row * block + cell % block;
}

// Waves, and a shock that crosses the lines obliquely.
double Rows::primitive(int row, int64_t cell, int lane) const {
    const double wave = std::sin(0.15 * static_cast<double>(cell) + 0.1 * lane + row);
    const double jump = cell % 128 > 7 + lane / 2 && cell % 128 < 90 ? 2 : 1;
    const bool is_velocity = row >= gases && row < gases + dimensions;
    if (row > gases + dimensions)
        return 0.5 + 0.4 * wave;
    return is_velocity ? 0.3 * jump * wave : jump * (1 + 0.2 * wave);
}

double Rows::value(char letter, int row, int64_t cell, int lane) const {
    const auto at = [&](int offset) { return primitive(row, cell + offset, lane); };
    if (std::strchr("GVHX", letter))
        return (at(1) - at(-1)) / 2;
    if (letter == 'M')
        return (cell + lane) % 64 == 0;
    if (letter == 'T')
        return 1 + 0.1 * at(0);
    // Three times the pressure serves as a total energy.
    return is_field(letter) && row == gases + dimensions ? 3 * at(0) : at(letter == 'L' ? -1 : 0);
}

void Rows::fill(char *memory) const {
    std::memset(memory, 0, static_cast<size_t>(total_bytes));
    for (const Part &part : parts) {
        const int64_t rim = is_field(part.letter) ? 0 : margin;
        for (int row = 0; row < part.rows; row++)
            for (int64_t cell = -rim; cell < cells + rim; cell++)
                for (int lane = 0; lane < backend.lanes; lane++)
                    put_real(backend, memory + part.offset, index(part, row, cell, lane),
                             value(part.letter, row, cell, lane));
    }
}

void Rows::point(ml_args &args, const Part &part, char *memory) const {
    const std::map<char, ml_span *> fields = {
        {'s', &args.state}, {'i', &args.initial}, {'r', &args.result}};
    const std::map<char, void **> rows = {{'P', &args.primitives},
                                          {'G', &args.gradients},

                                          {'L', &args.left},
                                          {'R', &args.right},
                                          {'F', &args.fluxes},
                                          {'T', &args.thermal},
                                          {'V', &args.velocity_gradients},
                                          {'H', &args.temperature_gradient},
                                          {'X', &args.cross_gradients},
                                          {'M', &args.marks},
                                          {'D', &args.target}};
    char *origin = memory + part.offset + index(part, 0, 0, 0) * backend.real_bytes;
    if (is_field(part.letter))
        *fields.at(part.letter) = span(part, memory);
    else if (part.letter == 'S')
        args.source = args.carries[0] = args.carries[1] = args.offset = args.mirror = args.last =
            origin;
    else
        *rows.at(part.letter) = origin;
}

ml_args Rows::arguments(char *memory) const {
    ml_args args{};
    args.end = cells;
    args.lanes = backend.lanes;
    args.physics = {{1.4, 1.667}, 1, 1e-3, 0.72, 1, 0.4, 0.76};
    for (double &inverse : args.inverse_spacing)
        inverse = 1;
    args.dt = 1e-3;
    args.weight = 0.25;
    args.outward = 1;
    for (const Part &part : parts)
        point(args, part, memory);
    return args;
}
