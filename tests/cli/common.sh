# shellcheck shell=sh
# Sourced by each command test, which then runs in an empty directory and ends with `finish`.
set -u
LC_ALL=C
export LC_ALL
unset GREP_COLOR GREP_COLORS POSIXLY_CORRECT

calce=${CALCE_BUILD:?run this through make check}/calce
scratch=$(mktemp -d) || exit 99
trap 'chmod -R u+rwx "$scratch"; rm -rf "$scratch"' EXIT
trap 'exit 99' HUP INT TERM
mkdir "$scratch/work" && cd "$scratch/work" || exit 99
exec </dev/null

skip() {
    echo "skipped: $1"
    exit 77
}

# Failures are kept in a file, since a check at the end of a pipeline runs in a subshell.
fail() {
    printf 'FAIL: %s\n' "$*" | tee -a "$scratch/failures"
}

finish() {
    [ ! -e "$scratch/failures" ]
}

search() {
    "$calce" search "$@"
}

# same WHAT EXPECTED_FILE ACTUAL_FILE
same() {
    cmp -s "$2" "$3" && return
    fail "$1"
    diff -a -U 8 "$2" "$3" | cut -c 1-200 | head -n 60
}

# check STATUS STDOUT STDERR COMMAND...: both texts take the escapes of printf's %b.
check() {
    printf 'status %s\n%b\nstderr:\n%b' "$1" "$2" "$3" >"$scratch/expected"
    shift 3
    "$@" >"$scratch/stdout" 2>"$scratch/stderr"
    {
        echo "status $?"
        cat "$scratch/stdout"
        printf '\nstderr:\n'
        cat "$scratch/stderr"
    } >"$scratch/actual"
    same "$*" "$scratch/expected" "$scratch/actual"
}

# finds STDOUT ARGUMENT...
finds() {
    expected=$1
    shift
    check 0 "$expected" '' search "$@"
}

# refuses PART_OF_THE_MESSAGE COMMAND...
refuses() {
    cause=$1
    shift
    "$@" >"$scratch/stdout" 2>"$scratch/stderr"
    status=$?
    case $status:$(cat "$scratch/stdout" "$scratch/stderr") in
    "2:calce: "*"$cause"*) ;;
    *) fail "$*: status $status, and no '$cause' in: $(cat "$scratch/stdout" "$scratch/stderr")" ;;
    esac
}

# repeat COUNT CHARACTER
repeat() {
    head -c "$1" /dev/zero | tr '\0' "$2"
}
