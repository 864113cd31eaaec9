#!/bin/sh
# The scoreboard passes our core, and names the first thing that a broken one gets wrong. Usage: scoreboard.sh BENCH
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
bench=$1

passes() {
    said=$("$bench") && echo "$said" && [ "$(echo "$said" | grep -c '3 frames compared, 0 errors, 0 pixels')" = 2 ] &&
        [ "$(echo "$said" | grep -c '2 frames compared, 0 errors, 0 pixels')" = 4 ]
}

# fails FAULT WORDS
fails() {
    # shellcheck disable=SC3045 # dash and bash have it
    ! said=$(ulimit -c 0 && "$bench" +fault="$1" 2>&1) && echo "$said" && echo "$said" | grep "u_after_fault.*unjag: $2"
}

check "our core passes" passes
check "one wrong bit" fails pixel 'frame 1, x 7, y 5 is RGB'
check "one wrong bit in a beat's last lane" fails lane 'frame 0, x [13], y 2 is YCbCr'
check "a wrong TLAST" fails tlast 'frame 1, x 7, y 5 is .*TLAST 1; the library gives .*TLAST 0'
check "a lost pixel" fails lost 'frame 1, x [0-9]*, y 5 '
check "another threshold" fails threshold 'frame 2, '
check "another rectangle" fails rectangle 'frame 2, x [0-9]*, y 8 '
check "no mask" fails mask 'frame 0, '
check "a pixel from nowhere" fails early 'a pixel comes out that no input accounts for'
check "no output at all" fails dead 'no whole frame came out'
check "the last lines never come" fails stuck 'the simulation ends before frame 2 has come out'
check "a faulty source" fails source "the input's frame 0 has a wrong TLAST, or an X, at x 29, y 0"
check "an option that the filter lacks" fails options '--reach-y: the filter lutaa-3x3 has no use'
finish
