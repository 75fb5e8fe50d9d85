libruntime_a_SOURCES += \
	runtime/saved/format.c runtime/saved/format.h \
	runtime/saved/graphs.c runtime/saved/graphs.h \
	runtime/saved/image.h \
	runtime/saved/literals.c \
	runtime/saved/load.c \
	runtime/saved/measures.c \
	runtime/saved/nested.c \
	runtime/saved/positions.c \
	runtime/saved/save.c \
	runtime/saved/save_graphs.c \
	runtime/saved/section.c runtime/saved/section.h
