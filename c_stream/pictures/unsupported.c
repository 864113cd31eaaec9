#include "unsupported.h"

#include <string.h>
#include <strings.h>

/* TGA has no signature, so its fields have to make sense. */
static bool is_tga(const uint8_t *header)
{
    enum { HAS_MAP = 1, TYPE = 2, MAP_LENGTH = 5, WIDTH = 12, HEIGHT = 14, BITS = 16, RLE = 8 };
    const unsigned type = header[TYPE] & ~(unsigned)RLE, bits = header[BITS];
    const bool has_map = header[MAP_LENGTH] || header[MAP_LENGTH + 1];
    return header[HAS_MAP] == has_map && type >= 1 && type <= 3 && (type != 1 || has_map) &&
           (header[WIDTH] || header[WIDTH + 1]) && (header[HEIGHT] || header[HEIGHT + 1]) &&
           (bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32);
}

const unsupported_type *unsupported_type_of(const uint8_t header[UNSUPPORTED_HEADER_SIZE])
{
    static const struct {
        size_t at;
        const char *signature;
        unsupported_type type;
    } types[] = {
        {0, "\xff\xd8\xff", {"a JPEG", UNSUPPORTED_PICTURE}},
        {0, "BM", {"a BMP", UNSUPPORTED_PICTURE}},
        {8, "WEBP", {"a WebP", UNSUPPORTED_PICTURE}},
        {0, "GIF8", {"a GIF", UNSUPPORTED_PICTURE}},
        {0, "II*", {"a TIFF", UNSUPPORTED_PICTURE}},
        {0, "DDS ", {"a DDS", UNSUPPORTED_PICTURE}},
        {0, "qoif", {"a QOI", UNSUPPORTED_PICTURE}},
        {4, "ftypavif", {"an AVIF", UNSUPPORTED_PICTURE}},
        {0, "v/1\x01", {"an EXR", UNSUPPORTED_FLOATS}},
        {4, "ftyp", {"an MP4 or QuickTime", UNSUPPORTED_VIDEO}},
        {0, "\x1a\x45\xdf\xa3", {"a Matroska or WebM", UNSUPPORTED_VIDEO}},
        {8, "AVI ", {"an AVI", UNSUPPORTED_VIDEO}},
        {0, "YUV4MPEG2", {"a Y4M", UNSUPPORTED_PICTURE}},
    };
    static const unsupported_type tga = {"a TGA", UNSUPPORTED_PICTURE};
    for (size_t i = 0; i < sizeof types / sizeof *types; i++)
        if (memcmp(header + types[i].at, types[i].signature, strlen(types[i].signature)) == 0)
            return &types[i].type;
    return is_tga(header) ? &tga : NULL;
}

bool is_unsupported_extension(const char *extension)
{
    static const char *const known[] = {
        /* pictures */
        "apng", "avif", "bmp", "dds", "dpx", "exr", "gif", "hdr", "heic", "heif", "ico", "j2k",
        "jfif", "jp2", "jpe", "jpeg", "jpg", "jxl", "ktx", "ktx2", "pbm", "pcx", "pdf", "pfm",
        "psd", "qoi", "sgi", "svg", "tga", "tif", "tiff", "webp", "xbm", "xpm",
        /* containers */
        "3g2", "3gp", "asf", "avi", "f4v", "flv", "ivf", "m2ts", "m4v", "mkv", "mov", "mp4", "mpeg",
        "mpg", "mts", "mxf", "nut", "ogg", "ogv", "ts", "vob", "webm", "wmv", "y4m",
        /* coded streams */
        "264", "265", "av1", "dv", "h264", "h265", "hevc", "m1v", "m2v", "mjpeg", "mjpg", "obu"};
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (strcasecmp(extension, known[i]) == 0)
            return true;
    return false;
}
