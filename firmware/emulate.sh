#!/bin/sh
# Runs a program under QEMU, with the host's files. Usage: emulate.sh TARGET PROGRAM [WORD...]
# The board's clock moves by a nanosecond an instruction. The words cannot hold blanks.
set -eu
target=$1 program=$2
shift 2

case $target in
cortex-m*) board='qemu-system-arm -M mps2-an386' ;;
rv32*) board='qemu-system-riscv32 -M virt -bios none' ;;
*) echo "emulate.sh: there is no board for '$target'" >&2 && exit 2 ;;
esac

# shellcheck disable=SC2086 # a command and its options
exec $board -display none -monitor none -serial none -icount shift=0 -kernel "$program" -chardev stdio,id=console \
    -semihosting-config "enable=on,chardev=console$(printf '%s\n' "$@" | sed 's/,/,,/g; s/^/,arg=/' | tr -d '\n')" </dev/null
