libruntime_a_SOURCES += \
	support/arena.c support/arena.h \
	support/assertion.c support/assertion.h \
	support/automaton.c support/automaton.h \
	support/bits.h \
	support/buffer.c support/buffer.h \
	support/charset.c support/charset.h \
	support/compiler.h \
	support/edits.h \
	support/failure.c support/failure.h \
	support/heap.h \
	support/limits.h \
	support/sort.c support/sort.h \
	support/utf8.h
