/* Which paths this build holds and this processor can run. The build names the vector paths that it
 * links with UNJAG_WITH_X86 (AVX2 and AVX-512) or UNJAG_WITH_NEON. */
#include "c_stream/unjag.h"

#include <stdbool.h>

#if defined(UNJAG_WITH_X86)
#include <cpuid.h>

static bool has_all(unsigned bits, unsigned wanted)
{
    return (bits & wanted) == wanted;
}

static unjag_cpu widest_path(void)
{
    enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };
    unsigned a, b, c, d, saved;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !has_all(c, bit_OSXSAVE | bit_AVX | bit_POPCNT))
        return UNJAG_CPU_PORTABLE;
    __asm__("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    if (!has_all(saved, SAVES_YMM) || !__get_cpuid(0x80000001, &a, &b, &c, &d) ||
        !has_all(c, bit_LZCNT))
        return UNJAG_CPU_PORTABLE;
    if (!__get_cpuid_count(7, 0, &a, &b, &c, &d) || !has_all(b, bit_AVX2 | bit_BMI | bit_BMI2))
        return UNJAG_CPU_PORTABLE;
    const unsigned avx512 = bit_AVX512F | bit_AVX512BW | bit_AVX512DQ | (unsigned)bit_AVX512VL;
    return has_all(saved, SAVES_ZMM) && has_all(b, avx512) ? UNJAG_CPU_AVX512 : UNJAG_CPU_AVX2;
}
#else
static unjag_cpu widest_path(void)
{
#if defined(UNJAG_WITH_NEON)
    return UNJAG_CPU_NEON;
#else
    return UNJAG_CPU_PORTABLE;
#endif
}
#endif

unjag_cpu unjag_resolve_cpu(unjag_cpu request)
{
    if (request == UNJAG_CPU_PORTABLE)
        return request;
    const unjag_cpu widest = widest_path();
    if (request == UNJAG_CPU_AUTO)
        return widest;
    const bool runs =
        request == widest || (request == UNJAG_CPU_AVX2 && widest == UNJAG_CPU_AVX512);
    return runs ? request : UNJAG_CPU_AUTO;
}
