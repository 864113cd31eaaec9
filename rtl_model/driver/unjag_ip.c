#include "unjag_ip.h"

enum { LEAST_SIZE = 16, MOST_THRESHOLD = 4080 };

/* A field's value in its place, and taken from there. */
#define PUT(field, value) ((uint32_t)(value) << UNJAG_REG_##field##_SHIFT)
#define GET(field, word)  (((word)&UNJAG_REG_##field##_MASK) >> UNJAG_REG_##field##_SHIFT)

static uint32_t read_register(const unjag_ip *ip, uint32_t offset)
{
    return ip->bus.read(ip->bus.context, offset);
}

static void write_register(const unjag_ip *ip, uint32_t offset, uint32_t value)
{
    ip->bus.write(ip->bus.context, offset, value);
}

/* A write has taken effect by its response, but a processor need not wait for that. */
static unjag_ip_status wait_for_writes(const unjag_ip *ip)
{
    for (;;) {
        const uint32_t status = read_register(ip, UNJAG_REG_STATUS);
        if (!GET(STATUS_PENDING, status))
            return UNJAG_IP_OK;
        if (GET(STATUS_NO_CLOCK, status))
            return UNJAG_IP_NO_CLOCK;
    }
}

static uint32_t read_memory(void *base, uint32_t offset)
{
    return ((volatile uint32_t *)base)[offset / sizeof(uint32_t)];
}

static void write_memory(void *base, uint32_t offset, uint32_t value)
{
    ((volatile uint32_t *)base)[offset / sizeof(uint32_t)] = value;
}

unjag_ip_status unjag_ip_open(unjag_ip *ip, void *base)
{
    return unjag_ip_open_bus(ip, (unjag_ip_bus){read_memory, write_memory, base});
}

unjag_ip_status unjag_ip_open_bus(unjag_ip *ip, unjag_ip_bus bus)
{
    ip->bus = bus;
    if (read_register(ip, UNJAG_REG_ID) != UNJAG_REG_ID_MAGIC_RESET)
        return UNJAG_IP_NOT_FOUND;
    const uint32_t build = read_register(ip, UNJAG_REG_BUILD);
    ip->filter = (uint8_t)GET(BUILD_FILTER, build);
    ip->delay_lines = (uint8_t)GET(BUILD_DELAY_LINES, build);
    ip->max_width = (uint16_t)GET(BUILD_MAX_WIDTH, build);
    ip->version = read_register(ip, UNJAG_REG_VERSION);
    if (ip->version == 0)
        return UNJAG_IP_NOT_FOUND;
    const uint32_t format = read_register(ip, UNJAG_REG_FORMAT);
    ip->pixels_per_clock = (uint8_t)GET(FORMAT_PIXELS_PER_CLOCK, format);
    ip->bits = (uint8_t)GET(FORMAT_BITS, format);
    ip->color_space = (uint8_t)GET(FORMAT_COLOR_SPACE, format);
    ip->masked = GET(FORMAT_MASKED, format);
    return UNJAG_IP_OK;
}

unjag_ip_settings unjag_ip_get_settings(const unjag_ip *ip)
{
    const uint32_t control = read_register(ip, UNJAG_REG_CONTROL);
    const uint32_t size = read_register(ip, UNJAG_REG_SIZE);
    const uint32_t edges = read_register(ip, UNJAG_REG_EDGES);
    const uint32_t from = read_register(ip, UNJAG_REG_KEEP_FROM);
    const uint32_t to = read_register(ip, UNJAG_REG_KEEP_TO);
    return (unjag_ip_settings){.width = (uint16_t)GET(SIZE_WIDTH, size),
                               .height = (uint16_t)GET(SIZE_HEIGHT, size),
                               .threshold = (uint16_t)GET(EDGES_THRESHOLD, edges),
                               .bypass = GET(CONTROL_BYPASS, control),
                               .keep_left = (uint16_t)GET(KEEP_FROM_LEFT, from),
                               .keep_top = (uint16_t)GET(KEEP_FROM_TOP, from),
                               .keep_right = (uint16_t)GET(KEEP_TO_RIGHT, to),
                               .keep_bottom = (uint16_t)GET(KEEP_TO_BOTTOM, to)};
}

unjag_ip_status unjag_ip_set_settings(const unjag_ip *ip, const unjag_ip_settings *settings)
{
    if (settings->width < LEAST_SIZE || settings->width > ip->max_width ||
        (settings->width & (ip->pixels_per_clock - 1U)) != 0 || settings->height < LEAST_SIZE)
        return UNJAG_IP_BAD_SIZE;
    if (settings->threshold > MOST_THRESHOLD)
        return UNJAG_IP_BAD_THRESHOLD;

    write_register(ip, UNJAG_REG_CONTROL, UNJAG_REG_CONTROL_HOLD_MASK);
    write_register(ip, UNJAG_REG_SIZE,
                   PUT(SIZE_WIDTH, settings->width) | PUT(SIZE_HEIGHT, settings->height));
    write_register(ip, UNJAG_REG_EDGES, PUT(EDGES_THRESHOLD, settings->threshold));
    write_register(ip, UNJAG_REG_KEEP_FROM,
                   PUT(KEEP_FROM_LEFT, settings->keep_left) |
                       PUT(KEEP_FROM_TOP, settings->keep_top));
    write_register(ip, UNJAG_REG_KEEP_TO,
                   PUT(KEEP_TO_RIGHT, settings->keep_right) |
                       PUT(KEEP_TO_BOTTOM, settings->keep_bottom));
    write_register(ip, UNJAG_REG_CONTROL, PUT(CONTROL_BYPASS, settings->bypass));
    return wait_for_writes(ip);
}

unjag_ip_status unjag_ip_reset(const unjag_ip *ip)
{
    write_register(ip, UNJAG_REG_RESET, UNJAG_REG_RESET_VIDEO_MASK);
    return wait_for_writes(ip);
}

void unjag_ip_enable_irq(const unjag_ip *ip, bool frames, bool faults)
{
    write_register(ip, UNJAG_REG_IRQ_ENABLE,
                   PUT(IRQ_ENABLE_FRAME, frames) | PUT(IRQ_ENABLE_FAULT, faults));
}

/* Only the bits that were read are cleared, and the cause before its faults, so no event is lost.
 */
unjag_ip_events unjag_ip_take_events(const unjag_ip *ip)
{
    const uint32_t causes = read_register(ip, UNJAG_REG_IRQ_STATUS);
    if (causes)
        write_register(ip, UNJAG_REG_IRQ_STATUS, causes);
    const uint32_t faults = read_register(ip, UNJAG_REG_FAULTS);
    if (faults)
        write_register(ip, UNJAG_REG_FAULTS, faults);
    return (unjag_ip_events){.frame = GET(IRQ_STATUS_FRAME, causes), .faults = faults};
}

uint32_t unjag_ip_frames(const unjag_ip *ip)
{
    return read_register(ip, UNJAG_REG_FRAMES);
}
