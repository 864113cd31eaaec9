/* Usage: checkasm [--seed N] [--cases N] [--bench [--picture FILE]] [NAME...]
 * A name is a filter's, or "blend". Each case takes the next seed. */
#include "description/tables.h"
#include "trace.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    QUICK_CASES = 100,
    WIDE_CASES = 1000,
    BENCH_ROUNDS = 7,
    BENCH_WIDTH = 1920,
    BENCH_HEIGHT = 270
};

#define CPU_NAME(NAME, name) name,
static const char *const cpu_names[CPU_KINDS] = {UJ_EACH_CPU(CPU_NAME)};

typedef struct {
    uint32_t seed, cases;
    bool bench;
    const char *picture;
    char **names; /* none stands for all */
} request;

/* The families that run by themselves come first, since the filters call their stages. */
static bool nth_subject(int n, subject *s)
{
    int standalone = 0;
    while (standalone_family(standalone))
        standalone++;
    const unjag_filter filter = (unjag_filter)(n < standalone ? UNJAG_BYPASS : n - standalone + 1);
    if (!unjag_describe(filter))
        return false;
    *s = (subject){.family = standalone_family(n), .config = defaults_of(filter, NULL)};
    s->name = s->family ? s->family->name : unjag_describe(filter)->name;
    return true;
}

/* Most frames are narrow, and end anywhere in a vector. Some have many words, lists and strips. */
static void make_case(subject *s, uint32_t seed)
{
    rng *r = &s->random;
    *r = (rng){seed};
    s->config = random_config(r, (unjag_filter)s->config.filter);
    const uint32_t width = random_in(r, 1, random_chance(r, 92) ? 140 : 1300);
    const uint32_t height = random_in(r, 1, s->family ? 100 : 2 * delay_of(s->config) + 12);
    unjag_format format = (unjag_format)(seed % UJ_FORMAT_COUNT);
    while (UJ_IS_IN(format, UJ_REORDERED_FORMATS)) /* no stage sees one */
        format = (unjag_format)random_in(r, 0, UJ_FORMAT_COUNT - 1);
    s->in = random_frame(r, width, height, format);
    add_random_planes(r, &s->in, &s->config);
}

static void report(const subject *s, unjag_cpu cpu, uint32_t seed, const char *fault)
{
    printf("%s on %s, %s\n    %ux%u %s", s->name, cpu_names[cpu], fault, s->in.width, s->in.height,
           described_formats[s->in.format].constant);
    for (unjag_setting setting = 0; setting < (unjag_setting)UJ_SETTING_COUNT; setting++) {
        char words[WORDS_ROOM];
        if (has_setting((unjag_filter)s->config.filter, setting))
            printf(" %s=%s", described_settings[setting].constant,
                   value_in_words(setting, get_setting(&s->config, setting), words));
    }
    printf("\n    again: checkasm --seed %u --cases 1 %s\n", seed, s->name);
}

static bool check(subject *s, const request *r)
{
    bool good = true;
    for (uint32_t i = 0; good && i < r->cases; i++) {
        make_case(s, r->seed + i);
        for (unjag_config path = {.cpu = UNJAG_CPU_AUTO}; next_path(&path);) {
            const char *fault = check_on(s, (unjag_cpu)path.cpu);
            if (fault)
                report(s, (unjag_cpu)path.cpu, r->seed + i, fault);
            good &= !fault;
        }
        frame_free(&s->in);
    }
    return good;
}

/* The paths take turns, so that other load on the machine slows them alike. */
static void bench(subject *s, const request *r)
{
    s->random = (rng){r->seed};
    s->in = r->picture ? frame_load(r->picture)
                       : random_frame(&s->random, BENCH_WIDTH, BENCH_HEIGHT, UNJAG_RGB888);
    add_random_planes(&s->random, &s->in, &s->config);
    s->in.resets_history = false;
    timings best = {0};
    for (int round = 0; round < BENCH_ROUNDS; round++)
        for (unjag_config path = {.cpu = UNJAG_CPU_AUTO}; next_path(&path);)
            time_on(s, (unjag_cpu)path.cpu, &best);

    for (size_t i = s->family ? 1 : 0; i < MOST_STAGES && best.stages[i]; i++) {
        const double portable = best.seconds[i][UNJAG_CPU_PORTABLE];
        printf("%-14s%-18s", s->name, best.stages[i]);
        for (unjag_config path = {.cpu = UNJAG_CPU_AUTO}; next_path(&path);) {
            const double seconds = best.seconds[i][path.cpu];
            printf("  %s %7.3f", cpu_names[path.cpu], 1e9 * seconds / s->in.width / s->in.height);
            if (path.cpu != UNJAG_CPU_PORTABLE)
                printf(portable > 0 ? " (%5.1fx)" : "         ", portable / seconds);
        }
        putchar('\n');
    }
    frame_free(&s->in);
}

static bool read_number(const char *text, uint32_t *number)
{
    char *end;
    const unsigned long long value = strtoull(text, &end, 10);
    *number = (uint32_t)value;
    return end != text && !*end && value <= UINT32_MAX;
}

static bool read_request(char **word, request *r)
{
    bool good = true;
    for (; good && *word && **word == '-'; word++) {
        if (strcmp(*word, "--bench") == 0)
            r->bench = true;
        else if (word[1] && strcmp(*word, "--picture") == 0)
            r->picture = *++word;
        else if (word[1] && strcmp(*word, "--seed") == 0)
            good = read_number(*++word, &r->seed);
        else
            good = word[1] && strcmp(*word, "--cases") == 0 && read_number(*++word, &r->cases) &&
                   r->cases;
    }
    r->names = word;
    return good && (r->bench || !r->picture);
}

static bool is_named(const char *name, char *const *names)
{
    while (*names && strcmp(*names, name) != 0)
        names++;
    return *names;
}

int main(int argc, char **argv)
{
    const char *wide = getenv("TEST_WIDE");
    request r = {.seed = 1, .cases = wide && *wide ? WIDE_CASES : QUICK_CASES};
    subject s;
    bool good = read_request(argv + 1, &r);
    ptrdiff_t known = 0;
    for (int n = 0; good && nth_subject(n, &s); n++)
        known += is_named(s.name, r.names);
    if (!good || known != argv + argc - r.names) {
        fputs("usage: checkasm [--seed N] [--cases N] [--bench [--picture FILE]] [FILTER...]\n",
              stderr);
        return 2;
    }

    int passed = 0, failed = 0;
    if (r.bench)
        puts("Nanoseconds a pixel, and the speed as times the portable path's.");
    for (int n = 0; nth_subject(n, &s); n++) {
        if (*r.names && !is_named(s.name, r.names))
            continue;
        if (r.bench)
            bench(&s, &r);
        else if (check(&s, &r))
            passed++;
        else
            failed++;
    }
    if (!r.bench)
        printf("%d passed, %d failed\n", passed, failed);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
