libruntime_a_SOURCES += \
	runtime/alphabet.c runtime/alphabet.h \
	runtime/approximate/follow.c runtime/approximate/follow.h \
	runtime/approximate/member.c runtime/approximate/member.h \
	runtime/approximate/myers.c \
	runtime/approximate/symbol_masks.h \
	runtime/approximate/verifier.c runtime/approximate/verifier.h \
	runtime/approximate/wu_manber.c \
	runtime/dfa/cache.c runtime/dfa/cache.h \
	runtime/dfa/lazy_dfa.c \
	runtime/dfa/pairs.c runtime/dfa/pairs.h \
	runtime/dfa/scan.c runtime/dfa/scan.h \
	runtime/dfa/subsets.c runtime/dfa/subsets.h \
	runtime/engine.c runtime/engine.h \
	runtime/exact/finder.c runtime/exact/finder.h \
	runtime/exact/finder_kernel.h \
	runtime/exact/literal.c \
	runtime/exact/needle.c runtime/exact/needle.h \
	runtime/exact/prefilter.c runtime/exact/prefilter.h \
	runtime/exact/prefix_sieve.c runtime/exact/prefix_sieve.h \
	runtime/lanes/assignment.c runtime/lanes/assignment.h \
	runtime/lanes/codes.c runtime/lanes/codes.h \
	runtime/lanes/codes_kernel.h \
	runtime/lanes/columns.h \
	runtime/lanes/columns_kernel.h \
	runtime/lanes/cutting.c runtime/lanes/cutting.h \
	runtime/lanes/engines.c \
	runtime/lanes/filter.c runtime/lanes/filter.h \
	runtime/lanes/glushkov_kernel.h \
	runtime/lanes/glushkov_lanes.c runtime/lanes/glushkov_lanes.h \
	runtime/lanes/lanes.c runtime/lanes/lanes.h \
	runtime/lanes/myers_kernel.h \
	runtime/lanes/myers_lanes.c runtime/lanes/myers_lanes.h \
	runtime/lanes/pieces.c runtime/lanes/pieces.h \
	runtime/lanes/screen.h \
	runtime/lanes/stretch.c runtime/lanes/stretch.h \
	runtime/lanes/tail.c runtime/lanes/tail.h \
	runtime/matcher.c runtime/matcher.h \
	runtime/plan.c runtime/plan.h \
	runtime/program.c runtime/program.h \
	runtime/regex.c runtime/regex.h \
	runtime/report/alignment.c \
	runtime/report/backtrack.c \
	runtime/report/best.c \
	runtime/report/cheapest_first.c \
	runtime/report/end_list.c runtime/report/end_list.h \
	runtime/report/exact.c \
	runtime/report/gap_search.c runtime/report/gap_search.h \
	runtime/report/groups.c \
	runtime/report/lines.c \
	runtime/report/overlapping.c \
	runtime/report/region.c runtime/report/region.h \
	runtime/report/short_text.c runtime/report/short_text.h \
	runtime/report/trace.c runtime/report/trace.h \
	runtime/scanner.c runtime/scanner.h \
	runtime/simd/all_kernels.h \
	runtime/simd/kernels.c runtime/simd/kernels.h \
	runtime/simd/scalar.c \
	runtime/simd/table.h \
	runtime/simd/vector.h \
	runtime/simd/x86.h \
	runtime/simulation/best_match.c runtime/simulation/best_match.h \
	runtime/simulation/cost_rules.c runtime/simulation/cost_rules.h \
	runtime/simulation/reference.c \
	runtime/simulation/simulator.c runtime/simulation/simulator.h \
	runtime/simulation/string_table.c runtime/simulation/string_table.h \
	runtime/simulation/thread.c runtime/simulation/thread.h \
	runtime/simulation/trail.c runtime/simulation/trail.h \
	runtime/stream/cheapest_first.c \
	runtime/stream/exact.c \
	runtime/stream/follower.c runtime/stream/follower.h \
	runtime/stream/overlapping.c \
	runtime/stream/stream.c runtime/stream/stream.h \
	runtime/stream/window.c runtime/stream/window.h \
	runtime/tasks/questions.c \
	runtime/tasks/replace.c \
	runtime/tasks/template.c runtime/tasks/template.h

# Only these files may use more than the base instruction set.
if X86_KERNELS
libruntime_a_SOURCES += runtime/simd/sse4.c runtime/simd/avx2.c runtime/simd/avx512.c
endif
SSE4_CFLAGS = -msse4.2 -mpopcnt
AVX2_CFLAGS = $(SSE4_CFLAGS) -mavx2 -mbmi -mbmi2
AVX512_CFLAGS = $(AVX2_CFLAGS) -mavx512bw -mavx512vbmi -mavx512vbmi2
%/sse4.o: LEVEL_CFLAGS = $(SSE4_CFLAGS)
%/avx2.o: LEVEL_CFLAGS = $(AVX2_CFLAGS)
%/avx512.o: LEVEL_CFLAGS = $(AVX512_CFLAGS)

if NEON_KERNELS
libruntime_a_SOURCES += runtime/simd/neon.c
endif
