/* The stages of unjag_configure. Each that fails has said why in the request's message. */
#ifndef UJ_OPTIONS_OPTIONS_H
#define UJ_OPTIONS_OPTIONS_H

#include "description/sets.h"
#include "text.h"

/* The settings are options by their own numbers, and these follow them. */
enum {
    UJ_OPTION_FILTER = UJ_SETTING_COUNT,
    UJ_OPTION_PRESET,
    UJ_OPTION_RAW,
    UJ_OPTION_COMPONENT_BITS,
    UJ_OPTION_RANGE,
    UJ_OPTION_PREMULTIPLIED,
    UJ_OPTION_SIZE,
    UJ_OPTION_CPU,
    UJ_OPTIONS
};

typedef struct {
    const char *values[UJ_OPTIONS]; /* the last of each that was given */
    uint32_t planes;                /* a bit for each that will be attached */
    char *message;
} uj_request;

/* ---- names.c ---- */

/* Each starts with "--". */
const char *uj_option_name(unsigned option);
const char *uj_plane_name(unjag_plane plane);

/* Sorts a name and its value into the request. */
unjag_status uj_add_option(uj_request *request, const char *name, const char *value);

/* Reads an option's value into its field. It leaves the limits to be checked. */
unjag_status uj_read_value(const uj_request *request, unsigned option, unjag_config *config);

/* ---- rules.c ---- */

/* Chooses the settings that were left open and follow from others, or from the planes. Then it
 * refuses any plane or setting that the filter would ignore. */
unjag_status uj_settle(const uj_request *request, unjag_config *config);

#endif
