EXTRA_DIST += bench/driver/matchers.py bench/driver/validation.py bench/matchers/runner.c

.PHONY: bench-matchers
bench-matchers: calce$(EXEEXT)
	@$(or $(BENCH_PYTHON),python3) -B $(srcdir)/bench/driver/matchers.py \
		--cc '$(CC) $(CFLAGS)' --re2c '$(RE2C)' $(BENCH_FLAGS)
