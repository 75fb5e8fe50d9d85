# shellcheck shell=sh
# Sourced by the tests that compile scanners.
# shellcheck source=tests/cli/common.sh
. "${CALCE_SOURCE:?run this through make check}/tests/cli/common.sh"

warnings='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror'

# What a second, sanitized run could add nothing to is left to the plain one.
is_sanitized() {
    case $CALCE_CC in *-fsanitize*) ;; *) false ;; esac
}

lexer() {
    "$calce" lexer "$@"
}

# With the build's flags, and so with its sanitizers; but optimizing would take most of the time.
# shellcheck disable=SC2086 # lists of words
compile() {
    $CALCE_CC -O0 -g0 -std=c99 $warnings "$@" || fail "compiling $*"
}

# by_flex SPEC PROGRAM [FLAG]...
by_flex() {
    flex -w -o "$2.c" "$1" || fail "flex $1"
    shift
    program=$1
    shift
    ${CALCE_CC%% -*} -w "$program.c" "$@" -o "$program" || fail "compiling $program.c"
}

# The files are clean as C and as C++, by each compiler that is installed.
# shellcheck disable=SC2086 # a list of words
is_clean() {
    is_sanitized && return
    for compiler in 'clang -std=c99' 'g++ -x c++ -std=c++11' 'clang++ -x c++ -std=c++17'; do
        command -v "${compiler%% *}" >/dev/null || continue
        $compiler -fsyntax-only $warnings "$@" || fail "$compiler $*"
    done
}
