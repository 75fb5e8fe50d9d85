# The calce command, and the libraries that it alone needs.
AC_DEFUN([CALCE_COMMAND], [
AC_ARG_ENABLE([command],
  [AS_HELP_STRING([--disable-command], [build the libraries alone, without zlib or jansson])])
AM_CONDITIONAL([COMMAND], [test "$enable_command" != no])
AS_IF([test "$enable_command" != no], [
  PKG_CHECK_MODULES([ZLIB], [zlib], [],
    [AC_MSG_ERROR([the command needs zlib; install it (Debian: zlib1g-dev) or give --disable-command])])
  PKG_CHECK_MODULES([JANSSON], [jansson], [],
    [AC_MSG_ERROR([the command needs jansson; install it (Debian: libjansson-dev) or give --disable-command])])
])

AC_ARG_WITH([bash-completion-dir],
  [AS_HELP_STRING([--with-bash-completion-dir=DIR],
    [where bash completion goes @<:@DATADIR/bash-completion/completions@:>@])])
AS_CASE([$with_bash_completion_dir],
  [''|yes|no], [completiondir='${datadir}/bash-completion/completions'],
  [completiondir=$with_bash_completion_dir])
AC_SUBST([completiondir])
AM_CONDITIONAL([COMPLETION], [test "$enable_command" != no && test "$with_bash_completion_dir" != no])
])
