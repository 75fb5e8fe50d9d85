check_PROGRAMS += tests/saved/saved
TESTS += tests/saved/saved
tests_saved_saved_SOURCES = \
	tests/saved/damage.c \
	tests/saved/exercise.c tests/saved/exercise.h \
	tests/saved/kit.h \
	tests/saved/main.c \
	tests/saved/round_trips.c
tests_saved_saved_LDADD = $(SEARCH_TEST_LIBS)

if COMMAND
TESTS += tests/saved/command.sh
endif
EXTRA_DIST += tests/saved/command.sh tests/saved/fuzz.c tests/saved/version-1
