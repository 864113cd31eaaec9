# Sourced by the tests that are shell scripts.
# shellcheck shell=sh

passed=0
failed=0

# check NAME COMMAND...: the command's output is shown only if it fails.
check() {
    check_name=$1
    shift
    if check_output=$("$@" 2>&1); then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAILED: %s\n%s\n' "$check_name" "$check_output"
    fi
}

# fails_saying WORDS COMMAND...
fails_saying() {
    wanted_words=$1
    shift
    ! said=$("$@") && echo "$said" | grep "$wanted_words"
}

finish() {
    echo "$passed passed, $failed failed"
    [ "$failed" = 0 ]
}
