/* The Python package's lists, and the types of its keywords. */
#include "generate.h"
#include "layouts.h"

static void write_literal(const char *name, bool first)
{
    printf("%s\"%s\"", first ? "Literal[" : ", ", name);
}

static void write_option(const described_setting *s)
{
    fputs("    ", stdout);
    for (const char *c = s->option + 2; *c; c++)
        putchar(*c == '-' ? '_' : *c);
    fputs(": ", stdout);
    for (const named_value *c = s->choices; s->kind == IS_CHOICE && c->name; c++)
        write_literal(c->name, c == s->choices);
    puts(s->kind == IS_CHOICE   ? "]"
         : s->kind == IS_FLAGS  ? "str | Sequence[str]"
         : s->kind == IS_SWITCH ? "bool"
         : s->kind == IS_Q16    ? "float"
                                : "int");
}

typedef struct {
    const char *name;
    unjag_format format;
    uint32_t bits;
} video_name;

#define VIDEO_NAME(NAME, name, bits) {name, UNJAG_##NAME, bits},
static const video_name video_names[] = {UJ_EACH_VIDEO_NAME(VIDEO_NAME){0}};

/* An array is one plane. */
static const video_name *next_packed(const video_name *v)
{
    while (v->name && uj_layout_of(v->format).planes > 1)
        v++;
    return v->name ? v : NULL;
}

static void write_formats(void)
{
    fputs("Format = ", stdout);
    for (const described_format *f = described_formats; f < described_formats + UJ_FORMAT_COUNT;
         f++)
        if (f->alpha != UJ_PREMULTIPLIED)
            write_literal(f->name, f == described_formats);
    for (const video_name *v = video_names; (v = next_packed(v)); v++)
        write_literal(v->name, false);
    puts("]\nPIXEL_SIZES = {");
    for (const described_format *f = described_formats; f < described_formats + UJ_FORMAT_COUNT;
         f++)
        if (f->alpha != UJ_PREMULTIPLIED)
            printf("    \"%s\": %u,\n", f->name, f->bytes);
    for (const video_name *v = video_names; (v = next_packed(v)); v++)
        printf("    \"%s\": %zu,\n", v->name,
               uj_layout_of(v->format).samples * uj_sample_size(v->format, v->bits));
    puts("}\nWORD_SIZES = {");
    for (const video_name *v = video_names; (v = next_packed(v)); v++)
        if (v->bits > 8)
            printf("    \"%s\": %zu,\n", v->name, uj_sample_size(v->format, v->bits));
    puts("}");
}

/* The kinds of plane that a caller gives, in turn. */
static const described_plane *next_input(const described_plane *kind)
{
    for (unsigned plane = kind ? kind->first + kind->count : 0; plane < UJ_PLANES; plane++)
        if (UJ_IS_IN(plane, UJ_INPUT_PLANES))
            return describe_plane(plane);
    return NULL;
}

static void write_planes(void)
{
    printf("HISTORY_PLANES = (%d, %d)\nPLANES = {\n", UNJAG_PLANE_HISTORY, UNJAG_PLANE_HISTORY_TAG);
    for (const described_plane *p = next_input(NULL); p; p = next_input(p))
        printf("    \"%s\": range(%u, %u),\n", p->name, p->first, p->first + p->count);
    puts("}\n\n\nclass Planes(TypedDict, total=False):");
    for (const described_plane *p = next_input(NULL); p; p = next_input(p))
        printf("    %s: ArrayLike%s\n", p->name, p->count > 1 ? " | Sequence[ArrayLike]" : "");
}

static void write_lists(const char *argument)
{
    (void)argument;
    fputs("Filter = ", stdout);
    for (int filter = 0; filter < UJ_FILTER_COUNT; filter++)
        write_literal(described_filters[filter].info.name, filter == 0);
    puts("]");
    write_formats();
    write_planes();
    puts("\n\nclass Options(TypedDict, total=False):\n"
         "    preset: str | int\n    premultiplied: bool\n    cpu: str\n    component_bits: int\n"
         "    range: Literal[\"full\", \"limited\"]");
    for (int setting = 0; setting < UJ_SETTING_COUNT; setting++)
        if (described_settings[setting].option)
            write_option(&described_settings[setting]);
}

const region_writer python_writers[] = {{"python_lists", write_lists}, {0}};
