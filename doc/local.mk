# The manual, and the man pages that are made from it. doc/man/pages.txt lists those.
in_source = $(patsubst $(srcdir)/%,%,$(wildcard $(addprefix $(srcdir)/,$(1))))
MANUAL = $(call in_source,doc/*.md)
EXAMPLES = $(call in_source,doc/examples/*)
MAN_TOOLS = doc/man/calce.md doc/man/make_pages.py doc/man/pages.txt doc/man/sources.py
EXTRA_DIST += $(MANUAL) $(EXAMPLES) $(MAN_TOOLS) doc/explain.png generated/man

# The man pages cite them.
examplesdir = $(docdir)/examples
examples_DATA = $(EXAMPLES)

MAKE_PAGES = $(PYTHON) -B $(srcdir)/doc/man/make_pages.py --lowdown='$(LOWDOWN)' --version=$(VERSION)

# One run writes the library's pages, and one the command's. Those depend on the command's sources
# and not on the program, so that the pages of a tarball stay up to date.
generated/man/calce.3: $(MAN_TOOLS) $(MANUAL) $(include_HEADERS) $(pkginclude_HEADERS) configure.ac
	$(AM_V_GEN)$(MAKE_PAGES) generated/man

generated/man/calce.1: $(MAN_TOOLS) $(MANUAL) $(calce_SOURCES) configure.ac | calce$(EXEEXT)
	$(AM_V_GEN)$(MAKE_PAGES) --calce=./calce$(EXEEXT) generated/man

generated/man: generated/man/calce.1 generated/man/calce.3

noinst_DATA = generated/man/calce.3
if COMMAND
noinst_DATA += generated/man/calce.1
endif

# The pages that were written together with the prerequisites, in a tarball or in this build.
MAN_PAGES = $(patsubst %/calce.1,%/*.1,$(patsubst %/calce.3,%/*.[37],$^))

install-data-local: $(noinst_DATA)
	for section in 1 3 7; do \
	  pages=`ls $(MAN_PAGES) | grep "\.$$section$$"` || continue; \
	  $(MKDIR_P) '$(DESTDIR)$(mandir)'/man$$section && \
	  $(INSTALL_DATA) $$pages '$(DESTDIR)$(mandir)'/man$$section || exit; \
	done

uninstall-local: $(noinst_DATA)
	files=`ls $(MAN_PAGES) | sed 's|.*/\(.*\.\(.\)\)$$|man\2/\1|'`; \
	test ! -d '$(DESTDIR)$(mandir)' || (cd '$(DESTDIR)$(mandir)' && rm -f $$files)

maintainer-clean-local:
	rm -rf generated/man
