#!/bin/sh
# Weights, limits, ordered alphabets, budgets, --best, --per-pattern, and the marks on edits.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

printf '%s\n' color colour colr kolor cloor kolour kolar >words

# Weights and limits

finds 'color\ncolour\n' -x -k 1 --weights=1,2,2 color words
finds 'color\ncolr\n' -x -k 1 --weights='2, 1, 2' color words
finds 'color\nkolor\n' -x -k 1 --weights=2,2,1 color words
finds 'color\ncloor\n' -x -k 2 --distance=damerau --weights=3,3,3,2 color words
finds 'color\ncloor\n' -x -k 1 --distance=damerau --weights=3,3,3 color words
finds 'color\ncolour\n' -x --max-insertions=1 color words
finds 'color\ncolr\n' -x --max-deletions=1 --weights=1,7,1 color words
finds 'color\ncloor\n' -x --max-transpositions=1 color words
finds 'color\ncolour\nkolor\nkolour\n' -x --max-insertions=1 --max-substitutions=1 color words
finds 'color\ncolour\ncolr\n' -x -k 1 --max-substitutions=0 color words
finds 'color\n' -x -k 0 --max-substitutions=2 color words

for weights in '' 1 1,1 1,1,1,1,1 0,1,1 1,,1 '1,1,1,' 1,1,x 1.5,1,1 -1,1,1 1,1,10001; do
    refuses 'needs I,D,S or I,D,S,T' search --weights="$weights" color words
done
refuses 'add --distance=damerau' search --weights=1,1,1,1 color words
refuses 'hamming, which has no insertions' search --distance=hamming --max-insertions=1 color words
refuses 'past the limit of 10000' search --max-deletions=10001 color words
refuses 'allow a cost of 20000' search --max-deletions=200 --weights=1,100,1 color words

deleted='lets the whole pattern be deleted, so almost any text matches; lower'
echo ab >short
finds 'ab\n' -k 3 --weights=1,2,1 ab short
finds 'ab\n' -k 3 --max-deletions=1 ab short
finds 'ab\n' --max-substitutions=5 ab short
check 0 'ab\n' "calce: warning: -k 4 $deleted -k or lengthen the pattern\n" \
    search -k 4 --weights=1,2,1 ab short
check 0 'ab\n' \
    "calce: warning: --max-deletions 2 $deleted --max-deletions or lengthen the pattern\n" \
    search --max-deletions=2 ab short

# Ordered alphabets

printf '%s\n' 555 456 557 377 55 >levels
finds '555\n456\n' --distance=delta -k 1 555 levels
finds '555\n456\n557\n377\n' --distance=delta -k 2 555 levels
finds '555\n456\n557\n' --distance=gamma -k 5 555 levels
finds '555\n456\n' --distance=gamma -k 5 --max-difference=1 555 levels
refuses 'needs --distance=gamma' search -k 1 --max-difference=1 555 levels
refuses 'allows no difference' search --distance=gamma --max-difference=0 555 levels
refuses "from the characters' numbers" search --distance=delta --weights=1,1,1 555 levels

# Budgets

finds 'color\nkolor\n' -x '(?:col){s<=1}or' words
finds 'color\ncolour\ncolr\nkolor\ncloor\nkolour\nkolar\n' -x -k 1 '(?:col){s<=1}or' words

# The best matches

printf '%s\n' nesesery other >far
printf '%s\n' nesesary 'necesary, nesessery, necessery' >near
finds 'near:necesary\nnear:necessery\n' --best -o necessary far near far
finds 'far:0\nnear:1\n' --best -c necessary far near
finds 'nesesary\n' --best -v necessary near
finds 'far\n' --best -L necessary far near
finds 'nesesery\n' --best necessary far
finds 'nesesery\n' --best -k 3 necessary far
finds 'nesesery\n' --best --weights=100,100,100 necessary far
finds '2\n' --best --whole -c necessary near
finds '9:necesary\n30:necessery\n' --best --overlapping -b necessary near
check 1 '0\n' '' search --best -c -k 2 necessary far
check 1 '' '' search --best --max-insertions=4 necessary far
check 1 '' '' search --best --distance=hamming much_longer_than_any_line far
check 1 '' '' search --best necessary /dev/null
check 2 'far:nesesery\n' 'calce: missing: No such file or directory\n' \
    search --best necessary missing far

