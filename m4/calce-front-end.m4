# CALCE_NEED(FOUND, OUTPUT, WHAT, REMEDY)
# Stops unless the test FOUND passes or generated/OUTPUT came with the sources, as in a tarball.
AC_DEFUN([CALCE_NEED], [
AS_IF([$1 || test -f "$srcdir/generated/$2"], [],
  [AC_MSG_ERROR([building from a checkout needs $3; $4])])
])

# The tools and data that generate the scanners, the parser and the Unicode tables.
AC_DEFUN([CALCE_FRONT_END], [
AC_ARG_VAR([FLEX], [the Flex scanner generator])
AC_CHECK_PROGS([FLEX], [flex], [flex])
CALCE_NEED([$FLEX --version >/dev/null 2>&1], [scanner.c], [Flex],
  [install it (Debian: flex) or set FLEX])

AC_ARG_VAR([BISON], [the Bison parser generator])
AC_CHECK_PROGS([BISON], [bison], [bison])
CALCE_NEED([$BISON --version >/dev/null 2>&1], [grammar.c], [Bison 3.6 or later],
  [install it (Debian: bison) or set BISON])

AC_ARG_VAR([RE2C], [the re2c scanner generator])
AC_CHECK_PROGS([RE2C], [re2c], [re2c])
CALCE_NEED([$RE2C --version >/dev/null 2>&1], [cost_scanner.c], [re2c],
  [install it (Debian: re2c) or set RE2C])

AC_ARG_VAR([PYTHON], [the Python 3 interpreter])
AC_CHECK_PROGS([PYTHON], [python3 python], [python3])
CALCE_NEED([$PYTHON -c 'import sys; sys.exit(sys.version_info < (3, 9))' >/dev/null 2>&1],
  [unicode_tables.c], [Python 3.9 or later], [install it (Debian: python3) or set PYTHON])

AC_ARG_WITH([unicode-data],
  [AS_HELP_STRING([--with-unicode-data=DIR],
    [the Unicode Character Database @<:@/usr/share/unicode@:>@])],
  [], [with_unicode_data=/usr/share/unicode])
AC_SUBST([UNICODE_DATA], [$with_unicode_data])
CALCE_NEED([test -f "$UNICODE_DATA/CaseFolding.txt"], [unicode_tables.c],
  [the Unicode Character Database, which is not in $UNICODE_DATA],
  [install it (Debian: unicode-data) or give --with-unicode-data=DIR])
])

# The tool that turns the manual into man pages.
AC_DEFUN([CALCE_MANUAL], [
AC_ARG_VAR([LOWDOWN], [the lowdown Markdown translator])
AC_CHECK_PROGS([LOWDOWN], [lowdown], [lowdown])
CALCE_NEED([$LOWDOWN </dev/null >/dev/null 2>&1], [man/calce.3], [lowdown],
  [install it (Debian: lowdown) or set LOWDOWN])
])
