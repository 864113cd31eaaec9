#!/bin/sh
# --keep and --mask. Usage: regions.sh PROGRAM
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/program/setup.sh

# A piece of the town, whose width is no whole number of bytes in a bitmap.
width=61 height=40
for y in $(seq 60 99); do tail -c $(((270 - y) * 1440 - 840)) town.rgb | head -c $((3 * width)); done >piece.rgb
raw="--raw rgb24 --size ${width}x$height"
cat piece.rgb piece.rgb piece.rgb >three.rgb

# shellcheck disable=SC2086 # a list of words
filter() {
    unjag $raw "$@"
}
filter -f bypass piece.rgb piece.ppm
filter piece.rgb whole.rgb

# bytes AWK_STATEMENT: what it puts for each pixel.
bytes() {
    printf '%b' "$(awk "function put(n) { printf \"\\\\0%o\", n }
        BEGIN { for (y = 0; y < $height; y++) for (x = 0; x < $width; x++) $1 }")"
}

# mask DEPTH MAXVAL KEPT BLACK OTHER: a PAM with those bytes, by a condition on x and y.
mask() {
    printf 'P7\nWIDTH %s\nHEIGHT %s\nDEPTH %s\nMAXVAL %s\nENDHDR\n' $width $height "$1" "$2"
    bytes "{ n = split(($3) ? \"$4\" : \"$5\", b); for (i = 1; i <= n; i++) put(b[i]) }"
}

numbers() {
    od -An -v -tu1 -w3 "$@"
}

# expect KEPT...: a frame for each condition, of the input's pixels where it holds and the filtered ones elsewhere.
numbers piece.rgb >piece.txt
numbers whole.rgb >whole.txt
expect() {
    for kept; do
        awk "{ getline own <\"piece.txt\"; x = (NR - 1) % $width; y = int((NR - 1) / $width); print ($kept) ? own : \$0 }" whole.txt
    done >expected.txt
}

# gives ARGUMENTS...: what was expected, which is neither all kept nor all filtered.
gives() {
    filter "$@" out.rgb && numbers out.rgb | cmp - expected.txt && ! cmp expected.txt piece.txt && ! cmp expected.txt whole.txt
}

box='x >= 9 && x < 30 && y >= 5 && y < 22'
corner='x >= 25 && y >= 18'
stripes='(x + 2 * y) % 23 < 11'
expect "$box"
check "a rectangle" gives --keep 9,5,30,22 piece.rgb
check "with blanks after its commas" gives --keep '9, 5, 30, 22' piece.rgb
expect "$box || $corner"
check "two that overlap, one past the border" gives --keep 9,5,30,22 --keep=25,18,99999999999,41 piece.rgb

expect "$stripes"
mask 1 255 "$stripes" 0 255 >grey.pam
mask 1 1 "$stripes" 0 1 >bit.pam
mask 1 65535 "$stripes" '0 0' '0 1' >faint.pam
mask 3 255 "$stripes" '0 0 0' '0 0 1' >blue.pam
mask 4 65535 "$stripes" '0 0 0 0 0 0 255 255' '0 0 1 0 0 0 255 255' >deep.pam
{ echo "P1 $width $height" && bytes "put(($stripes) ? 49 : 48)"; } >text.pbm
{ echo "P4 $width $height" && bytes "{ v = 2 * v + ($stripes); if (x % 8 == 7 || x == $width - 1) { put(v * 2 ^ (7 - x % 8)); v = 0 } }"; } >binary.pbm
unjag -f bypass grey.pam grey.png
for file in grey.pam bit.pam faint.pam blue.pam deep.pam text.pbm binary.pbm grey.png; do
    check "a mask as $file" gives --mask $file piece.rgb
done
check "a mask from a pipe" gives --mask - piece.rgb <grey.pam

warns_of_alpha() {
    mask 2 255 "$stripes" '0 0' '255 9' >clear.pam && gives --mask clear.pam piece.rgb 2>said && grep 'clear.pam: warning: .*alpha is ignored' said
}
check "a mask's alpha is ignored, with a warning" warns_of_alpha

for threads in 1 3; do
    expect "$stripes || $box" "$stripes || $box" "$stripes || $box"
    check "one mask and a rectangle for three frames, on $threads threads" gives --threads $threads --mask grey.png --keep 9,5,30,22 three.rgb
    expect "$stripes" "$box" "$corner"
    { cat grey.pam && mask 3 255 "$box" '0 0 0' '9 9 9' && mask 1 1 "$corner" 0 1; } >each.pam
    check "a mask for each frame, on $threads threads" gives --threads $threads --mask each.pam three.rgb
done

# The frames are tall enough for several bands, and the mask keeps the same pixels as the rectangle.
bands_agree() {
    for _ in $(seq 10); do cat town.rgb; done >tall.rgb
    { echo 'P5 480 1350 1' && head -c $((480 * 700)) /dev/zero | tr '\0' '\1' && head -c $((480 * 650)) /dev/zero; } >low.pgm
    set -- -f lutaa-3x3 --raw rgb24 --size 480x1350 tall.rgb
    unjag --threads 1 --keep 0,700,480,1350 "$@" one.rgb && same one.rgb unjag --threads 3 --keep 0,700,480,1350 "$@" - &&
        same one.rgb unjag --threads 3 --mask low.pgm "$@" -
}
check "bands on several threads" bands_agree

beside_other_planes() {
    velocities $width $height 3 >three.velocity
    filter -f smaa-t2x --velocity three.velocity three.rgb - | numbers >all.txt
    filter -f smaa-t2x --velocity three.velocity --keep 0,0,$width,10 three.rgb - | numbers >some.txt
    tail -n $((30 * width)) all.txt >rest.txt && tail -n $((30 * width)) some.txt | cmp - rest.txt &&
        head -n $((10 * width)) piece.txt >top.txt && tail -n $((height * width)) some.txt | head -n $((10 * width)) | cmp - top.txt
}
check "a temporal filter's other pixels are as without regions" beside_other_planes

for value in '' 1,2,3 1,2,3,4,5 '1,2,3,4,' -1,0,5,5 0,0,5.5,5 '0 0 5 5' 10x10+0+0; do
    check "--keep '$value'" fails 2 "--keep: '$value' is not four whole numbers" --keep "$value" piece.ppm kept.png
done
check "an empty rectangle" fails 2 "is empty" --keep 9,5,9,22 piece.ppm kept.png
check "a size in place of a corner" fails 2 "not its size" --keep 9,30,20,5 piece.ppm kept.png
check "a rectangle outside the picture" fails 1 "piece.ppm: --keep: the rectangle from (61, 0) lies outside the 61x40" --keep 61,0,70,9 piece.ppm kept.png
check "one outside raw frames" fails 2 "lies outside" --raw rgb24 --size 61x40 --keep 0,40,9,50 piece.rgb kept.png
# shellcheck disable=SC2046 # a list of words
check "too many rectangles" fails 2 "at most 256" $(seq -f --keep=0,0,1,%g 257) piece.ppm kept.png

cat grey.pam grey.pam >two.pam
cat piece.ppm piece.ppm piece.ppm >three.ppm
cat piece.ppm town.ppm >sizes.ppm
head -c 900 grey.pam >cut.pam
check "a mask of another size" fails 1 "grey.png: the mask plane is 61x40, and picture 1 of the input is 480x270" --mask grey.png town.ppm kept.png
check "one mask, and a picture of another size" fails 1 "grey.png: the mask plane is 61x40, and picture 2" --mask grey.png sizes.ppm /dev/null
check "two masks for three frames" fails 1 "two.pam: the mask plane ends with picture 2" --mask two.pam three.ppm /dev/null
check "a mask that is cut short" fails 1 "cut.pam: truncated" --mask cut.pam piece.ppm kept.png
check "no such mask" fails 1 "none.png: cannot open" --mask none.png piece.ppm kept.png
check "the output in the mask's place" fails 2 "would replace this plane" --mask kept.png piece.ppm kept.png
finish
