// peak/BACKEND/LOOP and peak/BACKEND/STREAM/LEVEL: what one core can do at best.
#include "suite.hpp"

#include "backend_list.h"

#include <map>

extern "C" {
#include "loops.h"
#define DECLARE(backend) extern const peak_loop ml_peak_loops_##backend[];
EACH_BACKEND(DECLARE)
}

namespace {

void time_loop(benchmark::State &state, const ml_backend &backend, const peak_loop &loop,
               int64_t bytes) {
    const int64_t vector_bytes = int64_t{backend.lanes} * backend.real_bytes;
    const int64_t vectors = bytes / vector_bytes / 16 * 16, turns = 4096;
    char *data = scratch(bytes);
    for (int64_t k = 0; k < vectors * backend.lanes; k++)
        put_real(backend, data, k, 1 + static_cast<double>(k % 97) / 101);
    const SteppingMode mode;
    int64_t done = 0;
    while (state.KeepRunning())
        done = loop.run(data, loop.streams ? vectors : turns);
    if (loop.streams)
        count(state, "bytes", static_cast<double>(done * vector_bytes));
    else
        count(state, "operations", static_cast<double>(done * backend.lanes));
}

void register_loop(const ml_backend *backend, const peak_loop *loop,
                   const std::vector<Level> &levels) {
    const std::string name = std::string("peak/") + backend->name + "/" + loop->name;
    for (const Level &level : loop->streams ? levels : std::vector<Level>{{"", 4096}})
        add(loop->streams ? name + "/" + level.name : name, Clock::thread,
            [=](benchmark::State &state) { time_loop(state, *backend, *loop, level.bytes); });
}

} // namespace

void register_peaks(const std::vector<Level> &levels) {
#define ENTER(backend) {#backend, ml_peak_loops_##backend},
    const std::map<std::string, const peak_loop *> loops = {EACH_BACKEND(ENTER)};
    for (const ml_backend *const *backend = ml_backends; *backend; backend++) {
        if (!(*backend)->runs_here())
            continue;
        for (const peak_loop *loop = loops.at((*backend)->name); loop->name; loop++)
            register_loop(*backend, loop, levels);
    }
}
