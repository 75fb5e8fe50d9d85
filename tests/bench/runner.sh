#!/bin/bash
# The protocol of calce-runner: each model on a text with a known count, then malformed input.
set -u
export LC_ALL=C # lengths are in bytes
runner=${1:-$CALCE_BUILD/bench/calce-runner}
passed=0
failed=0

# items KEY=VALUE...
items() {
    local item value
    for item; do
        value=${item#*=}
        printf '%s:%d:%s\n' "${item%%=*}" "${#value}" "$value"
    done
}

# check STATUS REGEX < INPUT: the runner ends with that status, and prints just that.
check() {
    local output status
    output=$("$runner" 2>&1)
    status=$?
    if [[ $status == "$1" && $output =~ ^$2$ ]]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "line ${BASH_LINENO[-2]}: wanted status $1 and /$2/, got $status and: $output"
    fi
}

# counts COUNT KEY=VALUE...: two runs after a warm-up both give that count.
counts() {
    check 0 "[0-9]+,$1"$'\n'"[0-9]+,$1" < <(items max-warmup-iters=1 max-iters=2 "${@:2}")
}

# refuses MESSAGE < INPUT
refuses() {
    check 2 "calce-runner: $1[[:print:]]*"
}

counts 3 name=plain model=count 'pattern=ab+' 'haystack=ab abb a abbb'
counts 3 model=compile 'pattern=ab+' 'haystack=ab abb a abbb'
counts 9 model=count-spans 'pattern=ab+' 'haystack=ab abb a abbb'
counts 0 model=count pattern=a haystack=
counts 3 model=count 'pattern=a*' haystack=baab
counts 2 model=count $'pattern=:\n' $'haystack=a:\nb:\n:'
counts 5 model=count-captures 'pattern=(a)(b)?' 'haystack=ab a'
counts 5 model=count-captures 'pattern=(x)' 'pattern=(a)(b)' 'haystack=ab x'
counts 3 model=grep 'pattern=^a+$' $'haystack=aa\r\nba\n\na\na'
counts 1 model=grep 'pattern=^$' $'haystack=a\n\nb\n'
counts 0 model=grep 'pattern=a\sb' $'haystack=a\nb'
counts 7 model=grep-captures 'pattern=(a)(b)?' $'haystack=ab a\nx\na\r\n'

counts 1 model=count pattern=é 'haystack=É é' case-insensitive=true
counts 2 model=count pattern=é 'haystack=É é' case-insensitive=true unicode=true
counts 2 model=count pattern=. haystack=é unicode=false
counts 1 model=count pattern=. haystack=é unicode=true

counts 4 model=count-ends pattern=aa pattern=ba haystack=baaaa
counts 3 model=count-ends pattern=abc haystack=xabcx errors=1
counts 1 model=count-ends pattern=abc haystack=xabcx errors=1 distance=hamming
lines=$'haystack=abcdef abcdef\nabc\ndef\nabdef\r\nabxdef\nabdcef'
counts 1 model=count-lines pattern=abcdef "$lines"
counts 3 model=count-lines pattern=abcdef "$lines" errors=1 distance=levenshtein
counts 4 model=count-lines pattern=abcdef "$lines" errors=1 distance=damerau
counts 2 model=count-lines pattern=abcdef "$lines" errors=1 distance=indel

valid=(model=count pattern=a haystack=a)
check 0 '[0-9]+,1' < <(items "${valid[@]}")
check 0 '[0-9]+,1' < <(items "${valid[@]}" max-iters=18446744073709551615 max-time=0)
check 0 '[0-9]+,1' < <(items "${valid[@]}" max-warmup-iters=18446744073709551615 max-warmup-time=0)
check 0 '[0-9]+,2' < <(items model=count pattern=a && printf 'haystack:3:a\0a\n')

refuses "the input has no 'model'" < /dev/null
refuses "the input has no 'pattern'" < <(items model=count haystack=a)
refuses "the input has no 'haystack'" < <(items model=count pattern=a)
refuses "'haystack' is given twice" < <(items "${valid[@]}" haystack=b)
refuses "unknown key 'colour'" < <(items colour=red)
refuses "unknown model 'counts'" < <(items model=counts)
refuses "unknown distance 'far'" < <(items distance=far)
refuses "unknown truth value 'yes'" < <(items unicode=yes)
refuses "errors must be a number from 0 to 2147483647, not '-1'" < <(items errors=-1)
refuses "max-iters must be a number" < <(items max-iters=18446744073709551616)
refuses "max-time must be a number" < <(items max-time=)
refuses "no ':' after the key 'model'" <<< model
refuses "no ':' after the key '0{32}'" < <(printf '%0100d:1:a\n' 0)
refuses "no ':' after the length '5'" < <(printf model:5)
refuses "a length must be a number" <<< model:five:count
refuses "a length must be a number" <<< haystack:99999999999:a
refuses "the input ends within the 9 bytes of 'model'" <<< model:9:count
refuses "no newline after the 4 bytes of 'model'" <<< model:4:count
refuses "cannot compile pattern 1 at offset [0-9]+: " < <(items "${valid[@]}" 'pattern=(b')

echo "$passed passed, $failed failed"
[[ $failed == 0 ]]
