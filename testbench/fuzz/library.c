/* The library's calls, in any order, with any settings and any bytes in every picture and plane.
 * Each path must give the same statuses and the same bytes.
 *
 * An input is a configuration, then a script of calls, then the stuff of the pictures. */
#include "c_stream/program/options.h"
#include "description/layouts.h"
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_WIDTH = 150, MOST_HEIGHT = 24, CALLS = 8 };

typedef struct {
    const uint8_t *data;
    size_t size, at;
} tape;

/* It goes round. */
static uint8_t next(tape *t)
{
    t->at = t->at < t->size ? t->at : 0;
    return t->data[t->at++];
}

static uint32_t next_word(tape *t)
{
    uint32_t word = 0;
    for (unsigned shift = 0; shift < 32; shift += 8)
        word |= (uint32_t)next(t) << shift;
    return word;
}

static unjag_config next_config(tape *t)
{
    unjag_config config = {0};
    const unjag_filter filter = (unjag_filter)(next(t) % 32);
    const unjag_filter_info *info = unjag_describe(filter);
    const char *const *preset = info ? info->presets : &(const char *){NULL};
    for (unsigned skipped = next(t) % 8; skipped > 0 && *preset; skipped--)
        preset++;
    unjag_defaults(&config, filter, *preset);
    config.width = next(t) % (MOST_WIDTH + 1);
    config.height = next(t) % (MOST_HEIGHT + 1);
    config.format = next(t) % (UNJAG_NV12 + 2);
    config.masked = next(t) % 2;

    const size_t first = offsetof(unjag_config, edges), fields = (sizeof config - first) / 4;
    for (unsigned changes = next(t) % 8; changes > 0; changes--) {
        const uint8_t field = next(t);
        const uint32_t value = field & 128 ? next_word(t) : next(t);
        memcpy((uint8_t *)&config + first + field % 128 % fields * 4, &value, sizeof value);
    }
    return config;
}

typedef struct {
    uint8_t *bytes; /* NULL for a plane that the filter lacks */
    size_t row_size;
} sheet;

typedef struct {
    unjag_stream *stream;
    uint32_t width, height;
    sheet in, out, inputs[UJ_PLANES], outputs[UJ_PLANES];
    uint64_t hash; /* of every status and result */
} state;

/* Each pixel is new, or copies a neighbour, which makes edges of every slope. */
static sheet paint(const state *s, size_t pixel_size, tape *t)
{
    const size_t row_size = s->width * pixel_size;
    const sheet result = {pixel_size ? exactly(row_size * s->height) : NULL, row_size};
    const size_t steps_back[] = {pixel_size, row_size, row_size + pixel_size,
                                 row_size - pixel_size};
    for (size_t at = 0, end = row_size * s->height; at < end;) {
        const uint8_t stroke = next(t);
        const size_t back = steps_back[stroke % 4];
        const bool copies = stroke >= 32 && back > 0 && back <= at;
        for (size_t left = (copies ? stroke / 4U - 7 : 1) * pixel_size; left && at < end;
             left--, at++)
            result.bytes[at] = copies ? result.bytes[at - back] : next(t);
    }
    return result;
}

static void note(state *s, uint64_t value)
{
    s->hash = (s->hash ^ value) * 0x100000001b3U;
}

static void release(state *s, sheet *p)
{
    for (size_t at = 0; at < p->row_size * s->height; at++)
        note(s, p->bytes[at]);
    free(p->bytes);
}

/* Row y of a sheet that is stored from the top, or from the bottom, and the step to the next. */
typedef struct {
    uint8_t *at;
    ptrdiff_t stride;
} view;

static view view_of(const state *s, const sheet *p, uint32_t y, bool flipped)
{
    if (!p->bytes)
        return (view){0};
    y = y < s->height ? y : 0;
    return (view){p->bytes + (flipped ? s->height - 1 - y : y) * p->row_size,
                  flipped ? -(ptrdiff_t)p->row_size : (ptrdiff_t)p->row_size};
}

/* Plane `left_out` is detached, if there is one of that number. */
static void attach(state *s, uint32_t y, bool flipped, unsigned left_out)
{
    for (unjag_plane plane = 0; plane < (unjag_plane)UJ_PLANES; plane++) {
        const view in = view_of(s, &s->inputs[plane], y, flipped),
                   out = view_of(s, &s->outputs[plane], y, flipped);
        note(s,
             unjag_set_input_plane(s->stream, plane, plane == left_out ? NULL : in.at, in.stride));
        note(s, unjag_set_output_plane(s->stream, plane, plane == left_out ? NULL : out.at,
                                       out.stride));
    }
}

static void move_rows(state *s, unsigned count, bool pushes, bool pulls)
{
    for (uint32_t y = 0; y < count; y++) {
        if (pushes)
            note(s, unjag_push(s->stream, view_of(s, &s->in, y, false).at));
        if (pulls)
            note(s, unjag_pull(s->stream, view_of(s, &s->out, y, false).at));
    }
}

