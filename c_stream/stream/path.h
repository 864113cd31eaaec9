/* Files named *_path.c are compiled once for each CPU path, and *_vector.c for each vector path,
 * with UJ_PATH set to its name and UJ_VECTOR defined if it is a vector path. With neither, a file
 * builds as portable code. */
#ifndef UJ_STREAM_PATH_H
#define UJ_STREAM_PATH_H

#ifndef UJ_PATH
#define UJ_PATH portable
#endif

#define UJ_JOIN_NAMES(name, path)   name##_##path
#define UJ_EXPAND_NAMES(name, path) UJ_JOIN_NAMES(name, path)

/* The name of a function or table on the path being compiled. */
#define UJ_ON_PATH(name) UJ_EXPAND_NAMES(name, UJ_PATH)

/* Declares a table of `type` for every path, and picks the one for an unjag_cpu. */
#define UJ_DECLARE_PATHS(type, name)                                                               \
    extern const type name##_portable, name##_avx2, name##_avx512, name##_neon
#if defined(UNJAG_WITH_X86)
#define UJ_PICK_PATH(name, cpu)                                                                    \
    ((cpu) == UNJAG_CPU_AVX512 ? &name##_avx512                                                    \
     : (cpu) == UNJAG_CPU_AVX2 ? &name##_avx2                                                      \
                               : &name##_portable)
#elif defined(UNJAG_WITH_NEON)
#define UJ_PICK_PATH(name, cpu) ((cpu) == UNJAG_CPU_NEON ? &name##_neon : &name##_portable)
#else
#define UJ_PICK_PATH(name, cpu) (&name##_portable)
#endif

/* For an unjag_cpu that is resolved. */
#if defined(UNJAG_WITH_X86) || defined(UNJAG_WITH_NEON)
#define UJ_IS_VECTOR(cpu) ((cpu) != UNJAG_CPU_PORTABLE)
#else
#define UJ_IS_VECTOR(cpu) ((void)(cpu), 0)
#endif

#endif
