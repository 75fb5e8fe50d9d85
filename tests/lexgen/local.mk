check_PROGRAMS += tests/lexgen/test_lexer
TESTS += tests/lexgen/test_lexer
tests_lexgen_test_lexer_SOURCES = tests/lexgen/rules.c tests/lexgen/rules.h tests/lexgen/test_lexer.c
tests_lexgen_test_lexer_LDADD = $(TEST_LIBS)

LEXGEN_TESTS = \
	tests/bench/lexers.sh \
	tests/lexgen/command.sh \
	tests/lexgen/examples.sh \
	tests/lexgen/features.sh \
	tests/lexgen/own_scanner.sh \
	tests/lexgen/random.sh
if COMMAND
TESTS += $(LEXGEN_TESTS)
endif
EXTRA_DIST += $(LEXGEN_TESTS) tests/lexgen/common.sh tests/lexgen/features.l tests/lexgen/random.l
