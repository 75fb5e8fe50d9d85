#!/bin/bash
# Calls the completion function as bash would.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"
# shellcheck source=package/completion.bash
. "$CALCE_SOURCE/package/completion.bash"

# offers WORDS ARGUMENT...: the last argument is the one being typed.
offers() {
    local expected=$1 current=${*: -1}
    COMP_WORDS=("$calce" "${@:2}")
    COMP_CWORD=$(($# - 1))
    _calce "$calce" "${current#=}"
    [ "${COMPREPLY[*]}" = "$expected" ] || fail "'${*:2}' offers '${COMPREPLY[*]}', not '$expected'"
}

offers search s
offers --version --v
offers '--overlapping' search --ov
offers '--max-cost= --max-count=' search pattern --max-co
offers '--silent' search --sil
offers '--color' search --col
offers '--help' distance --he
offers '--strand=' locate --str

offers 'perl ere bre literal textbook' search --syntax =
offers 'damerau delta' search --distance = d
offers 'damerau' automaton --distance d
offers 'auto always never' search --color =
offers 'auto dna protein' locate --alphabet ''
offers 'tree marked positions tau' automaton --show ''
offers 'minimize minus' automaton a --then min
offers 'thompson tau trie' explain --build = t
offers 'thompson tau' lexer --build t
offers 'table json dot svg' lexer --format ''
offers "$(search --list-engines | cut -d ' ' -f 1 | xargs)" search --engine ''

# These are left to the shell, or to the user.
offers '' search --color ''
offers '' search -f ''
offers '' search --costs = ''
offers '' search -k ''
offers '' search -e --ov
offers '' search -- --ov
offers '' automaton --alphabet ''
offers '' nonsense --
finish
