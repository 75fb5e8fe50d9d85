EXTRA_PROGRAMS += bench/calce-stream-runner
EXTRA_DIST += bench/driver/embedding.py

bench_calce_stream_runner_SOURCES = $(bench_calce_runner_SOURCES)
bench_calce_stream_runner_CPPFLAGS = $(AM_CPPFLAGS) -DCHUNK_SIZE=65536
bench_calce_stream_runner_LDADD = $(bench_calce_runner_LDADD)

.PHONY: bench-embedding
bench-embedding: bench-runners
	@$(or $(BENCH_PYTHON),python3) -B $(srcdir)/bench/driver/embedding.py \
		--haystacks '$(BENCH_HAYSTACKS)' $(BENCH_FLAGS)
