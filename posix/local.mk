# libcalce-posix has its own copy of the internals, so calce.h need not offer what it uses.
noinst_LIBRARIES += libposix.a
libposix_a_SOURCES = \
	posix/pattern.c posix/pattern.h \
	posix/pool.c posix/pool.h \
	posix/regaexec.c \
	posix/regcomp.c \
	posix/regexec.c \
	posix/search.h
libposix_a_LIBADD = $(LIBRARY_OBJECTS)
libposix_a_DEPENDENCIES = $(LIBRARY_OBJECTS)

PACKAGES += calce-posix
libcalce-posix.a: libposix.a
libcalce-posix.map: package/exports/posix.txt
EXTRA_DIST += package/exports/posix.txt

pkginclude_HEADERS += include/calce/regex.h
calce-posix.pc: DESCRIPTION = POSIX regcomp and regexec, and approximate matching, in linear time
