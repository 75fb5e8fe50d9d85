# One source, built against libc's regex.h and against calce's.
REGEXEC_RUNNERS = bench/calce-regexec-runner$(EXEEXT) bench/libc-regexec-runner$(EXEEXT)
EXTRA_PROGRAMS += bench/calce-regexec-runner bench/libc-regexec-runner
EXTRA_DIST += bench/driver/regexec.py

bench_calce_regexec_runner_SOURCES = bench/engines/regexec.c
bench_calce_regexec_runner_CPPFLAGS = $(AM_CPPFLAGS) -DCALCE_REGEXEC
bench_calce_regexec_runner_LDADD = bench/libharness.a libposix.a
bench_libc_regexec_runner_SOURCES = bench/engines/regexec.c
bench_libc_regexec_runner_LDADD = bench/libharness.a

.PHONY: bench-regexec
bench-regexec: $(REGEXEC_RUNNERS)
	@$(or $(BENCH_PYTHON),python3) -B $(srcdir)/bench/driver/regexec.py \
		--haystacks '$(BENCH_HAYSTACKS)' $(BENCH_FLAGS)
