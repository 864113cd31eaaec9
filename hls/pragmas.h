/* Each tool's way of asking for the same things. A plain C compiler sees none of them. */
#ifndef UNJAG_HLS_PRAGMAS_H
#define UNJAG_HLS_PRAGMAS_H

/* The most words of a stream in Vitis's co-simulation. It does not limit the hardware. */
#ifndef UNJAG_STREAM_DEPTH
#define UNJAG_STREAM_DEPTH 2073600
#endif

#define UJ_PRAGMA(text) _Pragma(#text)

#if defined(__VITIS_HLS__)
#define UJ_EXPANDED_PRAGMA(text) UJ_PRAGMA(text)
#define UJ_STREAM(name)          name[UNJAG_STREAM_DEPTH]
/* A register slice would take in the next frame's first pixels while the top drains. */
#define UJ_STREAM_INTERFACE(name)                                                                  \
    UJ_EXPANDED_PRAGMA(HLS interface mode = axis port = name register_mode = off depth =           \
                           UNJAG_STREAM_DEPTH)
/* Without the flushing style, a pipeline that waits for input holds its last outputs back. */
#define UJ_PIPELINE_LOOP   UJ_PRAGMA(HLS pipeline II = 1 style = flp)
#define UJ_REGISTERS(name) UJ_PRAGMA(HLS array_partition variable = name type = complete)
/* An address comes round again only after a line, which is at least 16 steps. */
#define UJ_LINE_BUFFER(name)                                                                       \
    UJ_PRAGMA(HLS bind_storage variable = name type = ram_s2p impl = bram)                         \
    UJ_PRAGMA(HLS dependence variable = name type = inter dependent = true distance = 16)
/* Or a struct is split into its fields, and an array among them takes an access for each element.
 */
#define UJ_AGGREGATE(name)    UJ_PRAGMA(HLS aggregate variable = name compact = bit)
#define UJ_MANY_READERS(name) UJ_PRAGMA(HLS bind_storage variable = name type = rom_np)
#elif defined(UNJAG_HLS_AUDIT)
/* For testbench/hls/audit.c. */
#include <stddef.h>
void uj_audit_step(void);
void uj_audit_memory(const char *name, const void *start, size_t size, size_t word_size,
                     int type_class);
void uj_audit_excuse(const void *start);
#define UJ_STREAM(name) name[UNJAG_STREAM_DEPTH]
#define UJ_STREAM_INTERFACE(name)
#define UJ_PIPELINE_LOOP uj_audit_step();
#define UJ_REGISTERS(name)
#define UJ_LINE_BUFFER(name)                                                                       \
    uj_audit_memory(#name, name, sizeof(name), sizeof *(name), __builtin_classify_type(*(name)));
#define UJ_AGGREGATE(name)    uj_audit_excuse(name);
#define UJ_MANY_READERS(name) uj_audit_excuse(name);
#else
#define UJ_STREAM(name) *name /* NOLINT(bugprone-macro-parentheses): a declarator */
#define UJ_STREAM_INTERFACE(name)
#define UJ_PIPELINE_LOOP
#define UJ_REGISTERS(name)
#define UJ_LINE_BUFFER(name)
#define UJ_AGGREGATE(name)
#define UJ_MANY_READERS(name)
#endif

#define UJ_STRUCT_LINE_BUFFER(name)                                                                \
    UJ_LINE_BUFFER(name)                                                                           \
    UJ_AGGREGATE(name)

/* The tables that some top reads more often in a step than a block RAM has ports. */
#define UJ_TABLES                                                                                  \
    UJ_MANY_READERS(uj_decode_table)                                                               \
    UJ_MANY_READERS(uj_encode_table)                                                               \
    UJ_MANY_READERS(uj_lab_table)                                                                  \
    UJ_MANY_READERS(uj_area_table)                                                                 \
    UJ_MANY_READERS(uj_decay_table)                                                                \
    UJ_MANY_READERS(uj_reciprocal_table)

/* UJ_NEXT is a stream's next word. Bambu takes a pointer that moves, and Vitis an array in order.
 */
#if defined(__BAMBU__)
#define UJ_STREAM_PORT(name)
#define UJ_NEXT(name) (*(name)++)
#else
#define UJ_STREAM_PORT(name)                                                                       \
    UJ_STREAM_INTERFACE(name) uint32_t name##_words = 0;                                           \
    (void)name##_words;
#define UJ_NEXT(name) ((name)[name##_words++])
#endif

/* Vitis unrolls every loop inside a pipeline by itself. Bambu's other pragmas cannot come from a
 * macro, so they stand in the sources, under this same condition. */
#if defined(__BAMBU__)
#define UJ_UNROLL UJ_PRAGMA(unroll)
#else
#define UJ_UNROLL
#endif

#endif
