libruntime_a_SOURCES += \
	runtime/build/assemble.c runtime/build/assemble.h \
	runtime/build/costs.c runtime/build/costs.h \
	runtime/build/counter.c runtime/build/counter.h \
	runtime/build/derived.h \
	runtime/build/options.c runtime/build/options.h \
	runtime/build/pair_table.c runtime/build/pair_table.h \
	runtime/build/partition.c runtime/build/partition.h \
	runtime/build/relax.c \
	runtime/build/reverse.c \
	runtime/build/share_prefixes.c
