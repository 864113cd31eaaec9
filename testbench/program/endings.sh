#!/bin/sh
# Runs that the world ends early, and inputs that ask for too much. Usage: endings.sh PROGRAM
# A time limit here only turns a hang into a failure: the inputs never end.
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/program/setup.sh

# run ARGUMENTS...: notes the status and the message.
run() {
    ${limit:-} timeout 60 "$program" --threads "$threads" "$@" 2>message
    echo $? >status
}

# ended STATUS [WORDS]: with a message that has those words, or none, and with out/ as it was.
ended() {
    cat status message
    [ "$(cat status)" = "$1" ] && if [ $# = 1 ]; then [ ! -s message ]; else grep -F -- "$2" message; fi &&
        [ "$(ls -A out)" = kept ] && [ "$(cat out/kept)" = earlier ]
}

video() {
    run --raw rgb24 --size 480x270 "$@"
}

full_disk() {
    video /dev/zero /dev/full && ended 1 '/dev/full: cannot write: No space left'
}

file_grows_too_large() {
    limit='prlimit --fsize=500000' && video /dev/zero out/kept && ended 1 'out/kept: cannot write: File too large'
}

closed_pipe() {
    video /dev/zero - | head -c 1000 >/dev/null && ended 1 'Broken pipe'
}

# stopped SIGNAL NUMBER: while it waits for the rest of a frame. The program leaves an ignored signal
# ignored, as a shell's jobs have SIGINT and nohup has SIGHUP, so the signal is first given its default.
stopped() {
    rm -f slow && mkfifo slow
    env --default-signal="$1" "$program" --threads "$threads" --raw rgb24 --size 480x270 slow out/kept 2>message &
    {
        cat town.rgb && head -c 100000 town.rgb && timeout 60 sh -c 'until ls out/.unjag-* >&2; do sleep 0.02; done'
        kill -s "$1" $!
        wait $!
        echo $? >status
    } >slow
    ended $((128 + $2))
}

unwritable_folder() {
    [ "$(id -u)" != 0 ] || limit='setpriv --bounding-set -dac_override --inh-caps -dac_override'
    chmod a-w out && video /dev/zero out/kept
    chmod u+w out && ended 1 'out/kept: cannot write: Permission denied'
}

cut_video_to_a_file() {
    video cut.rgb out/kept && ended 1 'cut.rgb: truncated after 138 of the 270 rows of frame 3'
}

cut_video_to_a_pipe() {
    video cut.rgb - | cat >got.rgb && ended 1 truncated && cat smooth.rgb smooth.rgb | cmp -n $((2 * pixels)) - got.rgb
}

# capped WORDS FILE: is refused within 256 MiB.
capped() {
    limit="prlimit --as=$((256 << 20))" && run "$2" - >/dev/null && ended 1 "$1"
}

head -c 200000 town.rgb | cat town.rgb town.rgb - >cut.rgb
echo 'P6 4000000000 4000000000 255' >too-large.ppm
printf 'P7\nWIDTH 65535\nHEIGHT 65535\nDEPTH 4\nMAXVAL 255\nENDHDR\n' >largest.pam
printf 'YUV4MPEG2 W65535 H65535 C444p16\nFRAME\n' >largest.y4m
mkdir out && echo earlier >out/kept

for threads in 1 8; do
    for ending in full_disk file_grows_too_large closed_pipe 'stopped INT 2' 'stopped TERM 15' 'stopped HUP 1' \
        unwritable_folder cut_video_to_a_file cut_video_to_a_pipe; do
        # shellcheck disable=SC2086 # a function and its arguments
        check "$ending on $threads threads" $ending
    done
    check "a header that claims too much" capped 'must be from 1 to 65535' too-large.ppm
    check "the largest header, with no pixels" capped 'truncated after 0 of the 65535 rows' largest.pam
    check "the largest Y4M frame" capped '128 MiB' largest.y4m
    check "a PNG that inflates past the limit" capped 'needs over 128 MiB' "$samples/huge-interlaced.png"
done

# few_threads_fit MIB THREADS
few_threads_fit() {
    for _ in $(seq 48); do cat town.rgb; done >hd.rgb && unjag --threads 1 --raw rgb24 --size 1920x1080 hd.rgb wanted.rgb &&
        same wanted.rgb prlimit --as=$(($1 << 20)) "$program" --threads "$2" --raw rgb24 --size 1920x1080 hd.rgb -
}
check "1080p on 8 threads within 64 MiB" few_threads_fit 64 8
check "1080p on 256 threads within 16 MiB" few_threads_fit 16 256
finish
