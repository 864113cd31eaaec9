#!/bin/sh
# Shows each test program's log, and adds up their closing lines. Usage: tally.sh LOG...
# A log ends with "exit STATUS"; a program that failed without saying so counts as one failure.
awk '
    FNR == 1 { name = FILENAME; sub(/.*\//, "", name); sub(/\.log$/, "", name); here = good = 0 }
    /^[0-9]+ passed, [0-9]+ failed$/ { good += $1; here += $3; next }
    /^exit [0-9]+$/ {
        if (here == 0 && ($2 != 0 || good == 0)) here = 1
        printf "%-64s %4d %s\n", name, good + here, here ? "run, " here " FAILED" : "ok"
        passed += good; failed += here; next
    }
    { print }
    END { print passed + 0 " passed, " failed + 0 " failed"; exit failed > 0 }
' "$@"
