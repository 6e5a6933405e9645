// latency/cpu/cycle and latency/cpu/load/LEVEL: chains in which each link waits for the last.
#include "suite.hpp"

#include <algorithm>
#include <chrono>
#include <numeric>
#include <random>

namespace {

const int LINKS = 4096;

// An addition of two registers takes one cycle everywhere; some CPUs fold those of constants. The
// core's other hardware thread holds such a chain up, so only the fastest burst counts.
void time_cycle(benchmark::State &state) {
    const int additions = 8 * LINKS;
    uint64_t sum = 0, term = 1;
    asm volatile("" : "+r"(term));
    double fastest = 0;
    while (state.KeepRunning()) {
        const auto began = std::chrono::steady_clock::now();
#pragma GCC unroll 32
        for (int link = 0; link < additions; link++) {
            sum += term;
            asm volatile("" : "+r"(sum));
        }
        const std::chrono::duration<double> took = std::chrono::steady_clock::now() - began;
        fastest = std::max(fastest, additions / took.count());
    }
    state.counters["operations"] = fastest;
}

// Each cache line points at the next, in an order that no prefetcher can guess.
void time_load(benchmark::State &state, int64_t bytes) {
    struct alignas(64) Line {
        const Line *next;
    };
    Line *lines = reinterpret_cast<Line *>(scratch(bytes));
    std::vector<uint32_t> order(static_cast<size_t>(bytes) / sizeof(Line));
    std::iota(order.begin(), order.end(), 0);
    std::shuffle(order.begin(), order.end(), std::minstd_rand(std::random_device()()));
    for (size_t k = 0; k < order.size(); k++)
        lines[order[k]].next = &lines[order[(k + 1) % order.size()]];
    const Line *at = &lines[order[0]];
    // The first round brings the lines into the cache, if they fit. Any part of it will do if not.
    for (size_t link = 0; link < std::min<size_t>(order.size(), 1 << 19); link++)
        at = at->next;
    while (state.KeepRunning())
        for (int link = 0; link < LINKS; link++)
            at = at->next;
    benchmark::DoNotOptimize(at);
    count(state, "operations", LINKS);
}

} // namespace

void register_latencies(const std::vector<Level> &levels) {
    add("latency/cpu/cycle", Clock::thread, time_cycle);
    for (const Level &level : levels)
        add("latency/cpu/load/" + level.name, Clock::thread,
            [=](benchmark::State &state) { time_load(state, level.bytes); });
}
