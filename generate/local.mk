libinternal_a_SOURCES += \
	generate/dfa/bytes.c \
	generate/dfa/reduce.c \
	generate/dfa/subsets.c \
	generate/dfa/table.h \
	generate/text/c_writer.c generate/text/c_writer.h \
	generate/text/parts.c generate/text/parts.h

libinternal_a_SOURCES += \
	generate/matcher/api.c \
	generate/matcher/assemble.c \
	generate/matcher/bit_vectors.c \
	generate/matcher/byte_sets.c \
	generate/matcher/byte_sets.h \
	generate/matcher/choose.c \
	generate/matcher/dfas.c \
	generate/matcher/direct.c \
	generate/matcher/direct.h \
	generate/matcher/edits.c \
	generate/matcher/embedded.h \
	generate/matcher/flow.c \
	generate/matcher/flow.h \
	generate/matcher/leaps.c \
	generate/matcher/matcher.h \
	generate/matcher/skips.c \
	generate/matcher/skips.h \
	generate/matcher/states.c \
	generate/matcher/stretches.c \
	generate/matcher/symbols.c
nodist_libinternal_a_SOURCES = generated/matcher_parts.c
pkginclude_HEADERS += include/calce/generate.h
CALCE_EXPORTS += package/exports/generate.txt

MATCHER_PARTS = \
	generate/matcher/parts/bit_parallel.h \
	generate/matcher/parts/characters.h \
	generate/matcher/parts/edits.h \
	generate/matcher/parts/epilogue.h \
	generate/matcher/parts/groups.h \
	generate/matcher/parts/interface.h \
	generate/matcher/parts/prologue.h \
	generate/matcher/parts/regions.h \
	generate/matcher/parts/search_dfa.h \
	generate/matcher/parts/search_simulated.h \
	generate/matcher/parts/simulator.h \
	generate/matcher/parts/threads.h \
	generate/matcher/parts/vectors.h \
	generate/matcher/parts/whole_dfa.h \
	generate/matcher/parts/whole_simulated.h
EXTRA_DIST += $(MATCHER_PARTS)
CLEANFILES += generated/matcher_parts.c

generated/matcher_parts.c: $(MATCHER_PARTS)
	$(AM_V_GEN)files='$(MATCHER_PARTS)' header=generate/matcher/embedded.h; $(EMBED_FILES)

# For a rule that has set the shell variables `files` and `header`. Each file becomes an array, named
# after it and ended by a zero, which the header declares.
EMBED_FILES = $(MKDIR_P) generated && { \
	  printf '\043include "%s"\n' $$header; \
	  for file in $$files; do \
	    echo "const unsigned char `basename $$file | tr . _`[] = {"; \
	    od -An -v -tu1 $(srcdir)/$$file | sed 's/[0-9][0-9]*/&,/g'; \
	    echo '0};'; \
	  done; } >$@.tmp && mv $@.tmp $@
