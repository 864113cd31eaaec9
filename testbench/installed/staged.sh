#!/bin/sh
# Installs this build as a packager would, through DESTDIR, then uses it and uninstalls it.
# Usage: staged.sh [VARIABLE=VALUE...], for make
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/installed/uses.sh
place="$scratch/a prefix"

stages() {
    make -C "$checkout" install DESTDIR="$scratch/stage" PREFIX="$place" "$@" && [ ! -e "$place" ] &&
        mv "$scratch/stage$place" "$place" && ! grep -r "$scratch/stage" "$place"
}

uninstalls() {
    touch "$place/lib/another" && make -C "$checkout" uninstall PREFIX="$place" "$@" &&
        [ "$(find "$place" ! -type d -o -name '*unjag*')" = "$place/lib/another" ]
}

check "make install keeps to DESTDIR" stages "$@"
try_installation "$place"
check "make uninstall takes what it installed, and no more" uninstalls "$@"
finish
