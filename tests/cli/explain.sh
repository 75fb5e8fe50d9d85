#!/bin/sh
# calce explain, as far as it can be tested without a browser.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

explain() {
    "$calce" explain "$@"
}

# holds TEXT: in the last page.
holds() {
    grep -qF "$1" page.html || fail "the page lacks: $1"
}

echo abc >text
refuses 'needs -o PAGE.html' explain a text
refuses 'one pattern and one file' explain a text text -o page.html
refuses 'would overwrite the text' explain a text -o ./text
refuses 'missing: No such file' explain a missing -o page.html
printf '\377\376a\0' | refuses 'this is UTF-16' explain a - -o page.html
refuses '^' explain 'a(' text -o page.html
refuses '-k has a meaning only for errors' explain -k 1 --build thompson a text -o page.html
refuses 'install Graphviz' env PATH="$PWD" "$calce" explain a text -o page.html
check 0 'text\n' '' ls -A

if ! command -v dot >/dev/null; then
    finish || exit
    skip 'Graphviz is not installed'
fi

check 0 '' '' explain 'b+' text -o page.html
check 1 '' '' grep -E '(src|href)=|url\(|@import|\{\{[a-z]+\}\}' page.html
explain -e 'b+' text -o - >again.html
same 'the page on standard output' page.html again.html

# The page's own two scripts and nothing else, in valid UTF-8 without control characters.
printf '</script><!--\0\033\377 "\\\n' | explain -F '</script><!--' - -o page.html
check 0 '</script>\n</script>\n' '' grep -o '</script>' page.html
check 1 '' '' search -a '[\x00-\x08\x0b-\x1f]' page.html
check 1 '' '' search -avx '.*' page.html

explain 'a{300}' text -o page.html
holds '301 states and 300 edges: too large to draw.'
explain '[ab]*a[ab]{17}' text -o page.html
holds 'too large to build'
{
    yes filler | head -n 5000
    repeat 5000 x
    echo needle
} >long
explain needle long -o page.html
holds 'long is too long to trace'
holds '"lines":[{"number":5001,'
holds '"start":40000,"end":40006'
printf '\357\273\277ab\r\nab' | explain -x ab - -o page.html
holds '"matchCount":2'
holds '{"number":2,"first":3,"past":6}'
# After ab, a final state of level 0 is active, though the match has a deletion.
echo ab | explain --build errors -k 1 --no-epsilon abc - -o page.html
check 0 '"cost":1\n"cost":1\n' '' grep -o '"cost":[0-9]*' page.html
explain 'ab+c' -o page.html
holds 'No file was given'
holds '"matchCount":1'

for option in --weights=1,2,3 --costs=text --max-deletions=1; do
    refuses 'has a meaning for a search' explain -k 1 "$option" abc -o page.html
done
refuses 'add -k' explain --distance=hamming abc -o page.html
refuses 'have no automaton' explain -k 1 --distance=delta abc -o page.html
explain --help | check 1 '' '' search -e --weights
finish
