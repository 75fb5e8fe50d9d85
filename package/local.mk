# The libraries, and what is installed with them.

# Each source is compiled once, as position-independent code, into one of two parts: what runs a
# compiled program, and the whole, which the unit tests link. A library is made of parts alone.
AM_LIBTOOLFLAGS = --tag=disable-static
noinst_LTLIBRARIES = libruntime.la libinternal.la
libruntime_la_SOURCES =
libruntime_la_LIBADD =
libinternal_la_SOURCES =
libinternal_la_LIBADD = libruntime.la

# The ABI: lists of the functions that each library exports.
RUNTIME_EXPORTS = package/exports/runtime.txt
CALCE_EXPORTS = $(RUNTIME_EXPORTS)
CALCE_EXPORTS += package/exports/automaton.txt
CALCE_EXPORTS += package/exports/compile.txt
EXTRA_DIST += $(CALCE_EXPORTS)

LIBRARY_LDFLAGS = -version-info 0:0:0 -no-undefined -Wl,--version-script=$(@:.la=.map)
CLEANFILES += $(lib_LTLIBRARIES:.la=.map)

lib%.map:
	$(AM_V_GEN){ echo 'CALCE_0.1 { global:'; sed 's/$$/;/' $^; echo 'local: *; };'; } >$@

lib_LTLIBRARIES = libcalce.la
libcalce_la_SOURCES =
libcalce_la_LIBADD = libinternal.la
libcalce_la_LIBTOOLFLAGS =
libcalce_la_LDFLAGS = $(LIBRARY_LDFLAGS)
EXTRA_libcalce_la_DEPENDENCIES = libcalce.map
libcalce.map: $(CALCE_EXPORTS)

lib_LTLIBRARIES += libcalce-runtime.la
libcalce_runtime_la_SOURCES =
libcalce_runtime_la_LIBADD = libruntime.la
libcalce_runtime_la_LIBTOOLFLAGS =
libcalce_runtime_la_LDFLAGS = $(LIBRARY_LDFLAGS)
EXTRA_libcalce_runtime_la_DEPENDENCIES = libcalce-runtime.map
libcalce-runtime.map: $(RUNTIME_EXPORTS)

# No version script hides the internals of a static library, so they get a prefix. It is the same
# in every archive, so a program that links two of them takes each shared part once.
install-exec-hook:
	@for name in $(lib_LTLIBRARIES:.la=.a); do \
	  archive='$(DESTDIR)$(libdir)'/$$name; test -f "$$archive" || continue; \
	  renames=`$(NM) -g --defined-only "$$archive" | \
	    $(AWK) 'NF == 3 && $$3 !~ /^(calce_|_)/ && !seen[$$3]++ \
	            { print "--redefine-sym", $$3 "=calce__" $$3 }'`; \
	  $(OBJCOPY) $$renames "$$archive" || exit; \
	done

include_HEADERS = include/calce.h
pkginclude_HEADERS = include/calce/automaton.h

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = $(lib_LTLIBRARIES:lib%.la=%.pc)
EXTRA_DIST += package/calce.pc.in
CLEANFILES += $(pkgconfig_DATA)

calce.pc: DESCRIPTION = Regular expressions, matched exactly or with errors, in linear time
calce-runtime.pc: DESCRIPTION = The matching engines of calce, without its pattern compiler

%.pc: package/calce.pc.in Makefile
	$(AM_V_GEN)sed -e 's|[@]NAME@|$*|' -e 's|[@]DESCRIPTION@|$(DESCRIPTION)|' \
	  -e 's|[@]VERSION@|$(VERSION)|' -e 's|[@]prefix@|$(prefix)|' \
	  -e 's|[@]libdir@|$(libdir:$(prefix)/%=$${prefix}/%)|' \
	  -e 's|[@]includedir@|$(includedir:$(prefix)/%=$${prefix}/%)|' $< >$@
