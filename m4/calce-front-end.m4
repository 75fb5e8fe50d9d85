# The tools and data that generate the scanner, the parser and the Unicode tables.
AC_DEFUN([CALCE_FRONT_END], [])
