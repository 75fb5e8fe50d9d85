#!/bin/sh
# calce locate: the forms that its input takes, sound and damaged.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

bed() {
    "$calce" locate --bed GATTACA "$@"
}

first='a\t1\t8\tGATTACA\t0\t+\n'
both="${first}b\t0\t7\tGATTACA\t0\t-\n"

reads() {
    printf '%b' "$1" >in
    check 0 "$both" '' bed in
    gzip <in | check 0 "$both" '' bed
}

reads '>a\nCGATTACA\n>b\nTGTAATC\n'
reads '>a x\r\nCGAT\r\nTACA\r\n\r\n>b\ty\r\nTGTAATC'
reads '\0357\0273\0277\n; comment\n> a\ncgau \n\n; another\nua ca\n>empty\n>b\nTGTAATC\n\n'
reads '@a\nCGATTACA\n+\nIIIIIIII\n@b\nTGTAATC\n+b\n@IIIIII'
reads '@a\r\nCGAT\r\nTACA\r\n+\r\n@III\r\n+III\r\n\r\n@e\r\n\r\n+\r\n\r\n@b\r\nTGTAATC\r\n+\r\n>>>>>>>\r\n'

printf '@a x\r\nCGAT\r\ntaca\r\n+a\r\n@III\r\n+III\r\n@e\n\n+\n\n@b\nCC\n+\nII' >in
check 0 '@a x\r\nCGAT\r\ntaca\r\n+a\r\n@III\r\n+III\r\n' '' "$calce" locate --records GATTACA in
check 0 '@e\n\n+\n\n@b\nCC\n+\nII\n' '' "$calce" locate -v GATTACA in
printf '>a\n>b\nA\n>c\n' | check 0 '>a\n>c\n' '' "$calce" locate --records '^$'
check 1 '' '' bed /dev/null

# rejects CONTENTS MESSAGE: what precedes the fault is searched, and so is the next file.
printf '>b\nTGTAATC\n' >b.fa
rejects() {
    printf '%b' "$1" >in
    check 2 "$both" "calce: in:$2\n" bed in b.fa
}

fasta='>a\nCGATTACA\n>x\nGATTACA'
rejects "$fasta>y\nA\n" "4: a sequence cannot hold '>'"
rejects "$fasta\n61 ACGT\n" "5: a sequence cannot hold '6'"
rejects "$fasta\n\0\0\0" '5: a sequence cannot hold the byte 0x00'
fastq='@a\nCGATTACA\n+\nIIIIIIII\n@x\nGATTACA\n'
rejects "$fastq" "5: the record is truncated: it has no '+' line"
rejects "$fastq+\nIII" '5: the record is truncated: it has 7 bases but 3 qualities'
rejects "$fastq+\nIIIIIIII\n" '5: the record has 7 bases but 8 qualities'
rejects "$fastq+\nIIIIII\n@y\nA\n+\nI\n" '5: the record has 7 bases but 6 qualities'
rejects "$fastq@y\nA\n+\nI\n" "7: a header comes before the last record's '+' line"
rejects '@a\nCGATTACA\n+\nIIIIIIII\nGATTACA\n' "5: a FASTQ record must start with '@'"
printf 'GATTACA\n' | refuses '(standard input):1: not FASTA or FASTQ' bed
printf '>a\rGATTACA\r' | refuses ':1: a line ends in a bare carriage return' bed
printf '\377\376>\0a\0' | refuses ':1: the text is UTF-16' bed
refuses 'missing: No such file' bed missing
refuses '.: is a directory' bed .

# From a pipe, the original of a long record waits in a temporary file, if there can be one.
{ printf '>a\nCC\n>b\n' && repeat 7000000 c && printf '\n>c\nCC\n'; } >long
for directory in . missing; do
    gzip -1 <long | TMPDIR=$directory "$calce" locate --records CC >actual
    same "a long record with TMPDIR=$directory" long actual
done
{ head -n 4 long && echo 7; } |
    check 2 '>a\nCC\n' "calce: (standard input):5: a sequence cannot hold '7'\n" "$calce" locate --records CC

# Members of a gzip file may end anywhere.
printf '>a\nCGATT' | gzip >one.gz
printf 'ACA\n>b\nTGTAATC\n' | gzip >two.gz
gzip </dev/null | cat one.gz - two.gz >whole.gz
check 0 "$both" '' bed whole.gz
repeat 100 '\0' | cat whole.gz - | check 0 "$both" '' bed
head -c "$(($(wc -c <whole.gz) - 3))" whole.gz >cut.gz
check 2 "$first" 'calce: cut.gz:5: the gzip data is truncated\n' bed cut.gz
printf 'XYZ' | cat cut.gz - >damaged.gz
check 2 "$first" 'calce: damaged.gz:5: the gzip data is damaged\n' bed damaged.gz
printf '>c\nGATTACA\n' | cat whole.gz - >followed.gz
check 2 "$first" 'calce: followed.gz:5: the gzip data is damaged\n' bed followed.gz
finish
