AC_PREREQ([2.69])
AC_INIT([calce], [0.1.0])
AC_CONFIG_SRCDIR([include/calce.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
CALCE_LIBRARIES
PKG_PROG_PKG_CONFIG

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

AC_CHECK_FUNCS([memrchr])
# The libraries have no threads, so LIBS stays as it is.
AC_CHECK_FUNC([pthread_create], [], [AC_SUBST([THREAD_LIBS], [-pthread])])

CALCE_COMMAND
CALCE_FRONT_END
CALCE_MANUAL
CALCE_VECTOR_LEVELS
CALCE_TESTS
CALCE_BENCH

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
