// What the glue of every Verilated top has in common. Verilator names each top's class Vtop.
#ifndef UNJAG_HARNESS_SIMULATION_H
#define UNJAG_HARNESS_SIMULATION_H

#include "Vtop.h"
#include "model.h"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string>
#include <unistd.h>
#include <verilated.h>
#if VM_TRACE
#include <verilated_vcd_c.h>
#endif

// Between bytes and a port of any width, on a little-endian host. The bits above the port's own
// must be 0.
template <typename Port, size_t Size> void drive(Port &port, const uint8_t (&bytes)[Size])
{
    std::memset(&port, 0, sizeof port);
    std::memcpy(&port, bytes, std::min(sizeof port, Size));
}

template <typename Port, size_t Size> void sample(const Port &port, uint8_t (&bytes)[Size])
{
    std::memcpy(bytes, &port, std::min(sizeof port, Size));
}

template <typename Port> beat beat_on(const Port &data, CData user, CData last)
{
    beat word = {{}, 0, user != 0, last != 0};
    sample(data, word.data);
    return word;
}

// Only a masked variant's beats have keeps, and only its core has bits of TUSER for them.
template <typename Top> void drive_video(Top &top, const beat &word)
{
    drive(top.s_axis_video_tdata, word.data);
    top.s_axis_video_tuser = static_cast<CData>(word.keeps << 1 | (word.starts_frame ? 1 : 0));
    top.s_axis_video_tlast = word.ends_line;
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
