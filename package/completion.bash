# Bash completion for calce. It reads everything from --help, so it follows the program.

# _calce_terms TITLE: the terms of the lists in a --help whose titles begin with TITLE.
_calce_terms() {
    awk -v title="$1" '/^[^ ]/ { inside = index($0, title) == 1 } inside && /^  [^ ]/ { print $1 }'
}

# Each spelling of each option in a --help, with the name of its value or "-", and its text.
_calce_options() {
    awk 'function flush() { for (; count; count--) print names[count], value, text }
         /^        / { text = text " " $0; next }
         { flush() }
         /^ +-/ {
             value = "-"; text = ""
             for (i = 1; i == 1 || $(i - 1) ~ /,$/; i++) {
                 names[++count] = $i
                 sub(/[,=[].*/, "", names[count])
                 if (match($i, /\[?=.*/)) value = substr($i, RSTART)
             }
             for (; i <= NF; i++) text = text " " $i
         }
         END { flush() }'
}

# The words of an option's text, if it lists them as in "a label: this (default), that or other".
_calce_choices() {
    awk '{
        gsub(/\([^)]*\)/, "")
        clause_count = split($0, clauses, ";")
        for (i = 1; i <= clause_count; i++) {
            sub(/.*(:| by )/, "", clauses[i])
            gsub(/,? or /, ",", clauses[i])
            if (clauses[i] !~ /^ *[a-z0-9-]+ *(, *[a-z0-9-]+ *)+$/) continue
            gsub(/,/, " ", clauses[i])
            print clauses[i]
        }
    }'
}

# _calce_values PROGRAM HELP OPTION TEXT
_calce_values() {
    case $3 in
    --engine) "$1" search --list-engines | awk '{ print $1 }' ;;
    --build) _calce_terms Constructions <<<"$2" && _calce_choices <<<"$4" ;;
    --then) _calce_terms Steps <<<"$2" ;;
    *) _calce_choices <<<"$4" ;;
    esac
}

# _calce_offer PREFIX WORDS
_calce_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$2" -- "$1")
    compopt +o default 2>/dev/null
}

# Where it offers nothing, bash goes on to file names.
_calce() {
    local program=${1/#\~\//$HOME/} current=$2 previous=${COMP_WORDS[COMP_CWORD - 1]}
    local help options name value text attached=
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        _calce_offer "$current" "$("$program" --help | _calce_terms Commands) --help --version"
        return 0
    fi
    [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " != *' -- '* ]] || return 0
    help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null) || return 0
    options=$(_calce_options <<<"$help")

    # Bash splits --option=value into three words.
    if [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        attached=yes current=
    elif [[ $previous == = ]]; then
        attached=yes previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    while read -r name value text; do
        [[ $name == "$previous" && ($value == =* || $attached) ]] || continue
        [[ $value == *FILE* || $value == *DIR* ]] ||
            _calce_offer "$current" "$(_calce_values "$program" "$help" "$name" "$text")"
        return 0
    done <<<"$options"

    [[ $current == -* ]] || return 0
    _calce_offer "$current" "--help $(awk '/^--/ { print $1 ($2 ~ /^=/ ? "=" : "") }' <<<"$options")"
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
    return 0
}

complete -o default -F _calce calce
