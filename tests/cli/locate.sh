#!/bin/sh
# calce locate: patterns, strands and the forms of output.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

locate() {
    "$calce" locate "$@"
}

# sites SEQUENCE EXPECTED ARGUMENT...: each match as start-end and its strand.
sites() {
    sequence=$1 expected=$2
    shift 2
    actual=$(printf '>r\n%s\n' "$sequence" | locate --bed "$@" 2>&1 |
        awk -F '\t' '{ printf "%s%s", (NR > 1 ? " " : ""), (NF == 6 ? $2 "-" $3 $6 : $0) }')
    [ "$actual" = "$expected" ] || fail "$* on $sequence: '$actual', not '$expected'"
}

columns='record\tstart\tend\tname\tcost\tstrand\ttext'
printf '>one first\nttGATT\nACAgg\n>two\nCCTGTAATCC\n>three\nGATCACA\n' >a.fa

# Forms of output
check 0 "$columns\none\t2\t9\tGATTACA\t0\t+\tGATTACA\ntwo\t2\t9\tGATTACA\t0\t-\tGATTACA\n" '' \
    locate GATTACA a.fa
check 1 "$columns\n" '' locate CCCCC a.fa
check 0 "path\t$columns\na.fa\tthree\t0\t5\tGATCA\t0\t+\tGATCA\n" '' locate GATCA a.fa /dev/null
check 0 'two\t2\t9\tGATTACA\t0\t-\n' '' locate --bed --strand=minus GATTACA a.fa
check 0 '{"path":"a.fa","line":4,"record":"two","strand":"-","start":2,"end":9,"text":"GATTACA",'\
'"pattern":0,"name":"(GG)TTAC(C)?A","cost":1,"insertions":0,"deletions":0,"substitutions":1,'\
'"transpositions":0,"cigar":"1=1X5=","groups":[[7,9],null]}\n' '' \
    locate --json --strand=- -k 1 --distance=hamming '(GG)TTAC(C)?A' a.fa
check 0 '>one first\nttGATT\nACAgg\n>two\nCCTGTAATCC\n' '' locate --records GATTACA a.fa
check 0 '>three\nGATCACA\n' '' locate -v GATTACA a.fa
check 0 '2\n' '' locate -c GATTACA a.fa
check 0 'a.fa:1\n/dev/null:0\n' '' locate -cv GATTACA a.fa /dev/null
check 0 '' '' locate -q GATTACA a.fa missing
check 1 '' '' locate -q CCCCC a.fa
locate --help | head -n 1 | grep -q '^Examples:' || fail '--help does not lead with examples'

# Strands
sites AGAATTCA '1-7+ 1-7-' GAATTC
sites AGAATTCA '1-7+' --strand=plus GAATTC
sites AACCTTTT '0-2+ 6-8-' '^AA'
sites AAAA '0-2+ 2-4+' AA
sites TTTTT '3-5- 1-3-' AA
sites AAAA '0-2+ 1-3+ 2-4+' --overlapping AA
sites ACGTRYSWKMBDHVN '0-15-' '\QNBDHVKMWSRYACGT\E'
sites gauuaca '0-7+' GATTACA
sites TGTAATC '0-7-' gauuaca
sites ACC '0-3-' -x GGT

# Codes, which are rewritten only where they are letters of the sequence
plus() {
    sites "$@" --strand=plus
}
plus ACGT '0-1+ 2-3+' R
plus ACGT '0-1+ 1-2+ 2-3+' '[rC]'
plus ACGTN '1-2+ 3-4+' '[^R]'
plus ACGTN '1-2+ 3-4+' -E '[^R]'
plus ACGTN '1-2+ 3-4+' -G '[^]r]'
plus ACGT '2-3+' '[R&&S]'
plus ACGT '1-2+' '[N--[^C]]'
plus ACGTN '0-3+' '[a-g]+'
plus ACGTN '0-5+' '[[:upper:]]+'
plus ACGTN '0-5+' '\w+'
plus ACGTN '0-2+' '\x41\x{43}'
plus ACGTN '0-3+' '(?sU)(?P<name>r)(?x: Y )S'
plus ACGTN '0-4+' -G 'N\{2,\}'
plus AC-GT '1-4+' -F 'y-r'
plus ACGT '0-2+ 2-4+' --syntax=textbook 'RY+ε∅'
plus ANG '' ANG
plus ANG '' 'A[^C]G'
plus ANG '0-3+' 'A.G'
plus ANG '0-3+' -k 1 --distance=hamming ACG
plus ANNG '1-3+' '\QN\E+'
plus ANG '0-3+' --ambiguous ACG
plus ARGAYG '0-3+' --ambiguous AGG
plus ARGAYG '3-6+' --ambiguous 'A[^R]G'

