#include "gains.h"

#include "testbench/support/float_form.h"

static double psnr_after(const frame *in, unjag_filter filter, const frame *truth)
{
    frame out = frame_filtered(in, defaults_of(filter, NULL));
    const double psnr = frame_psnr(&out, truth);
    frame_free(&out);
    return psnr;
}

void add_gains(footage what, unsigned seeds, const unjag_filter *filters, size_t count,
               gains *totals)
{
    for (what.seed = 1; what.seed <= seeds; what.seed++) {
        renderer *r = renderer_open(&what, false);
        frame in = render_frame(r, &(sampling){0}, 1), truth = render_truth(r);
        for (size_t i = 0; i < count; i++) {
            totals[i].gain +=
                (psnr_after(&in, filters[i], &truth) - frame_psnr(&in, &truth)) / seeds;
            totals[i].smooth += psnr_after(&truth, filters[i], &truth) / seeds;
        }
        frame_free(&truth);
        frame_free(&in);
        renderer_close(r);
    }
}
