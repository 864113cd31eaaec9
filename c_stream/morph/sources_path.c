/* The order in which the sources of edges are combined. */
#include "sources.h"

void UJ_ON_PATH(uj_find_plane_edges)(uj_morph *morph, const uj_lines *lines, int32_t y)
{
    if (morph->test.source)
        UJ_ON_PATH(uj_find_edges)(morph, lines, y);
    else
        uj_clear_new_edges(morph);
    if (uj_sources_of(morph)->predicate)
        UJ_ON_PATH(uj_predicate_edges)(morph, lines, y);
    UJ_ON_PATH(uj_add_surface_edges)(morph, y);
}
