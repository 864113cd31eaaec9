# Compares a top's ports, from Yosys's `portlist`, with the pins of a package. If they are too many, prints a
# line for the report. Usage: awk -v pins=COUNT -f pins.awk PORTS
$1 ~ /^(input|output)$/ {
    split(substr($2, 2), bounds, ":")
    ports += bounds[1] - bounds[2] + 1
}

END {
    if (ports > pins) printf "Pins      %d ports, and the package has %d pins: only clocks and resets are on pins\n", ports, pins
}
