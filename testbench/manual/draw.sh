#!/bin/sh
# Rewrites the drawn parts of a manual's folder. Usage: draw.sh PROGRAM FOLDER [GALLERY]
set -eu
program=$1 folder=$2
drawn=$(mktemp)
trap 'rm -f "$drawn" "$drawn.page"' EXIT

choosing() {
    "$program" --list | awk "$@" -f testbench/manual/choosing.awk - "$folder/performance.md" "$folder/cores.md" >"$drawn"
}

# Puts what was drawn between a page's two marks.
paste_into() {
    sed -e "/^<!-- make manual -->/r $drawn" -e '/^<!-- make manual -->/,/^<!-- end -->/{/^<!--/!d}' "$1" |
        sed -e '/^<!-- make manual -->/G' -e '/^<!-- end -->/s/^/\n/' >"$drawn.page"
    cat "$drawn.page" >"$1"
}

choosing
paste_into "$folder/choosing.md"
choosing -v chart=1
cat "$drawn" >"$folder/pictures/choosing.svg"
if [ $# -gt 2 ]; then
    "$3" "$folder/pictures" >"$drawn"
    paste_into "$folder/gallery.md"
fi
