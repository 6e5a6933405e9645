#include "rows.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <map>

namespace {

// Rows: Primitives, Gradients, L for the sides, Fluxes, Thermal, Velocity gradients, Heat's
// gradient, X for the cross gradients, Marks of repair, K for the shocks, W for the limiter switch,
// Y for what a subsonic boundary or a source is given, Source, B for the band's
// groups of rows, D for the target, and U and Q for a pair of sources and of targets.
// Fields: state, initial, result, and b for the imbalance. Giving a kernel only what it uses keeps
// its copies small. The kernel's source and target are the first and the last.
std::string parts_of(const std::string &operation) {
    static const std::map<std::string, std::string> known = {
        {"load", "sD"},          {"store", "Sr"},           {"extend", "SD"},
        {"carry", "SD"},         {"gradient", "SD"},        {"gather", "sP"},
        {"conserve", "P"},       {"thermal", "PT"},         {"rate", "PT"},
        {"fallback", "PML"},     {"riemann", "LPKWF"},      {"reconstruct", "PGKWL"},
        {"convect", "PGKWF"},    {"diffuse", "PTVHXF"},     {"deposit", "FPsirb"},
        {"inspect", "PD"},       {"weigh", "PD"},           {"open", "YP"},
        {"accelerate", "PL"},    {"supply", "YPL"},         {"relax", "YPL"},
        {"coast", "Psirb"},      {"sense", "SPKD"},         {"confirm", "SPK"},
        {"classify", "KPGW"},    {"hoop", "PTVHXF"},        {"spread", "FPTVHXL"},
        {"cut_gradient", "SMD"}, {"cut_carry", "SMD"},      {"band_state", "BPF"},
        {"band_convect", "BF"},  {"band_wall", "BD"},       {"band_diffuse", "BF"},
        {"cut_off", "PD"},       {"cavitate", "SP"},        {"screen", "P"},
        {"gradient_pair", "UQ"}, {"gather_velocity", "sP"}, {"gather_pressure", "sP"},
        {"balance", "PL"}};
    return known.at(operation);
}

bool is_field(char letter) {
    return letter >= 'a';
}

} // namespace

Rows::Rows(const ml_kernel &of, int64_t length) : kernel(of), backend(*of.backend), cells(length) {
    for (const ml_variable_set *set = ml_variable_sets; set->name; set++)
        if (std::strcmp(set->name, kernel.variables) == 0) {
            gases = set->fluid_count;
            dimensions = set->dimensions;
            variables = set->count;
            fluxes = set->flux_count;
        }
    for (const char letter : parts_of(kernel.operation)) {
        if (letter == 'b' && (fluxes < variables + 2 || dimensions == 1))
            continue;
        parts.push_back({letter, rows_of(letter), total_bytes});
        total_bytes += (part_bytes(parts.back()) / ML_BLOCK_BYTES + 1) * ML_BLOCK_BYTES;
    }
}

