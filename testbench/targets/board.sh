#!/bin/sh
# Checks the hashes that a build for firmware can give, on its emulated board.
# Usage: board.sh BUILD/TARGET+FILTERS+FORMATS/hashes.elf FRAMES
set -eu
folder=$(dirname "$1")
IFS=+ read -r target filters formats _ <<NAME
${folder##*/}
NAME

# A build of chosen filters has only their own sources of edges, and no formats of video.
awk -v filters=",$filters," -v formats=",$formats," '
    { split($3, words, "+") }
    (formats == ",all," || index(formats, "," $2 ",")) &&
    (filters == ",all," || (index(filters, "," words[1] ",") && $3 !~ /edges|predication/ && $2 !~ /^\[/))
' vectors/hashes.txt >"$folder/hashes.txt"
exec firmware/emulate.sh "$target" "$1" "$folder/hashes.txt" "$2"
