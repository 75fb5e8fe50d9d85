PARSER_TESTS = \
	tests/parser/test_budgets \
	tests/parser/test_charset \
	tests/parser/test_limits \
	tests/parser/test_other_syntaxes \
	tests/parser/test_perl \
	tests/parser/test_unicode
check_PROGRAMS += $(PARSER_TESTS)
TESTS += $(PARSER_TESTS)

check_LIBRARIES += tests/parser/libparsing.a
tests_parser_libparsing_a_SOURCES = tests/parser/parsing.c tests/parser/parsing.h
PARSER_TEST_LIBS = tests/parser/libparsing.a $(TEST_LIBS)

tests_parser_test_budgets_LDADD = $(PARSER_TEST_LIBS)
tests_parser_test_charset_LDADD = $(PARSER_TEST_LIBS)
tests_parser_test_limits_LDADD = $(PARSER_TEST_LIBS)
tests_parser_test_other_syntaxes_LDADD = $(PARSER_TEST_LIBS)
tests_parser_test_perl_LDADD = $(PARSER_TEST_LIBS)
tests_parser_test_unicode_LDADD = $(PARSER_TEST_LIBS)
