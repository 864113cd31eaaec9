#!/bin/sh
# Runs the video commands as the manual, --help and the man page print them. Usage: video.sh BUILD
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
build=$(realpath "$1")
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
ln -s "$build" build
export PATH="$build:$PATH" FREI0R_PATH="$build/frei0r/"

# extract NAME writes each command of its input that makes out.mp4 from in.mp4 to NAME-1.sh, NAME-2.sh...
extract() {
    awk -v name="$1" '!file && /^ *ffmpeg .*-i in\.mp4/ { file = name "-" ++count ".sh" }
        file { print >file }
        /out\.mp4$/ { file = "" }'
}

for page in "$checkout"/README.md "$checkout"/docs/*.md; do
    name=$(basename "$page" .md)
    extract "$name" <"$page"
done
unjag --help | extract help
mandoc -T ascii "$build/package/unjag.1" | extract man

# ---- Colours ----

# Y, Cb and Cr of red, green, blue and mid grey, by each standard's formulas.
bt709='63 102 240  173 42 26  32 240 118  126 128 128'
bt709_full='54 99 255  182 30 12  18 255 116  128 128 128'
bt601='81 90 240  145 54 34  41 240 110  126 128 128'

# bars NAME COLOURS TAGS...: a frame of 1920x1080, coded without loss.
bars() {
    name=$1 colours=$2
    shift 2
    for plane in 1 2 3; do
        echo "$colours" | LC_ALL=C awk -v plane=$plane '{ for (i = plane; i <= NF; i += 3) printf "%c", $i }'
    done | ffmpeg -v error -f rawvideo -pix_fmt yuv444p -s 4x1 -i - -vf scale=1920:1080:flags=neighbor,format=yuv420p \
        -preset ultrafast -qp 0 "$@" "$name.mp4"
}

bars tagged "$bt709" -colorspace bt709 -color_primaries bt709 -color_trc bt709
bars untagged "$bt709"
bars full "$bt709_full" -colorspace bt709 -color_primaries bt709 -color_trc bt709 -bsf:v h264_metadata=video_full_range_flag=1
bars bt601 "$bt601" -colorspace smpte170m -color_primaries bt709 -color_trc bt709

# runs SCRIPT INPUT: with no warning from unjag.
runs() {
    rm -f out.mp4 && cp "$2" in.mp4 && sh "$1" </dev/null 2>said
    status=$?
    cat said
    [ $status = 0 ] && ! grep '^unjag:' said
}

# has_bars COLOURS: out.mp4 stores them within a level, at the middle of each bar.
has_bars() {
    ffmpeg -nostdin -i out.mp4 -frames:v 1 -vf "scale=4:2:flags=neighbor:in_range=tv:out_range=tv,format=yuv444p" -f rawvideo - 2>said | od -An -v -tu1 -w24 |
        awk -v wanted="$1" '{ print; for (i = split(wanted, level); i-- > 0;) bad += ($(i % 3 * 8 + int(i / 3) + 1) - level[i + 1]) ^ 2 > 1 }
            END { exit bad || NR != 1 }'
}

# gives_bt709 SCRIPT INPUT TAGS
gives_bt709() {
    runs "$1" "$2" && has_bars "$bt709" && grep -m 1 'Video: h264' said | grep -F "yuv420p(tv, $3"
}

check "each command is found" ls quick-start-1.sh help-1.sh man-1.sh install-1.sh install-2.sh

# The plug-in's commands convert, and pass on the input's primaries and transfer. ffmpeg names three equal tags once.
for script in install-*.sh; do
    check "$script keeps BT.709's colours and tags" gives_bt709 "$script" tagged.mp4 bt709,
    check "$script takes untagged HD as BT.709" gives_bt709 "$script" untagged.mp4 bt709/
    check "$script reads full range" gives_bt709 "$script" full.mp4 bt709,
    sed s/in_color_matrix=bt709/in_color_matrix=bt601/ "$script" >changed
    check "$script reads BT.601, when changed as it says" gives_bt709 changed bt601.mp4 bt709,
done

# keeps SCRIPT INPUT COLOURS TAGS: the samples as they are stored, and what ffprobe says of the streams.
keeps() {
    runs "$1" "$2" && has_bars "$3" &&
        ffprobe -v error -show_entries stream=codec_type,pix_fmt,color_range,color_space,color_transfer,color_primaries,r_frame_rate \
            -of csv=p=0 out.mp4 | xargs | tee /dev/stderr | grep -qxF "$4"
}

ffmpeg -v error -i tagged.mp4 -f lavfi -i sine=d=0.1 -pix_fmt yuv420p10le -r 50 -preset ultrafast -qp 0 deep.mp4
for script in quick-start-1.sh help-1.sh man-1.sh; do
    check "$script tags HD as BT.709" keeps $script untagged.mp4 "$bt709" video,yuv420p,tv,bt709,bt709,bt709,25/1
    check "$script keeps full range" keeps $script full.mp4 "$bt709_full" video,yuvj420p,pc,bt709,bt709,bt709,25/1
    check "$script keeps 10 bits, the rate and the sound" keeps $script deep.mp4 "$bt709" 'video,yuv420p10le,tv,bt709,bt709,bt709,50/1 audio,0/0'
    sed s/bt709/smpte170m/g $script >changed
    check "$script keeps BT.601, when changed as it says" keeps changed bt601.mp4 "$bt601" video,yuv420p,tv,smpte170m,smpte170m,smpte170m,25/1
done

# ---- Clips ----

# clip NAME SIZE FORMAT: the town, repeated to fill a frame.
clip() {
    ffmpeg -nostdin -v error -loop 1 -i "$checkout/vectors/frames/$1.png" -frames:v 1 -strict -1 \
        -vf "tile=8x8,crop=$2:0:0,scale=out_color_matrix=bt709,format=$3" -f yuv4mpegpipe -
}

luma_psnr() {
    ffmpeg -i - -i truth.y4m -lavfi psnr -f null - 2>&1 | sed -n 's/.*PSNR y:\([0-9.]*\).*/\1/p'
}