# Proteins
sites MNKSELNPSF '1-5+' 'n[^P][ST][^P]'
sites MKVLAU '4-6+' AU
sites GANTC '1-4+' --alphabet=protein ANT
sites TTEFIL '0-2-' --alphabet=dna AA
printf '>p\nMELLIF\n' >protein.fa
check 0 'protein.fa:1\na.fa:3\n' '' locate -c M protein.fa a.fa
refuses 'no minus strand' locate --bed --strand=minus M protein.fa
refuses 'add --alphabet=protein' locate MEL a.fa

# Several patterns, each on its own
printf '\357\273\277>left side\r\nGAT\r\nTA\r\n\r\n>right\r\nTTACA' >named.fa
check 0 'one\t2\t7\tleft\t0\t+\none\t4\t9\tright\t0\t+\n' '' \
    locate --bed --strand=+ -f named.fa a.fa
printf '# sites\nGATCA \n\nTCACA\n' >list.txt
check 0 'three\t0\t5\tGATCA\t0\t+\nthree\t2\t7\tTCACA\t0\t+\n' '' locate --bed -f list.txt a.fa
check 0 "$columns\tx\tgroup2\tgroup1\nthree\t0\t4\t(?<x>GA)(TC)\t0\t+\tGATC\tGA\tTC\t\n\
three\t3\t7\t(CA)(?<x>CA)\t0\t+\tCACA\tCA\t\tCA\n" '' \
    locate --strand=+ -e '(?<x>GA)(TC)' -e '(CA)(?<x>CA)' a.fa

# The best matches are those of each record, over both strands
check 0 'one\t2\t9\tGATTACA\t0\t+\ntwo\t2\t9\tGATTACA\t0\t-\nthree\t0\t7\tGATTACA\t1\t+\n' '' \
    locate --bed --best GATTACA a.fa
sites GATCACAGGTGTAATC '9-16-' -k 2 --best GATTACA
sites GAT '' --best --distance=hamming GATTACA

# A budget and groups, on both strands
cells='^(?P<cell>.{8})(?:GAGTGATTGCTTGTGACGCCTT){s<=2}(?P<umi>.{6})'
printf '>a\nAANCCGGTGAGTGATTGCTAGTGACGCCTTACACACGG\n>b\nGTGTGTAAGGCGTCACAAGCAATCACTCACCGGGTT\n' |
    locate "$cells" | cut -f 1-3,5,6,8- >actual
printf 'record start end cost strand cell umi\na 0 36 1 + AANCCGGT ACACAC
b 0 36 0 - AACCCGGT ACACAC\n' | tr ' ' '\t' >expected
same 'cells and UMIs' expected actual

# Mistakes
printf '>a\nACGT\n>b\nRR\nY(A\n' >unclosed.fa
locate -f unclosed.fa a.fa 2>&1 | sed 's/^\(calce: [^ ]*\) .*/\1/' >actual
printf 'calce: unclosed.fa:4:\n  RRY(A\n     ^\n' >expected
same 'a fault is shown in the pattern as it was given' expected actual
printf '>a\n>b\nACGT\n' >headless.fa
refuses 'headless.fa:1: no pattern follows' locate -f headless.fa a.fa
printf 'ACGT\tprimer\n' >table.txt
refuses 'table.txt:1: a sequence cannot hold' locate -f table.txt a.fa
printf '\377\376A\0\n\0' >wide.txt
refuses 'wide.txt:1: the patterns are UTF-16' locate -f wide.txt a.fa
refuses 'the pattern is empty' locate '' a.fa
refuses 'no pattern given' locate
refuses '' locate '(' /dev/null
refuses 'conflict' locate --bed -c A a.fa
refuses 'conflict' locate --json -v A a.fa
refuses '--strand cannot be' locate --strand=up A a.fa

sites GATCACA '' --best '(?:GAT){s<=1}TACA'
sites GCTTACA '0-7+' --best '(?:GAT){s<=1}TACA'
refuses '--distance has no effect' locate --distance=hamming GATTACA a.fa
printf 't c 1\na A 0\n' >lower
sites GATCACA '0-7+' -k 1 --weights=5,5,5 --costs lower GATTACA
refuses "already has a column 'cost'" locate '(?P<cost>GAT)' a.fa
refuses "already has a column 'group1'" locate '(G)(?P<group1>AT)' a.fa
sites GATT '0-3+' '(?P<cost>GAT)'
refuses 'no ambiguity codes' locate --ambiguous --alphabet=protein A a.fa
printf '>p\nMEEPQLLIF\n' | refuses 'no ambiguity codes' locate --bed --ambiguous A
echo GATTACA | gzip >packed.gz
refuses 'packed.gz: the patterns are compressed' locate -f packed.gz a.fa
refuses 'read only once' locate -f - <a.fa
locate --help | grep -q 'is a whole record' || fail 'the help is wrong on -x'
finish
