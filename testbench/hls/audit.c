/* Counts a top's reads and writes of each line buffer and table in each step.
 *
 * The top is compiled with UNJAG_HLS_AUDIT, so that its pragmas call the functions here, and
 * with -fsanitize=thread, so that every access calls a hook. Those hooks are ours, not the
 * sanitizer's. Usage: audit COUNT, the number of large arrays that the top's object file holds.
 * TABLES has TABLE(name) for each table that it reads. */
#include "c_stream/kernels/tables.h"
#include "hls/unjag_hls.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#ifndef HLS_TOP
#define HLS_TOP unjag_hls_smaa
#define TABLES  TABLE(uj_decode_table)
#endif

enum { MOST_MEMORIES = 64, SIDE = 20, ROM_PORTS = 2, STRUCT_CLASS = 12 };

typedef struct {
    const char *name, *start;
    size_t size, most_bytes; /* the second in a step, each way */
    size_t bytes[2];         /* read and written in this step */
    bool is_table, is_struct, overused;
    bool excused; /* a struct by UJ_AGGREGATE, and a table by UJ_MANY_READERS */
} memory;

static memory memories[MOST_MEMORIES];
static size_t memory_count, line_buffers, steps, accesses;

static memory *memory_at(const void *start)
{
    size_t i = 0;
    while (i < memory_count && memories[i].start != start)
        i++;
    if (i == MOST_MEMORIES)
        abort();
    memory_count += i == memory_count;
    memories[i].start = start;
    return &memories[i];
}

void uj_audit_memory(const char *name, const void *start, size_t size, size_t word_size,
                     int type_class)
{
    memory *const m = memory_at(start);
    line_buffers += !m->name;
    m->name = name;
    m->size = size;
    m->most_bytes = word_size;
    m->is_struct = type_class == STRUCT_CLASS;
}

void uj_audit_excuse(const void *start)
{
    memory_at(start)->excused = true;
}

void uj_audit_step(void)
{
    steps++;
    for (size_t i = 0; i < memory_count; i++)
        memories[i].bytes[0] = memories[i].bytes[1] = 0;
}

static void count(const char *at, size_t size, bool written)
{
    for (memory *m = memories; m < memories + memory_count; m++) {
        if (at >= m->start && at < m->start + m->size) {
            m->overused |= (m->bytes[written] += size) > m->most_bytes;
            accesses += !m->is_table;
        }
    }
}

static const char *fault_of(const memory *m)
{
    if (m->is_table)
        return m->overused && !m->excused
                   ? "is read more than twice in a step, and is not in UJ_TABLES"
                   : NULL;
    return m->overused                   ? "is read or written more than once in a step"
           : m->is_struct && !m->excused ? "holds structs, and is not a UJ_STRUCT_LINE_BUFFER"
                                         : NULL;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the compiler chooses these names. */
#define HOOKS(suffix, parameters, size)                                                            \
    void __tsan_read##suffix parameters                                                            \
    {                                                                                              \
        count(at, size, false);                                                                    \
    }                                                                                              \
    void __tsan_write##suffix parameters                                                           \
    {                                                                                              \
        count(at, size, true);                                                                     \
    }
HOOKS(1, (void *at), 1)
HOOKS(2, (void *at), 2)
HOOKS(4, (void *at), 4)
HOOKS(8, (void *at), 8)
HOOKS(16, (void *at), 16)
HOOKS(_range, (void *at, long size), (size_t)size)

void __tsan_init(void) {}
/* NOLINTEND(bugprone-reserved-identifier) */

static __attribute__((unused)) void run_top(unjag_hls_top *top, const uint32_t *in, uint32_t *out)
{
    top(in, out, SIDE, SIDE, 1);
}

static __attribute__((unused)) void run_plane_top(unjag_hls_plane_top *top, const uint32_t *in,
                                                  uint32_t *out)
{
    top(in, in, out, SIDE, SIDE, 1);
}

static __attribute__((unused)) void run_temporal_top(unjag_hls_temporal_top *top,
                                                     const uint32_t *in, uint32_t *out)
{
    static uint64_t motion[SIDE * SIDE], previous[SIDE * SIDE], history[SIDE * SIDE];
    for (uint32_t i = 0; i < SIDE * SIDE; i++)
        motion[i] = 0x7e007e00U + (in[i] & 0x3ff) + (in[i] >> 10 & 0x3ff) * 0x10000U,
        previous[i] = in[i];
    top(in, in, motion, previous, out, history, SIDE, SIDE, 1, UNJAG_HLS_ODD_FRAME);
}

static __attribute__((unused)) void run_wide_top(unjag_hls_wide_top *top, const uint32_t *in,
                                                 uint32_t *out)
{
    static uint64_t wide[SIDE * SIDE];
    for (uint32_t i = 0; i < SIDE * SIDE; i++)
        wide[i] = in[i] * 0x9e3779b97f4a7c15U;
    top(in, wide, wide, wide, out, SIDE, SIDE, 1);
}

int main(int argc, char **argv)
{
    static uint32_t in[SIDE * SIDE], out[SIDE * SIDE];
    for (uint32_t i = 0; i < SIDE * SIDE; i++)
        in[i] = i * 2654435761U >> 8;
#define TABLE(table)                                                                               \
    *memory_at(table) = (memory){#table, (const char *)(table), sizeof(table),                     \
                                 ROM_PORTS * sizeof *(table), .is_table = true};
    TABLES
    _Generic(HLS_TOP, unjag_hls_top *
             : run_top, unjag_hls_plane_top *
             : run_plane_top, unjag_hls_wide_top *
             : run_wide_top, unjag_hls_temporal_top *
             : run_temporal_top)(HLS_TOP, in, out);

    bool good = argc == 2 && strtoul(argv[1], NULL, 10) == line_buffers && steps >= SIDE * SIDE &&
                accesses >= steps * line_buffers;
    printf("%zu steps, %zu memories marked, %zu accesses\n", steps, line_buffers, accesses);
    for (const memory *m = memories; m < memories + memory_count; m++) {
        if (fault_of(m))
            printf("%s %s\n", m->name, fault_of(m));
        good &= !fault_of(m);
    }
    return !good;
}