# A budget is the bound. It finds a dear match at once, but an edit of -k outside it is cheaper.
printf '%s\n' xxxdef abcdex >budgeted
finds 'xxxdef\n' --best -x '(?:abc){s<=3}def' budgeted
check 1 '' '' search --best -x '(?:abc){s<=2}def' budgeted
finds 'abcdex\n' --best -x -k 1 '(?:abc){s<=3}def' budgeted
finds 'xxxdef\n' --best -x -k 0 '(?:abc){s<=3}def' budgeted

# The bound falls from 8 as cheaper matches turn up in later blocks.
for line in xxxxxxxxijklmnop xxxxxxxhijklmnop xxxxxfghijklmnop xxxxxxghijklmnop; do
    echo $line
    yes 0123456789 | head -n 25000
done >falling
finds '50003:xxxxxfghijklmnop\n' -j 1 --best -n abcdefghijklmnop falling
finds '50003:xxxxxfghijklmnop\n' -j 2 --best -n abcdefghijklmnop falling

# Inputs that can be read only once leave no file behind.
mkdir spool
mkfifo named
echo necesary >named &
echo necessery | TMPDIR=$PWD/spool check 0 'necessery\nnecesary\n' '' \
    search --best -h necessary far - named -
check 0 '' '' ls -A spool
{ read -r _ && finds 'other\n' --best -h necessary - -; } <far
echo text | refuses 'set TMPDIR' env TMPDIR=missing "$calce" search --best necessary

# Each pattern's own matches

echo nationality >word
finds '0:nation\n' -ob -e nation -e tional word
finds '0:nation\n1:at\n2:tional\n' -ob --per-pattern -e tional -e nation -e at word
finds '1\n' -c --per-pattern -e tional -e nation word

# Marks. Brackets stand for the colour of a match, and letters for what is added to it.

marked() {
    search --color=always "$@" | sed -e 's/.\[01;31m.\[K/[/g; s/.\[m.\[K/]/g' \
        -e 's/.\[7m/S:/g; s/.\[7;9m/E:/g; s/.\[4m/G:/g'
}

check 0 '[color]\n[colo][E:u][r]\n[col][G:r]\n[S:k][olor]\n[c][S:lo][or]\n' '' \
    marked -x -k 1 --distance=damerau color words
echo 'a colo' | check 0 '[col][G:o]\n' '' marked -o -k 1 color
echo 'el señor' | check 0 'el [se][S:ñ][or]\n' '' marked -k 1 senor
echo 'el señor' | check 0 'el [se][S:ñ][or]\n' '' marked -k 1 --bytes seòor
check 0 '[nation][a][S:l][ity]\n' '' marked -k 1 --per-pattern -e nation -e tionaxity word
echo kolor | check 0 'kolor\n' '' env GREP_COLORS=ms= "$calce" search --color=always -k 1 color

# An engine for errors leaves the exact pass of --best to another.
finds 'nesesery\n' --best --engine=myers necessary far
finds 'other\n' --best --engine=myers other far
refuses 'engine' search --best --engine=none other far
refuses 'engine' search --best --engine=myers '(?:other){s<=1}' far

# Options without an edit to apply to

echo 'o 0 1' >dear
echo 'o 0 0' >free
refuses '--distance has no effect without -k' search --distance=hamming color words
refuses 'does not apply to budgets' search --distance=damerau '(?:color){e<=1}' words
refuses '--max-difference has no effect' search --distance=gamma --max-difference=1 color words
refuses '--weights has no effect' search --weights=1,2,3 color words
refuses '--costs has no effect' search --costs dear color words
finds 'color\n' -x -k 0 --distance=hamming --weights=1,2,3 --costs dear color words
echo c0lor | finds 'c0lor\n' --costs free color
echo c0lor | finds 'c0lor\n' --weights=2,2,2 --costs dear '(?:color){s<=1}'

for option in -f --automaton; do
    refuses "only once, and '$option -'" search "$option" -
    refuses "only once, and '$option -'" search "$option" - words -
done
refuses "only once, and '--costs -'" search -k 1 --costs - color
finish
