# CALCE_BENCH_PEER(NAME, MODULE, [CONDITION]): looks for a peer with pkg-config. Gives NAME_CFLAGS
# and NAME_LIBS, the conditional BENCH_NAME, and BENCH_NAME_VERSION in config.h.
AC_DEFUN([CALCE_BENCH_PEER], [
have_peer=no
AS_IF([m4_default([$3], [true])], [PKG_CHECK_MODULES([$1], [$2], [have_peer=yes], [:])])
AS_IF([test "$have_peer" = yes], [
  peer_version=`$PKG_CONFIG --modversion $2 2>/dev/null`
  AC_DEFINE_UNQUOTED([BENCH_$1_VERSION], ["$peer_version"], [The version of $2, a benchmark peer.])
])
AM_CONDITIONAL([BENCH_$1], [test "$have_peer" = yes])
])

# The peers of the benchmark, all optional, as are the C++ compiler for RE2 and Python.
AC_DEFUN([CALCE_BENCH], [
AC_CHECK_PROGS([BENCH_PYTHON], [python3])
AM_CONDITIONAL([BENCH_DRIVER], [test -n "$BENCH_PYTHON"])

AC_REQUIRE([AC_PROG_CXX])
AC_CACHE_CHECK([whether the C++ compiler works], [calce_cv_cxx_works], [
  AC_LANG_PUSH([C++])
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <vector>]], [[std::vector<int> numbers(1);]])],
    [calce_cv_cxx_works=yes], [calce_cv_cxx_works=no])
  AC_LANG_POP([C++])
])

CALCE_BENCH_PEER([HYPERSCAN], [libhs])
CALCE_BENCH_PEER([PCRE2], [libpcre2-8])
CALCE_BENCH_PEER([RE2], [re2], [test "$calce_cv_cxx_works" = yes])
CALCE_BENCH_PEER([EDLIB], [edlib-1])
CALCE_BENCH_PEER([TRE], [tre])
])
