// kernel/BACKEND/NAME/LEVEL: every entry of the kernel table, on a working set of each size.
#include "rows.hpp"

#include <algorithm>
#include <cstring>

namespace {

int64_t bytes_per_cell(const ml_kernel &kernel) {
    return int64_t{kernel.vectors} * kernel.backend->real_bytes;
}

// A whole segment, or as many whole blocks of one as fit in the level.
int64_t cells_per_call(const ml_kernel &kernel, const Level &level) {
    const std::string operation = kernel.operation;
    for (const ml_gradient_stencil *stencil = ml_gradient_stencils; stencil->name; stencil++)
        if (operation == "carry" && std::strcmp(stencil->name, kernel.recipe) == 0)
            return stencil->memory;
    if (operation == "extend")
        return ML_MARGIN_CELLS;
    const int64_t lanes = kernel.backend->lanes;
    const int64_t fitting = level.bytes / (bytes_per_cell(kernel) * lanes) / lanes * lanes;
    return std::clamp<int64_t>(fitting, lanes, ML_SEGMENT_CELLS);
}

void time_kernel(benchmark::State &state, const ml_kernel &kernel, const Level &level) {
    const int64_t length = cells_per_call(kernel, level), cells = length * kernel.backend->lanes;
    const int64_t copies = std::max<int64_t>(1, level.bytes / (cells * bytes_per_cell(kernel)));
    const Rows rows(kernel, length);
    char *memory = scratch(copies * rows.bytes());
    rows.fill(memory);
    std::vector<ml_args> calls = {rows.arguments(memory)};
    for (int64_t copy = 1; copy < copies; copy++) {
        std::memcpy(memory + copy * rows.bytes(), memory, static_cast<size_t>(rows.bytes()));
        calls.push_back(rows.arguments(memory + copy * rows.bytes()));
    }
    const SteppingMode mode;
    while (state.KeepRunning())
        for (ml_args &args : calls)
            kernel.run(&args);

    const auto all = static_cast<double>(cells * copies);
    count(state, "cells", all);
    count(state, "flops", all * kernel.flops);
    count(state, "operations", all * kernel.operations);
    count(state, "divides", all * kernel.divides);
    count(state, "roots", all * kernel.roots);
    count(state, "bytes", all * static_cast<double>(bytes_per_cell(kernel)));
}

// The table's name without the back end's.
std::string short_name(const ml_kernel &kernel) {
    const std::string name = kernel.name;
    return name.substr(0, name.rfind(std::string("_") + kernel.backend->name));
}

} // namespace

void register_kernels(const std::vector<Level> &levels) {
    for (const ml_kernel *kernel = ml_kernels; kernel->name; kernel++) {
        if (!kernel->backend->runs_here())
            continue;
        const std::string name =
            std::string("kernel/") + kernel->backend->name + "/" + short_name(*kernel) + "/";
        for (const Level &level : levels)
            add(name + level.name, Clock::thread,
                [=](benchmark::State &state) { time_kernel(state, *kernel, level); });
    }
}
