#!/bin/sh
# What the program does to the files that it writes. Usage: outputs.sh PROGRAM
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/program/setup.sh

# ---- Where the output goes ----

in_place_through_a_link() {
    cp town.ppm own.ppm && chmod 640 own.ppm && ln -s own.ppm link.ppm && unjag link.ppm link.ppm &&
        cmp own.ppm smooth.ppm && [ -L link.ppm ] && [ "$(stat -c %a own.ppm)" = 640 ]
}
check "the output may be the input, and keeps its mode and links" in_place_through_a_link

link_to_a_new_file() {
    mkdir links && ln -s made.ppm links/link.ppm && unjag town.ppm links/link.ppm && cmp links/made.ppm smooth.ppm
}
check "a link to a file that does not exist yet" link_to_a_new_file

closed_output_fails() {
    ! unjag --dump-edges unwanted.ppm - - <town.ppm >&- && [ ! -e unwanted.ppm ]
}
check "a closed standard output" closed_output_fails

appends_to_a_descriptor() {
    echo earlier >log && cat log smooth.ppm >wanted && unjag town.ppm "$1" 3>>log && cmp log wanted
}
ln -s /dev/fd/3 third
for name in /dev/fd/3 /proc/self/fd/3 third; do
    check "$name is written where it stands" appends_to_a_descriptor $name
done

# shellcheck disable=SC2094 # that is the fault
appends_to_its_input() {
    cp town.ppm own.ppm && prlimit --fsize=4000000 "$program" "$1" - <own.ppm >>own.ppm 2>message
    [ $? = 2 ] && grep 'run into the input' message && cmp own.ppm town.ppm
}
check "an output that runs into the input is refused" appends_to_its_input own.ppm
check "likewise into standard input" appends_to_its_input -

# ---- Rights ----

keeps_the_acl() {
    cp town.ppm shared.ppm && chmod 600 shared.ppm && setfacl -m u:4242:rw shared.ppm && getfacl shared.ppm >wanted &&
        unjag town.ppm shared.ppm && same wanted getfacl shared.ppm
}

gains_no_acl() {
    mkdir team && cp town.ppm team/old.ppm && setfacl -d -m u:4242:rw team && getfacl team/old.ppm >wanted &&
        unjag town.ppm team/old.ppm && same wanted getfacl team/old.ppm &&
        unjag town.ppm team/new.ppm && : >team/plain && getfacl -c team/plain >wanted && same wanted getfacl -c team/new.ppm
}

keeps_attributes() {
    cp town.ppm tagged.ppm && setfattr -n user.scene -v town tagged.ppm && unjag town.ppm tagged.ppm &&
        [ "$(getfattr --only-values -n user.scene tagged.ppm)" = town ]
}

: >probe
if setfacl -m u:4242:r probe; then
    check "a replaced file keeps its ACL" keeps_the_acl
    check "a folder's default ACL goes to new files only" gains_no_acl
else
    echo "Not run: the tests of ACLs, which this file system lacks"
fi
if setfattr -n user.probe probe; then
    check "a replaced file keeps its extended attributes" keeps_attributes
else
    echo "Not run: the test of extended attributes, which this file system lacks"
fi

# ---- PNG's compression ----

# strips LETTERS: 400 KiB for each, of noise (n), of noise that repeats (r), or flat (f).
strips() {
    gzip <town.ppm | head -c 40960 >noise
    for kind in $(echo "$1" | sed 's/./& /g'); do
        for _ in 0 1 2 3 4 5 6 7 8 9; do
            case $kind in
            n) cat noise ;;
            r) for _ in 0 1 2 3 4 5 6 7 8 9; do head -c 4096 noise; done ;;
            f) head -c 40960 /dev/zero ;;
            esac
        done
    done
}

