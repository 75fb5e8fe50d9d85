EXTRA_PROGRAMS += bench/saved-runner
EXTRA_DIST += bench/driver/saved.py
bench_saved_runner_SOURCES = bench/saved/runner.c
bench_saved_runner_LDADD = libinternal.a

.PHONY: bench-saved
bench-saved: calce$(EXEEXT) bench/saved-runner$(EXEEXT)
	@$(or $(BENCH_PYTHON),python3) -B $(srcdir)/bench/driver/saved.py \
		--haystacks '$(BENCH_HAYSTACKS)' $(BENCH_FLAGS)
