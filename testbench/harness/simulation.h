// What the glue of every Verilated top has in common. Verilator names each top's class Vtop.
#ifndef UNJAG_HARNESS_SIMULATION_H
#define UNJAG_HARNESS_SIMULATION_H

#include "Vtop.h"
#include "model.h"

#include <cstdint>
#include <memory>
#include <string>
#include <unistd.h>
#include <verilated.h>
#if VM_TRACE
#include <verilated_vcd_c.h>
#endif

// Bit 1 is set only for a core that has it, since only a masked variant's words have the mark.
inline CData tuser_of(uint32_t word)
{
    return ((word & UNJAG_HLS_USER) != 0 ? 1 : 0) | ((word & UNJAG_HLS_KEEP) != 0 ? 2 : 0);
}

class simulation
{
  public:
    simulation(uint32_t seed, const char *waveform)
    {
        constexpr int random_start = 2;
        context.randReset(random_start);
        context.randSeed(static_cast<int>(seed % INT32_MAX) + 1);
        context.traceEverOn(waveform != nullptr);
        top = std::make_unique<Vtop>(&context);
#if VM_TRACE
        if (waveform != nullptr) {
            top->trace(&trace, INT32_MAX);
            trace.open(waveform);
        }
#endif
    }

    simulation(const simulation &) = delete;
    simulation &operator=(const simulation &) = delete;

    ~simulation()
    {
        top->final();
#if VM_COVERAGE
        // Each test is a process of its own.
        const std::string path = COVERAGE_FOLDER "/" + std::to_string(getpid()) + ".dat";
        context.coveragep()->write(path.c_str());
#endif
    }

    // Sets the clock, and lets half a period of 148.5 MHz pass.
    void settle(CData &clock, bool level)
    {
        constexpr uint64_t picoseconds = 3367;
        clock = level ? 1 : 0;
        top->eval();
#if VM_TRACE
        if (trace.isOpen())
            trace.dump(context.time());
#endif
        context.timeInc(picoseconds);
    }

    // For a top that has its settings as ports.
    template <class Top = Vtop> void apply(const core_settings &settings)
    {
        Top &pins = ports();
        pins.threshold_i = settings.threshold;
        pins.bypass_i = settings.bypass;
        pins.keep_left_i = settings.keep_left;
        pins.keep_top_i = settings.keep_top;
        pins.keep_right_i = settings.keep_right;
        pins.keep_bottom_i = settings.keep_bottom;
    }

    Vtop &ports() const
    {
        return *top;
    }

  private:
    VerilatedContext context;
    std::unique_ptr<Vtop> top;
#if VM_TRACE
    VerilatedVcdC trace;
#endif
};

#endif
