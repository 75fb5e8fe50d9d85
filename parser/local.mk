libinternal_a_SOURCES += \
	generated/grammar.c generated/grammar.h generated/unicode_tables.c \
	parser/builder.c parser/builder.h \
	parser/classes.c parser/classes.h \
	parser/parse.c parser/parse.h \
	parser/tree.c parser/tree.h \
	parser/unicode.c parser/unicode.h parser/unicode_tables.h

EXTRA_DIST += parser/grammar.y parser/make_unicode_tables.py
BUILT_SOURCES += generated/grammar.h
MAINTAINERCLEANFILES += generated/grammar.c generated/grammar.h generated/unicode_tables.c

# BUILT_SOURCES does not cover a target that is made by name.
GRAMMAR_USERS = \
	generated/scanner.o lexer/atoms.o lexer/lexer.o lexer/operators.o parser/parse.o
$(GRAMMAR_USERS): generated/grammar.h

# A run for each output keeps a parallel make safe.
generated/grammar.c: parser/grammar.y
	$(AM_V_GEN)$(MKDIR_P) generated && $(BISON) -Wall -o $@ $(srcdir)/parser/grammar.y

generated/grammar.h: parser/grammar.y
	$(AM_V_GEN)$(MKDIR_P) generated && \
	$(BISON) --defines=$@ -o $@.tmp $(srcdir)/parser/grammar.y && rm $@.tmp

generated/unicode_tables.c: parser/make_unicode_tables.py
	$(AM_V_GEN)$(MKDIR_P) generated && \
	$(PYTHON) $(srcdir)/parser/make_unicode_tables.py '$(UNICODE_DATA)' >$@.tmp && mv $@.tmp $@
