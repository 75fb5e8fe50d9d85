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
AM_PROG_AR
LT_INIT
AC_CHECK_TOOL([OBJCOPY], [objcopy], [:])
PKG_PROG_PKG_CONFIG

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

AC_CHECK_FUNCS([memrchr])
# Only the command has threads, so LIBS stays as it is.
AC_CHECK_FUNC([pthread_create], [], [AC_SUBST([THREAD_LIBS], [-pthread])])
PKG_CHECK_MODULES([ZLIB], [zlib], [],
  [AC_MSG_ERROR([the calce command needs zlib (Debian: zlib1g-dev)])])

PKG_CHECK_MODULES([JANSSON], [jansson], [],
  [AC_MSG_ERROR([the command needs the JSON library jansson; install it (Debian: libjansson-dev)])])

CALCE_FRONT_END
CALCE_VECTOR_LEVELS
CALCE_TESTS
CALCE_BENCH

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile calce.pc])
AC_OUTPUT
