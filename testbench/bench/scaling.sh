#!/bin/sh
# The program's time and peak memory at ten times the height, and at ten times the frames, as ratios.
# Each time is the best of three. Usage: scaling.sh PROGRAM FRAME.ppm, of 1920x1080
set -eu
program=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tail -c $((1920 * 1080 * 3)) "$2" >"$scratch/frame"

# measure HEIGHT COPIES OPTIONS...: nanoseconds and KiB, for so many copies of the frame.
measure() {
    height=$1 copies=$2
    shift 2
    for _ in 1 2 3; do
        start=$(date +%s%N)
        yes "$scratch/frame" | head -n "$copies" | xargs cat |
            env time -f %M -o "$scratch/peak" "$program" "$@" --raw rgb24 --size "1920x$height" - /dev/null
        echo $(($(date +%s%N) - start)) "$(cat "$scratch/peak")"
    done | sort -n | head -n 1
}

printf '%-14s %7s %9s %22s %22s\n' filter threads 'peak KiB' '10x height: time, peak' '10x frames: time, peak'
for filter in ${BENCH_FILTERS:-smaa fxaa dlaa}; do
    for threads in 1 2; do
        for shape in '6480 6' '64800 60' '6480 60'; do
            # shellcheck disable=SC2086 # two numbers
            measure $shape -f "$filter" --threads $threads
        done | xargs | awk -v filter="$filter" -v threads=$threads \
            '{ printf "%-14s %7d %9d %15.1f %6.2f %15.1f %6.2f\n", filter, threads, $2, $3 / $1, $4 / $2, $5 / $1, $6 / $2 }'
    done
done
