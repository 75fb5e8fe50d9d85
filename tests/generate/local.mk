check_PROGRAMS += tests/generate/foundations tests/generate/random
TESTS += tests/generate/foundations tests/generate/random
tests_generate_foundations_LDADD = $(TEST_LIBS)
tests_generate_random_SOURCES = \
	tests/generate/adapter.h \
	tests/generate/batch.c tests/generate/batch.h \
	tests/generate/compare.c tests/generate/compare.h \
	tests/generate/random.c
tests_generate_random_LDADD = $(SEARCH_TEST_LIBS) -ldl

check_LIBRARIES += tests/generate/libparts.a
tests_generate_libparts_a_SOURCES = \
	tests/generate/parts/errors.c \
	tests/generate/parts/exact.c \
	tests/generate/parts/stand_ins.h

if COMMAND
TESTS += tests/generate/command.sh
endif
EXTRA_DIST += tests/generate/command.sh
