#!/bin/sh
# Installs from the archive and from a clone, and uses each with its source gone.
# Usage: distcheck.sh ARCHIVE
# shellcheck disable=SC2317 # the tests are called through `check`
archive=$(realpath "$1")
. testbench/installed/uses.sh

# installs PREFIX COMMAND...: the command fills the folder `source`.
installs() {
    place=$1
    shift
    mkdir source && "$@" && make -C source install PREFIX="$place" && rm -rf source
}

check "the archive installs" installs "$scratch/unpacked" tar -xf "$archive" -C source --strip-components 1
try_installation "$scratch/unpacked"
check "a clone installs" installs "$scratch/cloned" git clone "file://$checkout" source
try_installation "$scratch/cloned"
finish
