#!/bin/sh
# The two files, CMake and a compiler of the user's, each with a few filters. Usage: sources.sh PROGRAM BUILD FILTER...
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/embedding/setup.sh
build=$2
shift 2

in_checkout() {
    make -s -C "$checkout" BUILD="$build" "$@"
}

# Nothing is optimized away then, so a filter must not even name the code of a family that is left out.
two_files_need_no_flags() {
    in_checkout amalgamation FILTERS="$1" FORMATS=bgr888 OUT="$scratch/two files" && cp "$checkout/testbench/embedding/filter.c" 'two files' &&
        ! (cd 'two files' && cc filter.c unjag.c 2>&1 || echo failed) | grep .
}

# Without regions, unjag_configure finds that no mask would be read.
regions_only_if_asked() {
    two_files_need_no_flags fxaa && cp 'two files'/* . || return
    ./a.out filter fxaa raw bgr24 size 16x16 mask on </dev/null 2>&1 | grep 'does not read this plane' &&
        cc -DUNJAG_REGIONS=1 filter.c unjag.c && agrees fxaa ./a.out &&
        ! ./a.out filter fxaa raw bgr24 size 16x16 mask on </dev/null 2>&1 | grep .
}

unknown_format() {
    in_checkout amalgamation FORMATS=yuv 2>&1 | grep 'but not yuv'
}

all_of_it_has_no_warning() {
    in_checkout amalgamation OUT="$scratch/whole" &&
        "$1" -std=c11 -Wall -Wextra -Wconversion -Wshadow -Wpedantic -Werror -fsyntax-only whole/unjag.c
}

subdirectory() {
    builds_with_cmake -DSOURCE="$scratch/source" -DFILTERS='smaa;fxaa' -DUNJAG_FORMATS=bgr888 -DCMAKE_BUILD_TYPE=Debug &&
        agrees smaa cmake/filter && agrees fxaa cmake/filter && ! agrees dlaa cmake/filter
}

cross_fetch() {
    builds_with_cmake -DURL="file://$scratch/source" -DFILTERS=lutaa -DUNJAG_FORMATS=bgr888 -DCMAKE_TOOLCHAIN_FILE="$scratch/aarch64.cmake" &&
        agrees lutaa qemu-aarch64 cmake/filter
}

wrong_name() {
    builds_with_cmake -DSOURCE="$scratch/source" -DFILTERS=blur 2>&1 | xargs | grep 'but not blur'
}

own_compiler() {
    in_checkout firmware CC=clang CFLAGS='-Os -fPIC' FILTERS=fxaa FORMATS=bgr888 || return
    library=$(cd "$checkout" && realpath "$build/firmware/custom+fxaa+bgr888/libunjag.a")
    grep -qa 'clang version' "$library" && cc -I"$checkout/c_stream" "$checkout/testbench/embedding/filter.c" "$library" && agrees fxaa ./a.out
}

example_on_the_host() {
    in_checkout amalgamation FILTERS=smaa FORMATS=rgb565be OUT="$scratch/panel" &&
        cc -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -Ipanel "$checkout"/examples/firmware/*.c panel/unjag.c &&
        ./a.out drawn.raw shown.raw && "$program" --preset low --raw rgb565be --size 320x240 drawn.raw - | cmp - shown.raw
}

# shellcheck disable=SC2016 # the backquotes are Markdown's
quick_start_runs() {
    in_checkout amalgamation FILTERS=lutaa FORMATS=rgb565be OUT="$scratch/quick" &&
        sed -n '/^```c$/,/^```$/{/```/!p}' "$checkout/docs/quick-start.md" >quick/main.c &&
        echo 'int rows; void draw(void *row, int y) { *(char *)row = (char)y; } void send(const void *row) { rows += !!row; }
            int main(void) { return show_frame() != UNJAG_OK || rows != 240; }' >>quick/main.c && cc quick/*.c && ./a.out
}

for name in "$@" smaa; do
    check "the two files of $name build with no flags" two_files_need_no_flags "$name"
done
check "and filter" agrees smaa 'two files/a.out'
check "the quick start runs" quick_start_runs
check "an unknown format is refused" unknown_format
check "the two files of everything have no warning from GCC" all_of_it_has_no_warning gcc
check "nor from Clang" all_of_it_has_no_warning clang
check "the sources can be copied" copy_sources source
check "add_subdirectory" subdirectory
check "FetchContent, in a cross build" cross_fetch
check "CMake refuses an unknown filter" wrong_name
check "make firmware takes another compiler" own_compiler
check "the example's panel shows the program's frames" example_on_the_host
check "a build of chosen filters has regions only if it is asked" regions_only_if_asked
finish
