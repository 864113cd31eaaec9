#!/bin/sh
# The program on Y4M, raw YCbCr and deep pictures. Usage: deep_video.sh PROGRAM
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/program/setup.sh

# A picture of 479x269 in grey, and bytes that stand in for chroma.
LC_ALL=C awk 'BEGIN { for (y = 0; y < 269; y++) for (x = 0; x < 479; x++) printf "%c", (x + 3 * y + int(y / 9)) % 90 < 40 ? 40 : 220 }' >luma
chroma() {
    head -c "$1" town.rgb
}
{ cat luma && chroma $((2 * 240 * 135)); } >420.yuv
{ cat luma && chroma $((2 * 240 * 269)); } >422.yuv
{ cat luma && chroma $((2 * 479 * 269)); } >444.yuv
cp luma mono.yuv

# stream TAGS FILE [FRAME_TAGS]: two frames.
stream() {
    printf 'YUV4MPEG2 W479 H269 F30000:1001 %s\nFRAME\n' "$1" && cat "$2" && printf 'FRAME%s\n' "${3:+ $3}" && cat "$2"
}

raw() {
    format=$1
    shift
    unjag --raw "$format" --size 479x269 "$@"
}

# ---- Y4M ----

# is_as_raw TAGS LAYOUT FORMAT [OPTIONS...]: the tags are kept, and the planes are those of raw video.
is_as_raw() {
    tags=$1 layout=$2
    shift 2
    raw "$@" "$layout.yuv" smooth.yuv && ! cmp -s "$layout.yuv" smooth.yuv &&
        stream "$tags" "$layout.yuv" 'XNOTE=kept Ip' >in.y4m && stream "$tags" smooth.yuv 'XNOTE=kept Ip' >expected.y4m &&
        unjag --threads 3 in.y4m out.y4m && cmp out.y4m expected.y4m && same expected.y4m unjag --threads 1 - - <in.y4m
}

check "4:2:0 of an odd size" is_as_raw 'Ip A1:1 C420mpeg2 XYSCSS=420MPEG2' 420 yuv420p
check "no C tag, and a long header" is_as_raw "X$(head -c 9000 /dev/zero | tr '\0' a)" 420 yuv420p
check "4:2:2 in full range" is_as_raw 'C422 XCOLORRANGE=FULL' 422 yuv422p --range full
check "4:4:4, named by the older tag" is_as_raw 'XYSCSS=444' 444 yuv444p
check "mono" is_as_raw 'Cmono' mono gray --range limited

# Each byte twice is a word of 16 bits.
od -An -v -tu1 420.yuv | LC_ALL=C awk '{ for (i = 1; i <= NF; i++) printf "%c%c", $i, $i }' >16.yuv
check "16 bits" is_as_raw C420p16 16 yuv420p10le --component-bits 16

passes_chroma() {
    raw "$1" -f "$2" 420.yuv - >smooth.yuv && cmp -i $((479 * 269)) smooth.yuv 420.yuv &&
        raw gray -f "$2" --range limited luma - | cmp -n $((479 * 269)) - smooth.yuv
}
check "subsampled chroma passes" passes_chroma yuv420p lutaa
check "and so it does in NV12, under a filter with no deep blend" passes_chroma nv12 fxaa

# field FILE PARITY: every other row of its luma.
field() {
    head -c $((479 * 269)) "$1" | od -An -v -tu1 -w479 | LC_ALL=C awk -v parity="$2" 'NR % 2 != parity { for (i = 1; i <= NF; i++) printf "%c", $i }'
}

# filters_fields TAGS FRAME_TAGS: in the second frame.
filters_fields() {
    stream "$1" 420.yuv "$2" | unjag - - | tail -c "$(wc -c <420.yuv)" >woven && cmp -i $((479 * 269)) woven 420.yuv || return
    for parity in 0 1; do
        field luma $parity | unjag --raw gray --range limited --size 479x$((135 - parity)) - - >expected &&
            same expected field woven $parity || return
    done
}
check "interlaced video is filtered a field at a time" filters_fields It ''
check "and so is an interlaced frame of a mixed stream" filters_fields Im Itii

keeps_regions() {
    stream "$1" 444.yuv >in.y4m && same in.y4m unjag --keep 0,0,479,269 in.y4m - &&
        { printf 'P5 479 269 255\n' && head -c $((479 * 101)) /dev/zero && head -c $((479 * 168)) luma; } >mask.pgm &&
        unjag --keep 0,0,479,101 in.y4m expected.y4m && ! cmp -s in.y4m expected.y4m && same expected.y4m unjag --mask mask.pgm in.y4m -
}
check "regions" keeps_regions 'Ip C444'
check "regions are in the frame's rows, when it has fields" keeps_regions 'Ib C444'

takes_velocity() {
    velocities 479 269 2 >velocity.pam && cat luma luma | raw gray -f smaa-t2x --velocity velocity.pam - - | tail -c $((479 * 269)) >expected &&
        stream Ip 420.yuv | unjag -f smaa-t2x --velocity velocity.pam - - | tail -c "$(wc -c <420.yuv)" | cmp -n $((479 * 269)) - expected
}
check "a temporal filter takes luma as grey" takes_velocity

# cut_gives_whole_frames THREADS
cut_gives_whole_frames() {
    stream Ip 420.yuv >in.y4m && unjag in.y4m expected.y4m || return
    { cat in.y4m && echo FRAME && head -c 150000 420.yuv; } | unjag --threads "$1" - - >out.y4m 2>message
    [ $? = 1 ] && grep 'truncated after 150000 of the 193651 bytes of frame 3' message && cmp out.y4m expected.y4m
}
check "a cut frame fails after every whole one" cut_gives_whole_frames 1
check "with threads too" cut_gives_whole_frames 4

