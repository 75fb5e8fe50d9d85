#!/bin/sh
# Data flows one way, and so do includes.
set -eu
cd "$CALCE_SOURCE"
status=0

# may_include FOLDER OTHER...
may_include() {
    allowed=$(echo "$*" | tr ' ' '|')
    if grep -rnE '^ *# *include "' "$1" --include='*.[chly]' | grep -vE "include \"($allowed)/"; then
        echo "$1/ may include only: $*"
        status=1
    fi
}

may_include support
may_include runtime support
may_include lexer parser support generated
may_include parser lexer support generated
may_include compile parser runtime support
may_include automata compile parser runtime support
may_include generate automata compile parser runtime support
may_include posix compile parser runtime support
may_include lexgen generate automata compile parser runtime support
may_include cli
exit $status
