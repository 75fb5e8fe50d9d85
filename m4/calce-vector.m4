# Which vector kernels to compile. The one to run is chosen at run time.
AC_DEFUN([CALCE_VECTOR_LEVELS], [
AC_REQUIRE([AC_CANONICAL_HOST])
AS_CASE([$host_cpu],
  [x86_64], [vector_family=x86
             AC_DEFINE([HAVE_X86_KERNELS], [1], [Build the SSE4, AVX2 and AVX-512 kernels.])],
  [aarch64], [vector_family=neon
              AC_DEFINE([HAVE_NEON_KERNELS], [1], [Build the NEON kernels.])])
AM_CONDITIONAL([X86_KERNELS], [test "$vector_family" = x86])
AM_CONDITIONAL([NEON_KERNELS], [test "$vector_family" = neon])
])
