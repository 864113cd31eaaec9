#!/bin/sh
# The system packages that each job needs, by their Debian names.
#   packages.sh install GROUP...   installs those that are missing, or says what to install
#   packages.sh advise GROUP...    says what to install, if anything is missing, and fails
set -eu

packages_of() {
    case $1 in
    build) echo gcc libc6-dev libfixmath-dev libpng-dev zlib1g-dev ;;
    simulate) echo g++ verilator ;;
    test) echo check pkg-config ;;
    aarch64) [ "$(uname -m)" = aarch64 ] || echo gcc-aarch64-linux-gnu libc6-dev-arm64-cross; echo qemu-user ;;
    big-endian) echo gcc-s390x-linux-gnu libc6-dev-s390x-cross qemu-user ;;
    arm) echo gcc-arm-none-eabi ;;
    riscv) echo gcc-riscv64-unknown-elf ;;
    boards) echo picolibc-arm-none-eabi picolibc-riscv64-unknown-elf qemu-system-arm qemu-system-misc ;;
    frei0r) echo frei0r-plugins-dev ;;
    users) echo acl attr cmake ffmpeg g++ git make mandoc optipng pkg-config ;;
    fuzz) echo clang libclang-rt-dev ;;
    python) echo python3-venv ;;
    client) echo python3-dev ;;
    clang) echo clang ;;
    yosys) echo yosys ;;
    icarus) echo iverilog ;;
    lint) echo clang-format clang-tidy shellcheck yosys ;;
    render) echo libegl-dev libgl-dev libegl1 libgl1 libgl1-mesa-dri libfreetype-dev \
        fonts-dejavu-core fonts-liberation fonts-open-sans fonts-spleen xfonts-base ;;
    bench) echo libjs-three python3-numpy python3-opengl python3-pil time ;;
    *) echo "packages.sh: there is no group '$1'" >&2 && exit 2 ;;
    esac
}

action=$1
shift
wanted=$(for group; do packages_of "$group"; done)

if ! command -v dpkg-query >/dev/null; then
    echo "This needs your system's equivalents of Debian's $(echo "$wanted" | xargs)." >&2
    [ "$action" = install ]
    exit
fi

missing=
for package in $wanted; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif [ -t 0 ]; then
        sudo "$@"
    else
        sudo -n "$@"
    fi
}

if [ "$action" = install ]; then
    [ -n "$missing" ] || exit 0
    echo "Installing$missing"
    as_root apt-get -qq update || true
    # shellcheck disable=SC2086 # one word a package
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install \
        --no-install-recommends $missing >/dev/null && exit 0
fi
[ -z "$missing" ] || echo "Packages are missing. Install them with: sudo apt-get install$missing" >&2
exit 1
