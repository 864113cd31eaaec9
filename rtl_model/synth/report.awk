# Summarises nextpnr's log and Yosys's Xilinx statistics. Fails if a clock was not met.
$2 == "Total" && $3 == "LUT4s:" { luts = $4 + 0 }
$2 == "TRELLIS_FF:" { flops = $3 + 0 }
$2 == "DP16KD:" { rams = $3 + 0 }
$2 == "MULT18X18D:" { multipliers = $3 + 0 }
$2 == "ICESTORM_LC:" { cells = $3 + 0 }
$2 == "ICESTORM_RAM:" { rams = $3 + 0 }
/Max frequency for clock/ {
    split($0, quoted, "'")
    name = quoted[2]
    sub(/^[$]glbnet[$]/, "", name)
    sub(/[$].*/, "", name)
    if (!(name in clocks)) names[count++] = name
    clocks[name] = substr(quoted[3], 3)
}

FILENAME ~ /xilinx/ && $1 ~ /^[0-9]+$/ {
    if ($2 ~ /^(LUT[1-6]|INV)$/) x_luts += $1
    if ($2 ~ /^SRL/) x_shifters += $1
    if ($2 ~ /^RAM(32|64)M/) x_luts += 4 * $1
    if ($2 ~ /^FD/) x_flops += $1
    if ($2 == "RAMB18E1") x_rams += $1
    if ($2 == "RAMB36E1") x_rams += 2 * $1
    if ($2 == "DSP48E1") x_dsps += $1
}

END {
    for (i = 0; i < count; i++) {
        printf "Clock     %s%s\n", clocks[names[i]], (count > 1 ? " on " names[i] : "")
        passed += clocks[names[i]] ~ /PASS/
    }
    if (cells) printf "iCE40     %d logic cells, %d block RAMs\n", cells, rams
    else printf "ECP5      %d LUT4, %d flip-flops, %d block RAMs, %d multipliers\n", luts, flops, rams, multipliers
    if (x_flops)
        printf "7-series  %d LUTs and %d more as shift registers, %d flip-flops, %d RAMB18, %d DSP48 (not routed)\n",
            x_luts, x_shifters, x_flops, x_rams, x_dsps
    exit count == 0 || passed < count
}
