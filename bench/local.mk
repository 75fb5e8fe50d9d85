# A runner is the harness linked with one file of bench/engines/.
noinst_LIBRARIES += bench/libharness.a
bench_libharness_a_SOURCES = \
	bench/harness/engine.h \
	bench/harness/exit.c bench/harness/exit.h \
	bench/harness/iterate.h \
	bench/harness/main.c \
	bench/harness/measure.c bench/harness/measure.h \
	bench/harness/workload.c bench/harness/workload.h

noinst_PROGRAMS += bench/calce-runner
bench_calce_runner_SOURCES = bench/engines/calce.c
bench_calce_runner_LDADD = bench/libharness.a libinternal.a
TESTS += tests/bench/runner.sh

# The peers that configure found. Plain `make` does not build them.
EXTRA_PROGRAMS =
if BENCH_HYPERSCAN
EXTRA_PROGRAMS += bench/hyperscan-runner
endif
if BENCH_PCRE2
EXTRA_PROGRAMS += bench/pcre2-jit-runner
endif
if BENCH_RE2
EXTRA_PROGRAMS += bench/re2-runner
endif
if BENCH_EDLIB
EXTRA_PROGRAMS += bench/edlib-runner
endif
if BENCH_TRE
EXTRA_PROGRAMS += bench/tre-runner
endif
CLEANFILES += $(EXTRA_PROGRAMS)

bench_hyperscan_runner_SOURCES = bench/engines/hyperscan.c
bench_hyperscan_runner_CPPFLAGS = $(AM_CPPFLAGS) $(HYPERSCAN_CFLAGS)
bench_hyperscan_runner_LDADD = bench/libharness.a $(HYPERSCAN_LIBS)

bench_pcre2_jit_runner_SOURCES = bench/engines/pcre2.c
bench_pcre2_jit_runner_CPPFLAGS = $(AM_CPPFLAGS) $(PCRE2_CFLAGS)
bench_pcre2_jit_runner_LDADD = bench/libharness.a $(PCRE2_LIBS)

bench_re2_runner_SOURCES = bench/engines/re2.cc
bench_re2_runner_CXXFLAGS = -std=c++20 -Wall -Wextra -Wconversion $(WERROR) $(RE2_CFLAGS)
bench_re2_runner_LDADD = bench/libharness.a $(RE2_LIBS)

bench_edlib_runner_SOURCES = bench/engines/edlib.c
bench_edlib_runner_CPPFLAGS = $(AM_CPPFLAGS) $(EDLIB_CFLAGS)
bench_edlib_runner_LDADD = bench/libharness.a $(EDLIB_LIBS)

bench_tre_runner_SOURCES = bench/engines/tre.c
bench_tre_runner_CPPFLAGS = $(AM_CPPFLAGS) $(TRE_CFLAGS)
bench_tre_runner_LDADD = bench/libharness.a $(TRE_LIBS)

EXTRA_DIST += \
	bench/driver/automata.py \
	bench/driver/commands.py \
	bench/driver/compare.py \
	bench/driver/overheads.py \
	bench/driver/report.py \
	bench/driver/runners.py \
	bench/driver/threads.py \
	bench/driver/verdict.py \
	bench/driver/workloads.py \
	tests/bench/automata.sh \
	tests/bench/commands.sh \
	tests/bench/driver.py \
	tests/bench/runner.sh

# `make bench BENCH_FLAGS=--help` lists the options. Without any, it goes on to bench-NAME for each
# of these.
BENCH_TABLES = commands automata regexec embedding matchers saved lexers
BENCH_HAYSTACKS ?= bench/haystacks

.PHONY: bench bench-automata bench-commands bench-runners
bench-runners: all
	@$(MAKE) $(AM_MAKEFLAGS) $(EXTRA_PROGRAMS)

if BENCH_DRIVER
TESTS += tests/bench/driver.py
if COMMAND
TESTS += tests/bench/automata.sh tests/bench/commands.sh
endif
bench: bench-runners
	@$(BENCH_PYTHON) -B $(srcdir)/bench/driver/compare.py --runners bench \
		--haystacks '$(BENCH_HAYSTACKS)' $(BENCH_FLAGS)
	@test -n '$(BENCH_FLAGS)' || for table in $(BENCH_TABLES); do \
	  $(MAKE) $(AM_MAKEFLAGS) --no-print-directory bench-$$table || exit; \
	done

bench-automata: calce$(EXEEXT)
	@$(BENCH_PYTHON) -B $(srcdir)/bench/driver/automata.py

bench-commands: calce$(EXEEXT)
	@$(BENCH_PYTHON) -B $(srcdir)/bench/driver/commands.py --haystacks '$(BENCH_HAYSTACKS)'
	@$(BENCH_PYTHON) -B $(srcdir)/bench/driver/threads.py --haystacks '$(BENCH_HAYSTACKS)'
	@$(BENCH_PYTHON) -B $(srcdir)/bench/driver/overheads.py --haystacks '$(BENCH_HAYSTACKS)'
else
bench bench-automata bench-commands:
	@echo "make bench needs Python 3; install it and configure again" >&2
	@exit 1
endif

include bench/matchers/local.mk
include bench/embedding.mk
include bench/regexec.mk
include bench/saved/local.mk
include bench/lexers/local.mk

distclean-local:
	rm -rf bench/haystacks