comes_back_smoother() {
    clip town "$@" >town.y4m && clip town.truth "$@" >truth.y4m && unjag -f bypass town.y4m - | cmp - town.y4m &&
        echo "$(luma_psnr <town.y4m) $(unjag -f lutaa town.y4m - | luma_psnr)" | awk '{ print; exit !($2 > $1 + 3) }'
}

for size in 854:480 3840:2160; do
    for format in yuv420p yuv420p10le; do
        check "a clip of $size in $format passes bypass, and lutaa brings it nearer the truth" comes_back_smoother $size $format
    done
done

# ---- The plug-in's widths ----

# town WIDTH writes two frames of that width to town.rgb, and to town.nut.
town() {
    ffmpeg -nostdin -v error -y -loop 1 -i "$checkout/vectors/frames/town.png" -frames:v 2 \
        -vf "tile=3x1,crop=$1:60:7*n:100,format=rgb24" -c:v rawvideo -f tee -map 0 '[f=rawvideo]town.rgb|town.nut'
}

# Only the command's last step is changed, so that it writes its pixels without loss.
padded_equals_the_program() {
    sed 's/format=yuv420p/format=rgb24/; s/ out\.mp4/ -f rawvideo out.mp4/' install-2.sh >changed &&
        town "$1" && runs changed town.nut &&
        unjag -f fxaa --preset 39 --threshold 0.1 --raw rgb24 --size "$1x60" town.rgb - | cmp - out.mp4
}

# warns WIDTH TIMES
warns() {
    ffmpeg -nostdin -v error -f lavfi -i "testsrc=size=$1x16" -frames:v 3 -vf frei0r=unjag -f null - 2>said &&
        cat said && [ "$(grep -c "^unjag: warning: the width, $1, is not a multiple of 16" said)" = "$2" ]
}

for width in 16 17 853 854 1366 1376; do
    check "the command that pads gives the program's pixels at width $width" padded_equals_the_program $width
done
for width in 854 1080; do
    check "the plug-in warns once of width $width" warns $width 1
done
check "and not of 720" warns 720 0
finish
