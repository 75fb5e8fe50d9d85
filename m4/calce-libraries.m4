# Nothing replaces the library's own functions at run time. A compiler that knows it makes
# position-independent code as fast as any, so one object serves shared and static libraries.
AC_DEFUN([CALCE_PIC_CFLAGS], [
AC_CACHE_CHECK([whether $CC takes -fno-semantic-interposition], [calce_cv_no_interposition], [
  calce_saved_cflags=$CFLAGS
  CFLAGS="$CFLAGS -Werror -fPIC -fno-semantic-interposition"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[extern int number;]])],
    [calce_cv_no_interposition=yes], [calce_cv_no_interposition=no])
  CFLAGS=$calce_saved_cflags
])
AS_IF([test "$calce_cv_no_interposition" = yes],
  [AC_SUBST([PIC_CFLAGS], [-fno-semantic-interposition])])
])

# Which kinds of library to install, and the tools that make them. Shared ones are for ELF systems.
AC_DEFUN([CALCE_LIBRARIES], [
AM_PROG_AR
AC_PROG_RANLIB
AC_CHECK_TOOL([NM], [nm])
AC_CHECK_TOOL([OBJCOPY], [objcopy])
AS_IF([test -z "$NM" || test -z "$OBJCOPY"],
  [AC_MSG_ERROR([the libraries need nm and objcopy; install them (Debian: binutils)])])
CALCE_PIC_CFLAGS

AC_ARG_ENABLE([shared], [AS_HELP_STRING([--disable-shared], [install no shared libraries])])
AC_ARG_ENABLE([static], [AS_HELP_STRING([--disable-static], [install no static libraries])])
AM_CONDITIONAL([SHARED], [test "$enable_shared" != no])
AM_CONDITIONAL([STATIC], [test "$enable_static" != no])
])