static unjag_status run_pass(const state *s, unsigned pass, view in, view out, bool flipped)
{
    const view edges = view_of(s, &s->outputs[UNJAG_PLANE_EDGES], 0, flipped),
               weights = view_of(s, &s->outputs[UNJAG_PLANE_WEIGHTS], 0, flipped);
    return pass == 0 ? unjag_edges_pass(s->stream, in.at, in.stride, edges.at, edges.stride)
           : pass == 1
               ? unjag_weights_pass(s->stream, edges.at, edges.stride, weights.at, weights.stride)
               : unjag_blend_pass(s->stream, in.at, in.stride, weights.at, weights.stride, out.at,
                                  out.stride);
}

static void make_call(state *s, const uint8_t call[3])
{
    enum { ROWS, NEW_FRAME, FRAME, BAND, PASS, KEEP, KINDS };
    const unsigned kind = call[0] % 8 % KINDS, a = call[1], b = call[2];
    const bool flipped = call[0] & 8, in_place = call[0] & 16;
    const uint32_t first = kind == BAND ? a % (s->height + 1) : 0;
    const view in = view_of(s, &s->in, first, flipped),
               out = in_place ? in : view_of(s, &s->out, first, call[0] & 32);
    attach(s, first, flipped, call[0] & 64 ? b : UINT8_MAX);
    if (kind == ROWS) {
        move_rows(s, a % 32, b % 4 != 1, b % 4 != 2);
    } else if (kind == NEW_FRAME) {
        unjag_restart(s->stream);
        note(s, unjag_set_frame(s->stream, a, (int)(b % 2)));
    } else if (kind == FRAME) {
        note(s, unjag_frame(s->stream, in.at, in.stride, out.at, out.stride));
    } else if (kind == BAND) {
        note(s, unjag_band(s->stream, first, b % (s->height + 2), in.at, in.stride, out.at,
                           out.stride));
    } else if (kind == KEEP) {
        const unjag_rectangle area = {a, b % 32, flipped ? UINT32_MAX : b,
                                      in_place ? UINT32_MAX : a % 32};
        note(s, unjag_set_keep(s->stream, call[0] & 32 ? NULL : &area));
    } else {
        note(s, run_pass(s, a % 3, in, out, flipped));
    }
}

static void paint_all(state *s, const unjag_config *config, tape *t)
{
    /* A planar frame has its planes side by side. */
    const uj_layout layout = uj_layout_of(config->format);
    const size_t pixel_size = !layout.samples ? unjag_pixel_size((unjag_format)config->format)
                                              : (layout.planes > 1 ? 3 : layout.samples) *
                                                    uj_sample_size(config->format, config->bits);
    s->in = paint(s, pixel_size, t);
    s->out = paint(s, pixel_size, t);
    for (unjag_plane plane = 0; plane < (unjag_plane)UJ_PLANES; plane++) {
        const size_t size = unjag_input_size(config, plane);
        s->inputs[plane] = paint(s, size, t);
        const described_plane *kind = describe_plane(plane);
        s->outputs[plane] = paint(s,
                                  kind->role == UJ_OUTPUT    ? kind->bytes
                                  : kind->role == UJ_HISTORY ? size
                                                             : 0,
                                  t);
    }
}

static unjag_planar planes_of(const sheet *frame)
{
    const size_t third = frame->row_size / 3;
    const ptrdiff_t stride = (ptrdiff_t)frame->row_size;
    return (unjag_planar){{frame->bytes, frame->bytes + third, frame->bytes + 2 * third},
                          {stride, stride, stride}};
}

static void filter_planar(state *s)
{
    const unjag_planar in = planes_of(&s->in), out = planes_of(&s->out);
    attach(s, 0, false, UINT8_MAX);
    s->hash += unjag_planar_frame(s->stream, &in, &out);
}

static uint64_t run(const unjag_config *config, tape t)
{
    size_t size;
    const unjag_status status = unjag_workspace_size(config, &size);
    insist(strlen(unjag_message(status)) > 0, "a status has a message");
    if (status != UNJAG_OK)
        return status;

    state s = {.width = config->width, .height = config->height};
    const size_t offset = next(&t) % 64;
    uint8_t *workspace = exactly(offset + size), script[CALLS][3];
    insist(unjag_open(config, workspace + offset, size, &s.stream) == UNJAG_OK, "a stream opens");
    const size_t calls = next(&t) % CALLS + 1U;
    for (size_t i = 0; i < calls; i++)
        for (size_t j = 0; j < sizeof script[i]; j++)
            script[i][j] = next(&t);
    paint_all(&s, config, &t);
    for (size_t i = 0; i < calls; i++)
        make_call(&s, script[i]);
    filter_planar(&s);

    release(&s, &s.in);
    release(&s, &s.out);
    for (size_t plane = 0; plane < UJ_PLANES; plane++) {
        release(&s, &s.inputs[plane]);
        release(&s, &s.outputs[plane]);
    }
    free(workspace);
    return s.hash;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    tape t = {data, size, 0};
    unjag_config config = next_config(&t);
    config.cpu = UNJAG_CPU_PORTABLE;
    const uint64_t portable = run(&config, t);
    for (config.cpu = UNJAG_CPU_AVX2; config.cpu <= UNJAG_CPU_NEON; config.cpu++)
        if (unjag_resolve_cpu((unjag_cpu)config.cpu) == config.cpu)
            insist(run(&config, t) == portable, "every path gives the same");
    return 0;
}