# compresses LETTERS MOST_KIB
compresses() {
    strips "$1" >strips.raw && unjag -f bypass --raw rgba --size "256x$((400 * ${#1}))" strips.raw strips.png &&
        unjag -f bypass strips.png strips.pam && tail -c "$(wc -c <strips.raw)" strips.pam | cmp - strips.raw &&
        wc -c <strips.png && [ "$(wc -c <strips.png)" -le $(($2 * 1024)) ]
}
check "a PNG of a pattern is small" compresses rrr 40
check "and so is one that follows a texture and a flat area" compresses nfrrrn 860

# ---- PNG's chunks ----

chunks_are_carried() {
    unjag "$samples/deep-gamma.png" carried.png 2>&1 | grep 'rounded to 8' &&
        grep -a gAMA carried.png && grep -a 'kept words' carried.png
}
check "colour chunks are carried, and depth is warned of" chunks_are_carried

damaged_chunk_is_dropped() {
    LC_ALL=C sed 's/kept words/lost words/' "$samples/deep-gamma.png" >bad-crc.png &&
        unjag bad-crc.png carried.png 2>&1 | grep 'tEXt: CRC' && grep -a gAMA carried.png && ! grep -a words carried.png
}
check "a damaged chunk is dropped with a warning" damaged_chunk_is_dropped

# chunk NAME DATA: of under 256 bytes. gzip ends with the CRC that PNG uses, low byte first.
chunk() {
    printf '%b' "$1$2" >body
    printf '%b' "\0\0\0\0$(printf %o $(($(wc -c <body) - 4)))" && cat body &&
        printf '%b' "$(gzip <body | tail -c 8 | od -An -N4 -to1 | awk '{ print "\\0" $4 "\\0" $3 "\\0" $2 "\\0" $1 }')"
}

unjag -f bypass "$samples/interlaced.png" plain.png

# with_chunks BEFORE AFTER: files of chunks, for either side of the pixels.
with_chunks() {
    head -c 33 plain.png && cat "$1" && tail -c +34 plain.png | head -c -12 && cat "$2" && tail -c 12 plain.png
}

# carried BEFORE AFTER: with no warning.
carried() {
    with_chunks "$1" "$2" >chunks.png && unjag -f bypass chunks.png out.png 2>message && ! grep . message &&
        cmp chunks.png out.png
}

{ chunk bKGD '\0A' && chunk oFFs '\0\0\0A\0\0\0B\0' && chunk sCAL '\00012.5\00003' && chunk prVt private; } >true
{ chunk tEXt 'Title\0late' && chunk eXIf 'MM\0*rotation'; } >late
check "chunks that stay true are carried" carried true /dev/null
check "so are text and Exif after the pixels" carried /dev/null late

# dropped BEFORE OUTPUT KIND...: each is named once.
dropped() {
    with_chunks "$1" /dev/null >chunks.png && unjag chunks.png "$2" 2>message || return
    output=$2
    shift 2
    for kind; do
        [ "$(grep -c "chunk $kind is dropped" message)" = 1 ] && ! grep -a "$kind" "$output" || return
    done
}
{ chunk sBIT '\0005' && chunk tIME '\0007\0352\0001\0001\0\0\0\0' && chunk prVT one && chunk prVT two; } >outdated
check "chunks that filtering outdates are named" dropped outdated out.png sBIT tIME prVT
check "so are those that the output cannot hold" dropped true out.pgm bKGD oFFs sCAL prVt

background_from_a_palette() {
    size=$(($(grep -abo IDAT "$samples/palette-alpha.png" | cut -d : -f 1) - 4))
    { head -c $size "$samples/palette-alpha.png" && chunk bKGD '\0001' && tail -c +$((size + 1)) "$samples/palette-alpha.png"; } |
        unjag - - | tr -d '\0' | grep -a bKGDDEF
}
check "a palette's background becomes its colour" background_from_a_palette

background_before_the_header() {
    { head -c 8 plain.png && chunk bKGD '\0A' && tail -c +9 plain.png; } >early.png &&
        unjag -f bypass early.png out.png && cmp plain.png out.png
}
check "a background that comes before the header is dropped" background_before_the_header
finish
