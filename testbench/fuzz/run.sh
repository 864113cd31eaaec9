#!/bin/sh
# Runs a fuzzer on its corpus, which grows from run to run. Usage: run.sh FUZZER PROGRAM SECONDS
set -eu
fuzzer=$1 program=$2 seconds=$3
corpus=$fuzzer.corpus
mkdir -p "$corpus"

# seed: each line is an input, with printf's escapes.
seed() {
    count=0
    while read -r line; do
        count=$((count + 1))
        printf '%b' "$line" >"$corpus/seed-$count"
    done
}

case ${fuzzer##*/} in
readers)
    cp testbench/program/*.png "$corpus"
    words='IHDR PLTE IDAT IEND tRNS acTL iCCP zTXt eXIf WIDTH HEIGHT DEPTH MAXVAL TUPLTYPE ENDHDR _ALPHA 65535
        YUV4MPEG2 FRAME C420jpeg C422p10 C444p16 Cmono12 XYSCSS= XCOLORRANGE=FULL Im Itii'
    seed <<'SEEDS'
P1 2 2 1001\nP4 9 1 \0300\0200P2 2 1 3 1 2 # end\n
\0357\0273\0277P3\r\n# note\r\n1 1\r\n999\r\n65 66 67
P5 2 1 65535\nABCDP6\r\n1 1\r\n255\r\nABC
P7\nWIDTH 1\nHEIGHT 2\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\nABCD
YUV4MPEG2 W3 H1 F25:1 Im A1:1 XCOLORRANGE=LIMITED\nFRAME Itii\nABCDEFGFRAME\nABCDEFG
YUV4MPEG2 W1 H1 It C444p10\nFRAME\nABCDEFYUV4MPEG2 W2 H1 Cmono\nFRAME\nAB
Pf\n2 1\n-1.0\n\0\0\0200?\0\0\0\0
SEEDS
    ;;
options)
    words=$({ "$program" --list | awk '{ print $1 }' && "$program" --help | awk '/^  --/ { print $1, $2 }' | tr '|' ' '; } | xargs)
    seed <<'SEEDS'
-f fxaa --preset=39 --threshold .1 in.png out.png
--raw rgba --premultiplied --size 16x9 --edges color,depth --depth d --threads 2 - -
-f bypass --keep 1,2,30,40 --keep=0,0,9,9 --mask m --raw gray --size 16x9 in out
--raw yuv420p10le --component-bits 12 --range full --bits keep --size 3x3 - -
-f taa --velocity v --cuts 1,2 --help
-f directional --sample a --sample b --sample c -- -in out
SEEDS
    ;;
*) words='\xff\xff\xff\xff \x00\x00\x01\x00' ;;
esac
# shellcheck disable=SC2086 # a list of words
printf '"%s"\n' $words >"$fuzzer.dictionary"

if "$fuzzer" -max_total_time="$seconds" -max_len=2048 -timeout=20 -dict="$fuzzer.dictionary" -artifact_prefix="$fuzzer-" \
    "$corpus" >"$fuzzer.log" 2>&1; then
    echo "${fuzzer##*/}: $(tail -n 1 "$fuzzer.log"), and found nothing."
else
    tail -n 40 "$fuzzer.log"
    exit 1
fi