int Rows::rows_of(char letter) const {
    const std::map<char, int> special = {{'F', fluxes},
                                         {'b', 1},
                                         {'L', 2 * variables},
                                         {'Y', variables + 1},
                                         {'B', 4 * variables + 2},
                                         {'T', 2},
                                         {'U', 2},
                                         {'Q', 2},
                                         {'V', dimensions},
                                         {'X', 2 * dimensions - 2},
                                         {'H', 1},
                                         {'M', 1},
                                         {'W', 1},
                                         {'K', dimensions},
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
    const int64_t block = ML_BLOCK_BYTES / backend.real_bytes, step = part.rows * block;
    const int64_t blocks = (cells + block - 1) / block;
    return {memory ? memory + part.offset : nullptr, step, (blocks | 1) * step, 0};
}

int64_t Rows::index(const Part &part, int row, int64_t cell, int lane) const {
    if (!is_field(part.letter))
        return (int64_t{row} * ML_ROW_CELLS + margin + cell) * backend.lanes + lane;
    const int64_t block = ML_BLOCK_BYTES / backend.real_bytes;
    const ml_span field = span(part, nullptr);
    if (std::strcmp(kernel.tag, "x") != 0)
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
    const auto at = [&](int offset) { return primitive(row % variables, cell + offset, lane); };
    if (std::strchr("GVHX", letter))
        return (at(1) - at(-1)) / 2;
    if (letter == 'B' && std::strcmp(kernel.operation, "band_state") == 0)
        return value('s', row, cell, lane);
    if (letter == 'B') { // states, then increments to them
        const int states = std::strcmp(kernel.operation, "band_wall") == 0 ? 1 : 2;
        return row >= 4 * variables ? 1 : row < states * variables ? at(0) : at(0) / 50;
    }
    if (letter == 'M')
        return (cell + lane) % 64 == 0;
    if (letter == 'K' && std::strcmp(kernel.operation, "confirm") == 0)
        return 1; // or it would skip every cell, and move a fraction of its bytes
    if (letter == 'K' || letter == 'W')
        return letter == 'W' ? 0.5 : 0;
    if (letter == 'T')
        return 1 + 0.1 * at(0);
    // Three times the pressure serves as a total energy.
    return is_field(letter) && row == gases + dimensions
               ? 3 * at(0)
               : at(letter == 'L' && row < variables ? -1 : 0);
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

void Rows::point(Call &to, const Part &part, char *memory) const {
    ml_args &args = to.args;
    const std::map<char, ml_span *> fields = {{'s', &to.update.state},
                                              {'i', &to.update.initial},
                                              {'r', &to.update.result},
                                              {'b', &to.update.imbalance}};
    const std::map<char, void **> rows = {{'P', &args.primitives},
                                          {'G', &args.gradients},
                                          {'T', &args.thermal},
                                          {'V', &args.velocity_gradients},
                                          {'H', &args.temperature_gradient},
                                          {'X', &args.cross_gradients},
                                          {'K', &args.shocks},
                                          {'W', &args.limiter_switch},
                                          {'M', &args.repairs}};
    char *origin = memory + part.offset + index(part, 0, 0, 0) * backend.real_bytes;
    if (is_field(part.letter))
        to.call.field = *fields.at(part.letter) = span(part, memory);
    else if (rows.count(part.letter))
        *rows.at(part.letter) = origin;
    if (&part == &parts.front())
        to.call.input = origin;
    to.call.target = origin;
}

Call Rows::call(char *memory) const {
    alignas(ML_BLOCK_BYTES) static char workspace[ML_ROW_CELLS * ML_BLOCK_BYTES];
    static uint8_t kinds[ML_ROW_CELLS];
    static ml_reductions found;
    Call made{};
    made.args.lanes = backend.lanes;
    made.args.physics = {{1.4, 1.667}, {1, 1}, {2, 0}, 0, true, true, {0.1, 0},
                         1e-3,         0.72,   {0, 0}, 1, 0.4,  0.76};
    std::fill_n(made.args.inverse_spacing, 3, 1);
    made.args.workspace = workspace;
    std::fill_n(kinds, ML_ROW_CELLS, 0);
    made.args.face_flags = &kinds[margin];
    made.args.reductions = &found;
    made.update.dt = 1e-3;
    made.update.weight = 0.25;
    made.call.end = cells;
    for (const Part &part : parts)
        point(made, part, memory);
    if (parts.front().letter == 'P' && std::strcmp(kernel.operation, "weigh") != 0)
        made.call.input = nullptr; // no cell is solid
    if (std::strcmp(kernel.operation, "hoop") == 0 ||
        std::strcmp(kernel.operation, "spread") == 0) {
        static const std::vector<ml_metric> radial(ML_ROW_CELLS, {1, 0.1, -0.05, 0.05, 0});
        made.args.metrics[0] = &radial[margin];
        made.args.radial_power = 1;
    }
    if (parts.front().letter == 'Y' || parts.back().letter == 'Q' ||
        (parts.back().letter == 'D' && !is_field(parts.front().letter))) {
        std::fill_n(made.call.vectors, 3, made.call.input);
        made.call.outward = 1; // also how far apart a pair lies
    }
    if (std::strncmp(kernel.operation, "cut_", std::strlen("cut_")) == 0)
        made.call.vectors[2] = made.args.repairs;
    return made;
}
