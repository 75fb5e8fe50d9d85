AM_CPPFLAGS += $(CMOCKA_CFLAGS)
TEST_LIBS = libinternal.a $(CMOCKA_LIBS)

# Outside test data; the tests that need it are skipped where it is missing.
AM_TESTS_ENVIRONMENT = \
	export CALCE_TEST_DATA="$${CALCE_TEST_DATA:-$(abs_top_srcdir)/../shared}"; \
	export CALCE_SOURCE='$(abs_top_srcdir)' CALCE_BUILD='$(abs_top_builddir)'; \
	export CALCE_CC='$(CC) $(CFLAGS)';

include tests/project/local.mk

# The programs in which threads share the library's objects, for a build with ThreadSanitizer.
THREADED_TESTS =

# These test scripts and pages, not C code, so a sanitizer adds nothing to them.
SCRIPT_TESTS = tests/bench/driver.py tests/cli/browser.sh tests/project/completion.sh \
	tests/project/excerpts.sh tests/project/includes.sh

.PHONY: check-programs check-sanitized check-threads
check-sanitized:
	@$(MAKE) $(AM_MAKEFLAGS) check TESTS='$(filter-out $(SCRIPT_TESTS),$(TESTS))'

check-threads:
	@$(MAKE) $(AM_MAKEFLAGS) check-TESTS TESTS='$(THREADED_TESTS)' check_PROGRAMS= check_LIBRARIES=

check-programs: all
	@$(MAKE) $(AM_MAKEFLAGS) $(check_PROGRAMS)

if HAVE_CMOCKA
include tests/automata/local.mk
include tests/lexgen/local.mk
include tests/parser/local.mk
include tests/posix/local.mk
include tests/search/local.mk
include tests/saved/local.mk
include tests/generate/local.mk
else
check-local:
	@echo "make check needs cmocka (Debian: libcmocka-dev); install it and configure again" >&2
	@exit 1
endif
include tests/cli/local.mk
