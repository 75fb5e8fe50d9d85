# The peers of the benchmark, all optional.
AC_DEFUN([CALCE_BENCH], [])
