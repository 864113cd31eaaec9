#!/bin/sh
# Every promise is kept, and all that is offered is promised. Usage: compare.sh OFFERED
# shellcheck disable=SC2317 # the tests are called through `check`
. testbench/checks.sh
promised=testbench/promises/promised.txt

# lacks_nothing FILE OTHER prints the other's lines that the file lacks.
lacks_nothing() {
    grep -Fxv -f "$1" "$2"
    [ $? = 1 ]
}

check "these were promised, and have changed or gone" lacks_nothing "$1" $promised
check "these are new; if they are to stay for ever, run 'make promises'" lacks_nothing $promised "$1"
finish
