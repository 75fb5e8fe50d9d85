libinternal_a_SOURCES += \
	generated/skeleton.c generated/spec_lexemes.c \
	lexgen/api/automaton.c \
	lexgen/api/lexer.c lexgen/api/lexer.h \
	lexgen/api/tokenizer.c \
	lexgen/emit/actions.c \
	lexgen/emit/direct.c lexgen/emit/direct.h \
	lexgen/emit/emitter.h \
	lexgen/emit/parts.c lexgen/emit/parts.h \
	lexgen/emit/plan.c \
	lexgen/emit/scanner.c \
	lexgen/emit/skips.c lexgen/emit/skips.h \
	lexgen/emit/tables.c \
	lexgen/emit/words.c lexgen/emit/words.h \
	lexgen/machine/dissection.c \
	lexgen/machine/machine.c lexgen/machine/machine.h \
	lexgen/machine/packing.c \
	lexgen/machine/rule_automaton.c \
	lexgen/machine/shapes.c \
	lexgen/machine/warnings.c lexgen/machine/warnings.h \
	lexgen/rules.c lexgen/rules.h \
	lexgen/spec/classes.c \
	lexgen/spec/clauses.c \
	lexgen/spec/code.c \
	lexgen/spec/lexemes.h \
	lexgen/spec/options.c lexgen/spec/options.h \
	lexgen/spec/pattern.c lexgen/spec/pattern.h \
	lexgen/spec/reader.h \
	lexgen/spec/spec.c lexgen/spec/spec.h

pkginclude_HEADERS += include/calce/lexer.h
CALCE_EXPORTS += package/exports/lexer.txt

SKELETON = \
	lexgen/skeleton/scanner_accessors.h \
	lexgen/skeleton/scanner_buffers.h \
	lexgen/skeleton/scanner_closing.h \
	lexgen/skeleton/scanner_dispatch.h \
	lexgen/skeleton/scanner_dissect.h \
	lexgen/skeleton/scanner_interface.h \
	lexgen/skeleton/scanner_loop.h \
	lexgen/skeleton/scanner_macros.h \
	lexgen/skeleton/scanner_opening.h \
	lexgen/skeleton/scanner_reading.h \
	lexgen/skeleton/scanner_search.h \
	lexgen/skeleton/scanner_services.h \
	lexgen/skeleton/scanner_state.h \
	lexgen/skeleton/scanner_typed_interface.h \
	lexgen/skeleton/scanner_vectors.h \
	lexgen/skeleton/scanner_words.h

EXTRA_DIST += $(SKELETON) lexgen/spec/lexemes.re
MAINTAINERCLEANFILES += generated/skeleton.c generated/spec_lexemes.c

generated/skeleton.c: $(SKELETON)
	$(AM_V_GEN)files='$(SKELETON)' header=lexgen/emit/parts.h; $(EMBED_FILES)

generated/spec_lexemes.c: lexgen/spec/lexemes.re
	$(AM_V_GEN)$(MKDIR_P) generated && \
	$(RE2C) -W --no-generation-date -o $@ $(srcdir)/lexgen/spec/lexemes.re
