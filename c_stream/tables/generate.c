/* Writes every table, as C or as a SystemVerilog package, to standard output. */
#include "generate.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { ENTRIES_A_LINE = 8, C_ENTRIES_A_LINE = 16 };

static void write_c(const table *t)
{
    const unsigned type_bits = t->bits <= 8 ? 8 : t->bits <= 16 ? 16 : 32;
    printf("\nconst uint%u_t uj_%s_table[%u] = {", type_bits, t->c_name, t->entries);
    for (uint32_t i = 0; i < t->entries; i++)
        printf("%s %u,", i % C_ENTRIES_A_LINE ? "" : "\n   ", t->entry(i));
    printf("\n};\n");
}

/* The concatenations are nested, since a tool's time for one grows as the square of its length. */
static void write_rtl(const table *t)
{
    enum { GROUP = 8 * ENTRIES_A_LINE };
    printf("\n  localparam int %sEntries = %u;\n", t->rtl_name, t->entries);
    printf("  localparam logic [%u*%u-1:0] %sTable = {{", t->entries, t->bits, t->rtl_name);
    for (uint32_t i = t->entries; i-- > 0;) {
        printf("%s %u'd%u", (i + 1) % ENTRIES_A_LINE && i + 1 < t->entries ? "" : "\n   ", t->bits,
               t->entry(i));
        fputs(i % GROUP ? "," : i ? "\n  }, {" : "\n  }};\n", stdout);
    }
}

int main(int argc, char **argv)
{
    const bool rtl = argc == 2 && strcmp(argv[1], "sv") == 0;
    if (!rtl && (argc != 2 || strcmp(argv[1], "c") != 0)) {
        fprintf(stderr, "usage: %s c|sv\n", argv[0]);
        return 2;
    }
    puts("// Written by c_stream/tables/generate.c; c_stream/kernels/tables.h describes each "
         "table.");
    puts(
        rtl ? "// Entry 0 is in the lowest bits.\n`timescale 1ns / 1ps\n\npackage unjag_tables_pkg;"
            : "#include \"c_stream/kernels/tables.h\"");
    static const table *const lists[] = {light_tables, area_tables, fitted_tables, vector_tables};
    for (size_t i = 0; i < sizeof lists / sizeof(const table *); i++) {
        for (const table *t = lists[i]; t->entries; t++) {
            if (!rtl && t->c_name)
                write_c(t);
            else if (rtl && t->rtl_name)
                write_rtl(t);
        }
    }
    if (rtl)
        puts("endpackage");
    return fflush(stdout) != 0 || ferror(stdout);
}
