# One non-recursive make: each folder's local.mk adds to these lists.
ACLOCAL_AMFLAGS = -I m4

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
AM_CPPFLAGS = -include config.h -I$(srcdir) -I$(srcdir)/include
AM_CFLAGS = -std=c11 $(WARNINGS) $(WERROR)

bin_PROGRAMS =
noinst_PROGRAMS =
check_PROGRAMS =
check_LTLIBRARIES =
TESTS =
BUILT_SOURCES =
CLEANFILES =
MAINTAINERCLEANFILES =
EXTRA_DIST = LICENSE README.md bootstrap include/calce.map

# The whole library with its internals visible, for the unit tests.
noinst_LTLIBRARIES = libinternal.la
libinternal_la_SOURCES =
libinternal_la_LIBADD =

lib_LTLIBRARIES = libcalce.la
libcalce_la_SOURCES =
libcalce_la_LIBADD = libinternal.la
libcalce_la_LDFLAGS = -version-info 0:0:0 -no-undefined \
	-Wl,--version-script=$(srcdir)/include/calce.map
EXTRA_libcalce_la_DEPENDENCIES = include/calce.map

# No version script hides the internals of a static library, so they get a prefix.
install-exec-hook:
	@archive='$(DESTDIR)$(libdir)/libcalce.a'; test -f "$$archive" || exit 0; \
	renames=`$(NM) -g --defined-only "$$archive" | \
	  $(AWK) 'NF == 3 && $$3 !~ /^(calce_|_)/ && !seen[$$3]++ \
	          { print "--redefine-sym", $$3 "=calce__" $$3 }'`; \
	$(OBJCOPY) $$renames "$$archive"

include_HEADERS = include/calce.h
pkginclude_HEADERS = include/calce/automaton.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = calce.pc

include support/local.mk
include lexer/local.mk
include parser/local.mk
include compile/local.mk
include runtime/local.mk
include automata/local.mk
include cli/local.mk
include tests/local.mk
include bench/local.mk
include doc/local.mk
