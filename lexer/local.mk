libinternal_a_SOURCES += \
	generated/scanner.c \
	lexer/actions.h \
	lexer/atoms.c \
	lexer/budget.c \
	lexer/lexer.c lexer/lexer.h \
	lexer/operators.c

EXTRA_DIST += lexer/scanner.l
MAINTAINERCLEANFILES += generated/scanner.c

generated/scanner.c: lexer/scanner.l
	$(AM_V_GEN)$(MKDIR_P) generated && $(FLEX) -o $@ $(srcdir)/lexer/scanner.l
