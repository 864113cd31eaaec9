/* unjag_configure: the filter and its preset first, then each option, then the rules between them.
 */
#include "options.h"

#include "c_stream/stream/bits.h"
#include "c_stream/stream/filters.h"
#include "c_stream/stream/memory.h"
#include "description/layouts.h"
#include "description/spelling.h"

static bool is_named(const char *text, const char *name)
{
    return uj_spells(text, uj_length_to(text, '\0'), name);
}

static unjag_status refuse_as_useless(const uj_request *request, const char *option,
                                      const unjag_filter_info *info)
{
    return UJ_REFUSE(request->message, "%: the filter % has no use for this option", option,
                     info->name);
}

static unjag_status take_defaults(const uj_request *request, unjag_config *config)
{
    static const char usual[] = "smaa";
    const char *const given = request->values[UJ_OPTION_FILTER];
    const char *const name = given ? given : usual;
    const char *const preset = request->values[UJ_OPTION_PRESET];
    unjag_filter filter = 0;
    const unjag_filter_info *info;
    while (!(info = unjag_describe(filter)) || !is_named(name, info->name)) {
        if ((int)++filter == UJ_FILTER_COUNT) {
            UJ_SAY(request->message, "there is no filter '%'", name);
            return UNJAG_ERROR_FILTER;
        }
    }
    const char *const *known = info->presets;
    if (!preset)
        return unjag_defaults(config, filter, NULL);
    if (!*known)
        return refuse_as_useless(request, uj_option_name(UJ_OPTION_PRESET), info);
    while (*known && !is_named(preset, *known))
        known++;
    if (*known)
        return unjag_defaults(config, filter, *known);
    UJ_SAY(request->message, "--preset: the filter has no preset '%'; it has ", preset);
    for (known = info->presets; *known; known++)
        UJ_SAY(request->message, known[1] ? "%|" : "%", *known);
    return UNJAG_ERROR_PRESET;
}

static unjag_status premultiply(const uj_request *request, unjag_config *config)
{
    if ((config->format != UNJAG_RGBA && config->format != UNJAG_BGRA) || config->bits)
        return UJ_REFUSE(request->message, "--premultiplied goes only with --raw rgba or bgra");
    config->format =
        config->format == UNJAG_RGBA ? UNJAG_RGBA_PREMULTIPLIED : UNJAG_BGRA_PREMULTIPLIED;
    return UNJAG_OK;
}

/* --raw's choice has both the format and its bits. */
static unjag_status take_raw(const uj_request *request, unjag_config *config)
{
    config->bits = config->format >> 8;
    config->format &= 255;
    if (config->bits > 8 && !UJ_IS_IN(config->filter, UJ_DEEP_FILTERS)) {
        UJ_SAY(request->message, "--raw: the filter % takes only 8 bits, so not %",
               unjag_describe((unjag_filter)config->filter)->name, request->values[UJ_OPTION_RAW]);
        return UNJAG_ERROR_DEEP;
    }
    return request->values[UJ_OPTION_PREMULTIPLIED] ? premultiply(request, config) : UNJAG_OK;
}

/* Every option before was accepted, so a refusal is of this one. */
static unjag_status take_option(const uj_request *request, unsigned option, unjag_config *config)
{
    const unjag_filter_info *info = unjag_describe((unjag_filter)config->filter);
    if (option < UJ_SETTING_COUNT && !(info->settings >> option & 1))
        return refuse_as_useless(request, uj_option_name(option), info);
    const size_t sample_size = uj_sample_size(config->format, config->bits);
    unjag_status status = uj_read_value(request, option, config);
    if (status == UNJAG_OK && option == UJ_OPTION_RAW)
        status = take_raw(request, config);
    if (status != UNJAG_OK)
        return status;
    if (option == UJ_OPTION_COMPONENT_BITS && (sample_size != 2 || config->bits <= 8))
        return UJ_REFUSE(request->message, "--component-bits is from 9 to 16, for a --raw format "
                                           "with samples of two bytes");
    if (option == UJ_OPTION_RANGE && !request->values[UJ_OPTION_RAW])
        return UJ_REFUSE(request->message, "--range goes only with --raw");
    if (option == UJ_OPTION_SIZE && uj_layout_of(config->format).samples == 2 && config->width % 2)
        return UJ_REFUSE(request->message, "--size: the width of % must be even",
                         request->values[UJ_OPTION_RAW]);

    unjag_config trial = *config, accepted;
    if (option != UJ_OPTION_SIZE)
        trial.width = trial.height = 1;
    if (!request->values[UJ_OPTION_RAW] || option < UJ_OPTION_RAW)
        trial.format = uj_ctz((uint32_t)(UNJAG_FORMATS));
    status = uj_accept_config(&trial, &accepted);
    if (status != UNJAG_OK)
        UJ_SAY(request->message, "%: '%': %", uj_option_name(option), request->values[option],
               unjag_message(status));
    return status;
}

static unjag_status take_request(const uj_request *request, unjag_config *config)
{
    unjag_status status = take_defaults(request, config);
    for (unsigned option = 0; option < UJ_OPTIONS && status == UNJAG_OK; option++)
        if (request->values[option])
            status = take_option(request, option, config);
    if (status != UNJAG_OK)
        return status;
    if (request->values[UJ_OPTION_PREMULTIPLIED] && !request->values[UJ_OPTION_RAW])
        return premultiply(request, config);

    const unjag_filter_info *info = unjag_describe((unjag_filter)config->filter);
    for (unjag_plane plane = 1; (int)plane < UJ_PLANES; plane++)
        if (UJ_IS_IN(plane, request->planes & ~UJ_PLANES_TAKEN(info)) &&
            uj_plane_name(plane) != uj_plane_name(plane - 1))
            return refuse_as_useless(request, uj_plane_name(plane), info);
    return uj_settle(request, config);
}

/* A struct of an earlier release lacks the last fields, so those must be at their defaults. */
static unjag_status hand_over(unjag_config *whole, unjag_config *config, size_t config_size,
                              char *message)
{
    unjag_config seen;
    whole->config_size = (uint32_t)(config_size < sizeof *whole ? config_size : sizeof *whole);
    if (uj_complete_config(whole, &seen) != UNJAG_OK ||
        !uj_same_bytes((const uint8_t *)whole, (const uint8_t *)&seen, sizeof seen)) {
        UJ_SAY(message, "the configuration is too small for these options");
        return UNJAG_ERROR_CONFIG;
    }
    uj_copy(config, whole, whole->config_size);
    return UNJAG_OK;
}

unjag_status unjag_configure_sized(unjag_config *config, size_t config_size,
                                   const char *const *options, char message[UNJAG_MESSAGE_SIZE])
{
    uj_request request = {.message = message};
    if (message)
        *message = '\0';
    if (!config || !options) {
        UJ_SAY(message, "there is no configuration, or no list of options");
        return UNJAG_ERROR_NULL;
    }
    unjag_status status = UNJAG_OK;
    for (; status == UNJAG_OK && options[0]; options += options[1] ? 2 : 1)
        status = options[1] ? uj_add_option(&request, options[0], options[1])
                            : UJ_REFUSE(message, "%: needs a value", options[0]);
    unjag_config whole;
    if (status == UNJAG_OK)
        status = take_request(&request, &whole);
    return status != UNJAG_OK ? status : hand_over(&whole, config, config_size, message);
}