# refuses TEXT WORDS [OPTIONS...]
refuses() {
    printf '%b' "$1" >bad.y4m
    words=$2
    shift 2
    fails 1 "$words" "$@" bad.y4m -
}

check "an unknown layout is named" refuses 'YUV4MPEG2 W4 H4 C411\nFRAME\n' "bad.y4m: the Y4M layout is '411'"
check "and one with alpha" refuses 'YUV4MPEG2 W4 H4 C444alpha\nFRAME\n' "'444alpha'"
check "and too many bits" refuses 'YUV4MPEG2 W4 H4 C420p17\nFRAME\n' "'420p17'"
check "a huge frame" refuses 'YUV4MPEG2 W65535 H65535\n' 'needs over 128 MiB'
check "a size past the limit" refuses 'YUV4MPEG2 W99999999999 H4\n' 'from 1 to 65535'
check "no height" refuses 'YUV4MPEG2 W4\n' 'has no height'
check "a width that is no number" refuses 'YUV4MPEG2 W-4 H4\n' "width is '-4'"
check "unknown interlacing" refuses 'YUV4MPEG2 W4 H4 Ix\n' "interlacing is 'x'"
check "no frame" refuses 'YUV4MPEG2 W4 H4\n' 'no frame'
check "a header with no end" refuses 'YUV4MPEG2 W4 H4' 'truncated in the header'
check "a wrong size" refuses 'YUV4MPEG2 W1 H1 Cmono\nFRAME\nABCDFRAME\nABCD' 'frame 2 does not start with FRAME'
check "10 bits for a filter of 8" refuses 'YUV4MPEG2 W1 H1 Cmono10\nFRAME\nAB' 'the filter dlaa takes only 8 bits, and this has 10' -f dlaa
check "a dump" refuses 'YUV4MPEG2 W1 H1 Cmono\nFRAME\nA' 'no dumps' --dump-edges edges.png
check "Y4M is not made a PNG" fails 1 'does not convert between RGB and YCbCr' in.y4m kept.png
check "nor a PNG a Y4M" fails 1 'does not convert' "$town" new.y4m

# ---- Raw video ----

check "raw YCbCr is not made a PNG" fails 2 'does not convert' --raw nv12 --size 4x4 luma kept.png
check "a filter of 8 bits names the raw format" fails 2 'fxaa takes only 8 bits, so not yuv420p10le' -f fxaa --raw yuv420p10le --size 4x4 - -
check "packed 4:2:2 has an even width" fails 2 'must be even' --raw uyvy422 --size 5x4 - -
check "--component-bits needs words" fails 2 'two bytes' --raw rgb24 --component-bits 10 --size 4x4 - -
check "--range needs --raw" fails 2 'only with --raw' --range full in.y4m -
check "a huge raw frame" fails 1 'needs over 128 MiB' --raw yuv444p --size 30000x30000 luma -

# ---- --bits keep ----

# deep MAXVAL CHANNELS: a PAM of slanted bands, whose samples use their low bits.
deep() {
    printf 'P7\nWIDTH 60\nHEIGHT 40\nDEPTH %s\nMAXVAL %s\nTUPLTYPE %s\nENDHDR\n' "$2" "$1" \
        "$(echo GRAYSCALE GRAYSCALE_ALPHA RGB RGB_ALPHA | cut -d ' ' -f "$2")"
    LC_ALL=C awk -v most="$1" -v channels="$2" 'BEGIN { for (i = 0; i < 2400 * channels; i++) {
        pixel = int(i / channels); sample = (pixel % 60 + 3 * int(pixel / 60)) % 30 < 14 ? 1 + i % 3 : most - i % 3
        printf "%c%c", int(sample / 256), sample % 256 } }'
}

keeps_depth() {
    deep "$@" >deep.pam && same deep.pam unjag -f bypass --bits keep deep.pam - &&
        unjag --bits keep deep.pam smooth.pam 2>message && [ ! -s message ] && ! cmp -s deep.pam smooth.pam &&
        [ "$(wc -c <smooth.pam)" = "$(wc -c <deep.pam)" ]
}
for shape in '65535 3' '65535 2' '1023 1' '1000 4'; do
    # shellcheck disable=SC2086 # two words
    check "--bits keep keeps a PAM's maximum and channels: $shape" keeps_depth $shape
done

png_keeps_depth() {
    deep 65535 "$1" >deep.pam && unjag -f bypass --bits keep deep.pam deep.png && unjag --bits keep deep.png smooth.png &&
        unjag -f bypass --bits keep smooth.png smooth.pam && same smooth.pam unjag --bits keep deep.pam -
}
for channels in 1 2 3 4; do
    check "and a PNG's 16 bits, in $channels channels" png_keeps_depth $channels
done

warning_names_the_option() {
    unjag deep.png rounded.png 2>&1 | grep -F -- '--bits keep'
}
check "without it, the warning names it" warning_names_the_option

raw_words_become_a_picture() {
    printf '\377\003\360\377' | unjag --raw x2rgb10le --size 1x1 - words.ppm &&
        printf 'P6\n1 1\n1023\n\003\377\000\000\003\377' | cmp - words.ppm
}
check "deep raw video is written at its own depth" raw_words_become_a_picture
finish
