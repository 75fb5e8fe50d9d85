EXTRA_DIST += \
	bench/driver/lexers.py \
	bench/lexers/harness.c bench/lexers/harness.h \
	bench/lexers/json.rules \
	bench/lexers/python.rules \
	bench/lexers/rust.rules

.PHONY: bench-lexers
bench-lexers: calce$(EXEEXT)
	@$(or $(BENCH_PYTHON),python3) -B $(srcdir)/bench/driver/lexers.py --cc '$(CC) $(CFLAGS)' \
		--haystacks '$(BENCH_HAYSTACKS)' $(BENCH_FLAGS)
