# Tests of the library through its public header. See random/run.h for longer runs.
check_LIBRARIES += tests/search/libproof.a
tests_search_libproof_a_SOURCES = \
	tests/common/check.h \
	tests/common/pool.c \
	tests/common/pool.h \
	tests/common/random.h \
	tests/common/sanitizer.h \
	tests/common/search.c \
	tests/common/search.h \
	tests/common/stream.c \
	tests/common/stream.h \
	tests/search/oracle/costs.c \
	tests/search/oracle/details.c \
	tests/search/oracle/expression.c \
	tests/search/oracle/expression.h \
	tests/search/oracle/graph.c \
	tests/search/oracle/graph.h \
	tests/search/oracle/oracle.h \
	tests/search/oracle/prices.c \
	tests/search/oracle/prices.h \
	tests/search/oracle/reports.c \
	tests/search/oracle/subject.c \
	tests/search/oracle/subject.h \
	tests/search/oracle/table.c \
	tests/search/oracle/table.h \
	tests/search/oracle/threads.c \
	tests/search/random/families.c \
	tests/search/random/families.h \
	tests/search/random/generate.c \
	tests/search/random/generate.h \
	tests/search/random/priced.c \
	tests/search/random/run.c \
	tests/search/random/run.h \
	tests/search/random/trial.c \
	tests/search/random/trial.h \
	tests/search/random/word_lists.c

SEARCH_TEST_LIBS = tests/search/libproof.a $(TEST_LIBS)
SEARCH_TESTS = \
	tests/search/api \
	tests/search/engine_coverage \
	tests/search/examples \
	tests/search/limits \
	tests/search/long_alignments \
	tests/search/long_texts \
	tests/search/page_edges \
	tests/search/prices \
	tests/search/regexes \
	tests/search/resources \
	tests/search/small_patterns \
	tests/search/streams \
	tests/search/strings \
	tests/search/tasks \
	tests/search/word_lists
check_PROGRAMS += $(SEARCH_TESTS)
THREADED_TESTS += tests/search/limits
TESTS += $(SEARCH_TESTS) tests/search/outside_data.sh
EXTRA_DIST += tests/search/convert_cases.py tests/search/outside_data.sh

tests_search_api_LDADD = $(SEARCH_TEST_LIBS)
tests_search_engine_coverage_LDADD = $(SEARCH_TEST_LIBS)
tests_search_examples_LDADD = $(SEARCH_TEST_LIBS)
tests_search_limits_LDADD = $(SEARCH_TEST_LIBS) $(THREAD_LIBS)
tests_search_long_alignments_LDADD = $(SEARCH_TEST_LIBS)
tests_search_long_texts_LDADD = $(SEARCH_TEST_LIBS)
tests_search_page_edges_LDADD = $(SEARCH_TEST_LIBS)
tests_search_prices_LDADD = $(SEARCH_TEST_LIBS)
tests_search_regexes_LDADD = $(SEARCH_TEST_LIBS)
tests_search_resources_LDADD = $(TEST_LIBS)
tests_search_resources_LDFLAGS = -Wl,--wrap=malloc
tests_search_small_patterns_LDADD = $(SEARCH_TEST_LIBS)
tests_search_streams_LDADD = $(SEARCH_TEST_LIBS)
tests_search_strings_LDADD = $(SEARCH_TEST_LIBS)
tests_search_tasks_LDADD = $(SEARCH_TEST_LIBS)
tests_search_word_lists_LDADD = $(SEARCH_TEST_LIBS)

if HAVE_JANSSON
check_PROGRAMS += tests/search/run_cases
tests_search_run_cases_LDADD = $(SEARCH_TEST_LIBS) $(JANSSON_LIBS)
endif
