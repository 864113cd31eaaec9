/* The C side of unjag_dpi_pkg.sv, which describes each function. The types are those that DPI-C
 * gives to chandle, int, longint and string, so no simulator's header is needed. */
#ifndef UNJAG_DPI_H
#define UNJAG_DPI_H

void *unjag_dpi_new(void);
void unjag_dpi_delete(void *handle);
const char *unjag_dpi_start(void *handle, const char *options, int width, int height);
void unjag_dpi_set_keep(void *handle, int left, int top, int right, int bottom);
void unjag_dpi_put(void *handle, int rgb);
void unjag_dpi_put_kept(void *handle, int rgb);
int unjag_dpi_get(void *handle);
void unjag_dpi_put_samples(void *handle, long long pixel, int kept);
long long unjag_dpi_get_samples(void *handle);

#endif
