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
