PARSER_TESTS = \
	tests/parser/test_perl
check_PROGRAMS += $(PARSER_TESTS)
TESTS += $(PARSER_TESTS)

check_LTLIBRARIES += tests/parser/libparsing.la
tests_parser_libparsing_la_SOURCES = tests/parser/parsing.c tests/parser/parsing.h
tests_parser_libparsing_la_CFLAGS = $(TEST_CFLAGS)
PARSER_TEST_LIBS = tests/parser/libparsing.la $(TEST_LIBS)

tests_parser_test_perl_CFLAGS = $(TEST_CFLAGS)
tests_parser_test_perl_LDADD = $(PARSER_TEST_LIBS)
