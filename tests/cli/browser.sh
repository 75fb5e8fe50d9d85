#!/bin/sh
# The page of calce explain, in headless Chromium.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

chromium=$(command -v "${CHROMIUM:-chromium}" || command -v chromium-browser) ||
    skip 'Chromium is not installed'
command -v dot >/dev/null || skip 'Graphviz is not installed'
# Chromium does not start as root with its sandbox.
sandbox=$([ "$(id -u)" != 0 ] || echo --no-sandbox)

# browse SCRIPT: runs it in page.html, and prints what it saw.
browse() {
    {
        cat page.html
        echo '<script>'
        cat "$CALCE_SOURCE/tests/cli/browser.js"
        printf 'report(() => {%s});</script>\n' "$1"
    } >driven.html
    # shellcheck disable=SC2086 # one word or none
    timeout 120 "$chromium" --headless --disable-gpu --disable-quic --no-first-run $sandbox \
        --disable-background-networking --disable-component-update --disable-sync \
        --user-data-dir="$(mktemp -d "$scratch/profile.XXXXXX")" --dump-dom "file://$PWD/driven.html" \
        2>chromium.log | sed -n 's/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g; s/^saw: //p'
}

printf 'xATAG\nGA\n' | "$calce" explain '(AT|GA)(AG|AAA)*' - -o page.html
check 0 'Expression,Thompson,Glushkov,Minimal DFA,DFA of Σ*L,Matches (2)
q0
q0 q2
Read T. Accepts. Active: {q₀, q₂}
δ(q₁, T)= {q₂}
q0 q1 q5 q7
A₁ A₅ A₇
no {1, 3} {2, 4, 6, 9}
G
q0
A T A G G A
' '' browse '
    see(texts("[role=tab]", ","));
    see(litStates());
    press("ArrowRight", 3);
    see(litStates());
    see(texts("#status"));
    see(texts(shown("tr.lit")));
    click("Step");
    see(litStates());
    press("ArrowUp", 2);
    see(litStates());
    see(texts(shown("dd")));
    click("Next match");
    see(texts(".current"));
    click("Glushkov");
    press("ArrowRight", 2);
    press("ArrowLeft");
    see(litStates());
    see(texts("#text .match"));'

# The states of an error automaton stand in a column for each depth and a row for each level.
echo 'abxd abzcd abd bacd' | "$calce" explain -k 1 --distance damerau abcd - -o page.html
check 0 'x\nz\n1\nb a\nRead d. Accepts with 1 error.\ntrue\n' '' browse '
    see(texts("#text .substitution"));
    see(texts("#text .insertion"));
    see(all("#text .deletion").length);
    see(texts("#text .transposition"));
    press("n");
    see(texts("#status").replace(/ Active.*/, ""));
    const [exact, inexact] = all(shown(".node.final")).map((node) => node.getBoundingClientRect());
    see(Math.abs(exact.x - inexact.x) < 1 && exact.bottom < inexact.top);'

hostile='</script><img src=x>"&lt;\N'
printf '%s\001\377\n' "$hostile" >'<b>.txt'
"$calce" explain -F "$hostile" '<b>.txt' -o page.html
check 0 '</script><img src=x>"&lt;\\N
</script><img src=x>"&lt;\\N\\x01\\xFF↵
true
<b>.txt.
0
' '' browse '
    see(texts("h1"));
    see(all("#text .cell").map((cell) => cell.textContent).join(""));
    see(texts(shown(".edge text"), "").endsWith("\"&lt;\\N"));
    see(texts("#text-note").split(" ")[1]);
    see(all("img, b").length);'
finish
