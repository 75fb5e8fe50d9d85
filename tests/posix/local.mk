# CALCE_TEST_ROUNDS and CALCE_TEST_SEED apply to tests/posix/library.
POSIX_TESTS = tests/posix/library tests/posix/suite tests/posix/threads
check_PROGRAMS += $(POSIX_TESTS)
TESTS += $(POSIX_TESTS)

POSIX_TEST_SOURCES = tests/posix/answers.c tests/posix/answers.h

tests_posix_library_SOURCES = \
	$(POSIX_TEST_SOURCES) \
	tests/posix/approximate.c \
	tests/posix/calls.c \
	tests/posix/groups.c \
	tests/posix/libc.c \
	tests/posix/main.c \
	tests/posix/oracle.c tests/posix/oracle.h
tests_posix_library_LDADD = tests/search/libproof.a libposix.a $(CMOCKA_LIBS)
tests_posix_library_LDFLAGS = -Wl,--wrap=malloc,--wrap=free
tests_posix_suite_SOURCES = $(POSIX_TEST_SOURCES) tests/posix/suite.c
tests_posix_suite_LDADD = tests/search/libproof.a libposix.a $(CMOCKA_LIBS)
tests_posix_threads_LDADD = libposix.a $(CMOCKA_LIBS) $(THREAD_LIBS)
THREADED_TESTS += tests/posix/threads
