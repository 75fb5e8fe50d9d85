# One non-recursive make: each folder's local.mk adds to these lists.
ACLOCAL_AMFLAGS = -I m4

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
AM_CPPFLAGS = -include config.h -I$(srcdir) -I$(srcdir)/include
AM_CFLAGS = -std=c11 $(WARNINGS) $(WERROR) -fPIC $(PIC_CFLAGS) $(LEVEL_CFLAGS)
# Members are appended, since those of different folders may have one name.
ARFLAGS = cq

bin_PROGRAMS =
noinst_PROGRAMS =
check_PROGRAMS =
check_LIBRARIES =
TESTS =
BUILT_SOURCES =
CLEANFILES =
MAINTAINERCLEANFILES =
EXTRA_DIST = LICENSE README.md bootstrap

include package/local.mk
include support/local.mk
include lexer/local.mk
include parser/local.mk
include compile/local.mk
include runtime/local.mk
include runtime/build/local.mk
include runtime/groups/local.mk
include runtime/saved/local.mk
include automata/local.mk
include generate/local.mk
include lexgen/local.mk
include posix/local.mk
include cli/local.mk
include tests/local.mk
include bench/local.mk
include doc/local.mk
