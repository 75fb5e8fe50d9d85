#!/bin/sh
# Automata in JSON: reading them back, searching with them, and mistakes in those written by hand.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

# survives ARGUMENT...: reading an automaton back changes nothing.
survives() {
    "$calce" automaton --format json "$@" >first.json
    "$calce" automaton --format json --automaton - <first.json >second.json
    same "the round trip of $*" first.json second.json
}

survives --build thompson '(a|é)*\pL'
survives --build aho-corasick -e he -e she
survives --alphabet ACGT 'A.' --then complement
survives --bytes '[^a]'
survives --syntax textbook '∅' --then minimize
check 0 'failure edges: 2\n' '' sh -c \
    "'$calce' automaton --build kmp --format json ab | '$calce' automaton --automaton - --info | grep fail"
"$calce" automaton --format json '^a' 2>&1 >/dev/null | grep -q 'warning: JSON has no assertions' ||
    fail 'no warning that an assertion is lost'

printf '\357\273\277{"states": 3, "initial": [0], "final": [2],\r
  "edges": [[1, [[98, 99], [48, 57]], 2], [0, [[97, 97]], 1], [2, null, 1]]}\r\n' >hand.json
printf 'xab1c\nb\nad\n' >text
finds 'ab1c\n' -o --automaton hand.json text
finds 'xab1c\nb\nad\n' -x -k 1 --automaton hand.json text
finds 'b\nad\n' -v --automaton - text <hand.json
check 1 '0\n' '' search -cx --automaton hand.json text
check 0 'equal\nin both: "ab"\n' '' "$calce" compare 'a[bc0-9]+' --automaton hand.json
refuses 'takes the place of patterns' search --automaton hand.json -e a text
refuses 'takes one --automaton' search --automaton hand.json --automaton hand.json text
refuses '-i applies to a pattern' "$calce" automaton -i --automaton hand.json
refuses '--build applies to a pattern' "$calce" automaton --build tau --automaton hand.json
refuses 'read only once' "$calce" compare --automaton - --automaton -
refuses 'missing.json: No such file' search --automaton missing.json text

# rejects PLACE_AND_CAUSE JSON
rejects() {
    printf '%b' "$2" >bad.json
    refuses "bad.json$1" "$calce" automaton --automaton bad.json
}

# rejects_edge PLACE_AND_CAUSE EDGE
rejects_edge() {
    rejects ": edges[1]$1" '{"states":2,"initial":[0],"final":[1],"edges":[[0,null,1],'"$2]}"
}

rejects ': it is empty' ''
rejects ': this is UTF-16' '\0377\0376{\0}\0'
rejects ':2:1: not valid JSON' '{"states":1,\n}'
rejects ':1:20: not valid JSON: duplicate' '{"states":1,"states":2}'
rejects ':1:4: not valid JSON' '{} {}'
rejects ': expected an object' '[]'
rejects ': states: this key is missing' '{}'
rejects ': states: expected the number of states, not [0,1]' '{"states":[0,1]}'
rejects ': states: 99999999999 is past the state limit' '{"states":99999999999}'
rejects ': initial: expected a list of states, such as [0], not 0' '{"states":1,"initial":0}'
rejects ': final[0]: there is no state 1' '{"states":1,"initial":[0],"final":[1]}'
rejects ': bytes: expected true or false, not "yes"' '{"bytes":"yes"}'
rejects ': alphabet[0][1]: 256 is past the last byte' \
    '{"states":1,"initial":[],"final":[],"edges":[],"bytes":true,"alphabet":[[0,256]]}'
rejects_edge ': expected an edge [from,label,to], not [0,1]' '[0,1]'
rejects_edge '[0]: expected the number of a state, not -1' '[-1,null,1]'
rejects_edge '[2]: expected the number of a state, not 1.5' '[0,null,1.5]'
rejects_edge '[2]: there is no state 2' '[0,null,2]'
rejects_edge '[1]: expected null for ε, or ranges' '[0,"a",1]'
rejects_edge '[1]: expected null for ε, or ranges' '[0,[],1]'
rejects_edge '[1][0]: expected a range' '[0,[97,98],1]'
rejects_edge '[1][0]: the range runs backwards' '[0,[[98,97]],1]'
rejects_edge '[1][0][1]: 1114112 is past the last code point' '[0,[[0,1114112]],1]'
rejects ': edges[0][1]: none of these characters is in the alphabet' \
    '{"states":1,"initial":[0],"final":[0],"edges":[[0,[[99,99]],0]],"alphabet":[[97,98]]}'

echo '{"states":1,"initial":[0],"final":[0],"edges":[],"alphabt":[[97,98]]}' >typo.json
check 0 'state\n→*  0\n' \
    'calce: warning: typo.json: the key "alphabt" has no meaning, and is ignored\n' \
    "$calce" automaton --automaton typo.json
finish
