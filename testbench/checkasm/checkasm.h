/* Checks and times each vector stage against the portable one.
 *
 * A family's file wraps each entry of its struct of stages in a probe, which runs the stage and
 * then names the values that it must have left. A frame is filtered on the portable path, which
 * records those values, and then on each vector path, which must repeat them. The stages before the
 * first difference have agreed, so the one that left it is at fault. A filter with no probes is
 * compared by its output alone. */
#ifndef UNJAG_CHECKASM_H
#define UNJAG_CHECKASM_H

#include "c_stream/stream/stream.h"
#include "testbench/support/paint.h"

/* ---- Probes ---- */

/* Runs and times a stage of `real`, the struct that the file's probes stand in for. */
#define RUN(stage, ...) (checkasm_start(#stage), real->stage(__VA_ARGS__), checkasm_stop())
void checkasm_start(const char *stage);
void checkasm_stop(void);

/* What is expected next is the work of this earlier stage, and not of the one that ran last. It is
 * for a stage whose results the paths hold alike only by the time of a later one. */
void checkasm_blame(const char *stage);

/* For each x below `count`, `value` is the same on every path. */
#define EXPECT(what, count, value)                                                                 \
    for (size_t x = 0, end_of_x = checkasm_is_timing() ? 0 : (count); x < end_of_x; x++)           \
    checkasm_expect(what, x, (uint32_t)(value))
void checkasm_expect(const char *what, size_t x, uint32_t value);
bool checkasm_is_timing(void);

/* Expects a row of the frame's width and format. */
void checkasm_expect_pixels(const uint8_t *row);

/* The path that is running. */
unjag_cpu checkasm_cpu(void);

/* ---- Families. Each file registers its own, so there is no list of them. ---- */

typedef struct checkasm_family {
    /* Either puts probes into the state of an engine, */
    const uj_engine *engine;
    void (*attach)(void *state);
    /* or drives stages that belong to no filter, on a frame, from the same seed on every path. */
    const char *name;
    void (*run)(const frame *in, rng random);
    const struct checkasm_family *next;
} checkasm_family;

void checkasm_register(checkasm_family *family);

#define CHECKASM_FAMILY(identifier, ...)                                                           \
    static __attribute__((constructor)) void register_##identifier(void)                           \
    {                                                                                              \
        static checkasm_family family = {__VA_ARGS__};                                             \
        checkasm_register(&family);                                                                \
    }

/* Registers the probes, in the order of their struct, of an engine whose state is of `type` and has
 * all its stages in `stages`. */
#define CHECKASM_PROBES(of_engine, type, ...)                                                      \
    static void attach(void *state)                                                                \
    {                                                                                              \
        static __typeof__(*real) probes = {__VA_ARGS__};                                           \
        real = ((type *)state)->stages;                                                            \
        ((type *)state)->stages = &probes;                                                         \
    }                                                                                              \
    CHECKASM_FAMILY(type, .engine = &(of_engine), .attach = attach)

/* For an engine that holds another's state, or edges/ as its front end. */
void checkasm_attach(const uj_engine *engine, void *state);
struct uj_edges;
void checkasm_attach_edges(struct uj_edges *edges);

#endif
