check_LIBRARIES += tests/automata/libkit.a
tests_automata_libkit_a_SOURCES = \
	tests/automata/kit.c tests/automata/kit.h \
	tests/automata/oracle.c tests/automata/oracle.h

AUTOMATA_TEST_LIBS = tests/automata/libkit.a $(TEST_LIBS)
AUTOMATA_TESTS = \
	tests/automata/examples \
	tests/automata/limits \
	tests/automata/running \
	tests/automata/steps \
	tests/automata/theorems
check_PROGRAMS += $(AUTOMATA_TESTS)
TESTS += $(AUTOMATA_TESTS)

tests_automata_examples_LDADD = $(AUTOMATA_TEST_LIBS)
tests_automata_limits_LDADD = $(AUTOMATA_TEST_LIBS) $(THREAD_LIBS)
tests_automata_limits_LDFLAGS = -Wl,--wrap=malloc
tests_automata_running_LDADD = $(AUTOMATA_TEST_LIBS)
tests_automata_steps_LDADD = $(AUTOMATA_TEST_LIBS)
tests_automata_theorems_LDADD = $(AUTOMATA_TEST_LIBS)
