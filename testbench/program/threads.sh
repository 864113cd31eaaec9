#!/bin/sh
# The threaded path, in a program built with ThreadSanitizer. Usage: threads.sh PROGRAM
# shellcheck disable=SC2317 # the tests are called through `check`

# ThreadSanitizer's map of memory does not fit the randomized addresses of a newer Linux.
[ -n "${ADDRESSES_ARE_FIXED:-}" ] || ! setarch -R true || ADDRESSES_ARE_FIXED=1 exec setarch -R "$0" "$@"
export TSAN_OPTIONS='exitcode=99 halt_on_error=1 report_thread_leaks=0 atexit_sleep_ms=0'
. testbench/program/setup.sh

# ends STATUS ARGUMENTS...
ends() {
    status=$1
    shift
    unjag --threads 4 "$@"
    [ $? = "$status" ]
}

# Three frames of three bands or more. They are mostly flat, which is quick.
for _ in 1 2 3; do
    head -c 30000 town.rgb && head -c $((480 * 2400 * 3 - 30000)) /dev/zero
done >tall.rgb
head -c 8000000 tall.rgb >cut.rgb
velocities 480 800 3 >three.velocity
head -c $((480 * 800 * 3)) tall.rgb >three.gray
cat "$town" "$slabs" "$samples/deep-gamma.png" >several.png

check "bands of a video" ends 0 -f fxaa-console --raw rgb24 --size 480x2400 tall.rgb out.rgb
check "pictures that change size" ends 0 several.png /dev/null
check "bands that share a history" ends 0 -f taa --velocity three.velocity --raw gray --size 480x800 three.gray out.gray
{ echo 'P4 480 2400' && head -c $((60 * 2400)) town.rgb; } >mask.pbm
check "bands that share a mask" ends 0 -f bypass --mask mask.pbm --keep 9,9,99,2000 --raw rgb24 --size 480x2400 tall.rgb out.rgb
check "a failed read" ends 1 -f bypass --raw rgb24 --size 480x2400 cut.rgb out.rgb
check "a failed write" ends 1 -f bypass --raw rgb24 --size 480x2400 tall.rgb /dev/full
finish
