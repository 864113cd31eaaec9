/* Puts a picture through a shell and its kernels. It is held to the portable path, so that a change
 * to a kernel needs none in the vector paths or in float. Usage: verify PICTURE FOLDER */
#include "testbench/harness/convert.h"
#include "testbench/harness/load.h"
#include "testbench/harness/model.h"
#include "testbench/harness/report.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: verify PICTURE FOLDER\n", stderr);
        return 2;
    }
    variant v = variant_named(model_variant);
    v.config.cpu = UNJAG_CPU_PORTABLE;
    frame in = load_for_cores(argv[1], &v, v.max_width), out;
    const core_settings settings = settings_for(&in, &v.config);
    core_result expected = expected_result(&in, &v, &settings);

    printf("%s on %s, %ux%u\n", model_variant, argv[1], in.width, in.height);
    const bool good = report_core(&in, &settings, &expected, NULL, &out);
    frame_save(&expected.video, "%s/c.png", argv[2]);
    frame_save(&out, "%s/rtl.png", argv[2]);
    printf("Wrote c.png and rtl.png to %s\n", argv[2]);
    if (!good)
        fputs("The core and the library do not agree.\n", stderr);

    result_free(&expected);
    frame_free(&in);
    frame_free(&out);
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
