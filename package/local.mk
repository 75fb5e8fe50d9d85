# The libraries, and what is installed with them.

# Each source is compiled once, as position-independent code. These archives are not installed: one
# has what runs a compiled program, and one the whole library, with its internals visible to tests.
noinst_LIBRARIES = libruntime.a libinternal.a
libruntime_a_SOURCES =
libinternal_a_SOURCES =
libinternal_a_LIBADD = $(libruntime_a_OBJECTS)
libinternal_a_DEPENDENCIES = $(libinternal_a_LIBADD)
LIBRARY_OBJECTS = $(libinternal_a_OBJECTS) $(libruntime_a_OBJECTS)
$(LIBRARY_OBJECTS): config.h

# The ABI: lists of the functions that each library exports.
RUNTIME_EXPORTS = package/exports/runtime.txt
CALCE_EXPORTS = $(RUNTIME_EXPORTS)
CALCE_EXPORTS += package/exports/automaton.txt
CALCE_EXPORTS += package/exports/compile.txt
EXTRA_DIST += $(CALCE_EXPORTS)

# An installed library is a name, an archive and its exports. The rules below make the rest.
PACKAGES = calce calce-runtime
libcalce.a: libinternal.a
libcalce.map: $(CALCE_EXPORTS)
libcalce-runtime.a: libruntime.a
libcalce-runtime.map: $(RUNTIME_EXPORTS)

# The number in the soname, which changes only if the ABI breaks.
ABI = 0

STATIC_FILES = $(PACKAGES:%=lib%.a)
SHARED_FILES = $(PACKAGES:%=lib%.so)
MAP_FILES = $(PACKAGES:%=lib%.map)
CLEANFILES += $(STATIC_FILES) $(SHARED_FILES) $(MAP_FILES)

$(MAP_FILES):
	$(AM_V_GEN){ echo 'CALCE_0.1 { global:'; sed 's/$$/;/' $^; echo 'local: *; };'; } >$@

# No version script hides the internals of a static library, so they get a prefix. It is the same
# in every archive, so a program that links two of them takes each common part once.
$(STATIC_FILES):
	$(AM_V_GEN)names=`$(NM) -g --defined-only $^` && $(OBJCOPY) `echo "$$names" | \
	  $(AWK) 'NF == 3 && $$3 !~ /^(calce_|_)/ && !seen[$$3]++ \
	          { print "--redefine-sym", $$3 "=calce__" $$3 }'` $^ $@

# It takes from the archive only what its exports need.
lib%.so: lib%.a lib%.map
	$(AM_V_CCLD)$(CC) -shared $(CFLAGS) $(LDFLAGS) -Wl,-soname,$@.$(ABI) -Wl,-z,defs \
	  -Wl,--version-script=lib$*.map `sed -n 's/^\(calce_.*\);/-u \1/p' lib$*.map` $< $(LIBS) -o $@

LIBRARY_FILES =
if STATIC
LIBRARY_FILES += $(STATIC_FILES)
endif
if SHARED
LIBRARY_FILES += $(SHARED_FILES)
endif
all-local: $(LIBRARY_FILES) $(MAP_FILES)

install-exec-local: $(LIBRARY_FILES)
	$(MKDIR_P) '$(DESTDIR)$(libdir)'
	for file in $(LIBRARY_FILES); do \
	  to='$(DESTDIR)$(libdir)'/$$file; \
	  case $$file in \
	  *.a) $(INSTALL_DATA) $$file "$$to" ;; \
	  *) $(INSTALL_PROGRAM) $$file "$$to.$(ABI).$(VERSION)" && \
	     ln -sf $$file.$(ABI).$(VERSION) "$$to.$(ABI)" && ln -sf $$file.$(ABI) "$$to" ;; \
	  esac || exit; \
	done

uninstall-hook:
	for file in $(LIBRARY_FILES); do \
	  to='$(DESTDIR)$(libdir)'/$$file; rm -f "$$to" "$$to.$(ABI)" "$$to.$(ABI).$(VERSION)"; \
	done
	@rmdir '$(DESTDIR)$(pkgincludedir)' 2>/dev/null || :

include_HEADERS = include/calce.h
pkginclude_HEADERS = include/calce/automaton.h

EXTRA_DIST += package/completion.bash
if COMPLETION
completion_DATA = package/calce
endif
CLEANFILES += package/calce

# Bash looks for a file named after the command.
package/calce: package/completion.bash
	$(AM_V_GEN)$(MKDIR_P) package && cp $< $@

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = $(PACKAGES:=.pc)
EXTRA_DIST += package/calce.pc.in
CLEANFILES += $(pkgconfig_DATA)

calce.pc: DESCRIPTION = Regular expressions, matched exactly or with errors, in linear time
calce-runtime.pc: DESCRIPTION = The matching engines of calce, without its pattern compiler

%.pc: package/calce.pc.in Makefile
	$(AM_V_GEN)sed -e 's|[@]NAME@|$*|' -e 's|[@]DESCRIPTION@|$(DESCRIPTION)|' \
	  -e 's|[@]VERSION@|$(VERSION)|' -e 's|[@]prefix@|$(prefix)|' \
	  -e 's|[@]libdir@|$(libdir:$(prefix)/%=$${prefix}/%)|' \
	  -e 's|[@]includedir@|$(includedir:$(prefix)/%=$${prefix}/%)|' $< >$@
