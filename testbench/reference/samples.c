#include "testbench/reference/samples.h"

#include "testbench/reference/image.h"

ref_position ref_sample_position(ref_sampling mode, int sample, bool odd_frame)
{
    /* As Jimenez, Echevarria, Sousa and Gutierrez give them, with y upwards. */
    static const ref_position two[] = {{0.25, -0.25}, {-0.25, 0.25}};
    static const ref_position four[2][2] = {{{0.375, -0.125}, {-0.125, 0.375}},
                                            {{0.125, -0.375}, {-0.375, 0.125}}};
    ref_position up =
        mode == REF_4X ? four[odd_frame][sample] : two[mode == REF_T2X ? odd_frame : sample];
    return (ref_position){up.x, -up.y};
}

ref_pixel ref_mean_of_samples(ref_pixel first, ref_pixel second, bool linear_light)
{
    const ref_pixel mean = ref_mixed(ref_to_blend_space(first, linear_light),
                                     ref_to_blend_space(second, linear_light), 0.5);
    return mean.c[ALPHA] > 0 ? ref_from_blend_space(mean, linear_light) : first;
}
