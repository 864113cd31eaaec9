#include "dlaa.h"

const uj_dlaa_stages UJ_ON_PATH(uj_dlaa_stages) = {
    .take_row = UJ_ON_PATH(uj_dlaa_take_row),
    .filter_row = UJ_ON_PATH(uj_dlaa_filter_row),
};
