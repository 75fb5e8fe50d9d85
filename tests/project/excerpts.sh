#!/bin/sh
# The C code and the `$ cc` transcripts of the manual are excerpts of doc/examples/, which the tests
# run. Indentation and empty lines do not count, and a line of `...` skips some lines.
set -eu
cd "$CALCE_SOURCE"
awk '
    function trimmed(line) { sub(/^ \*     /, "", line); gsub(/^[ \t]+|[ \t]+$/, "", line); return line }

    function is_excerpt(rest,    pieces, count, i, at) {
        count = split(block, pieces, /\n\.\.\./)
        for (i = 1; i <= count; i++) {
            if (!(at = index(rest, pieces[i] "\n"))) return 0
            rest = substr(rest, at + length(pieces[i]))
        }
        return 1
    }

    function close_block(is_code,    name, found) {
        if (is_code || block ~ /\n\$ cc /) {
            checked++
            for (name in examples) found += is_excerpt(examples[name] "\n")
            if (!found) { print place ": this is in no file of doc/examples/:" block; failed = 1 }
        }
        block = ""
    }

    FILENAME !~ /\.md$/ { if (NF) examples[FILENAME] = examples[FILENAME] "\n" trimmed($0); next }
    /^```/ { close_block(fence == "```c"); fence = fence ? "" : $0; next }
    !fence && !/^    / { close_block(0); next }
    block == "" { place = FILENAME ":" FNR }
    NF { block = block "\n" trimmed($0) }
    END { close_block(0); exit failed || !checked }
' doc/examples/* doc/*.md README.md
