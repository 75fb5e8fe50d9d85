libinternal_a_SOURCES += \
	compile/compile.c \
	compile/constructions.h \
	compile/costs.c compile/costs.h \
	compile/counter.c compile/counter.h \
	compile/escape.c \
	compile/forest.c compile/forest.h \
	compile/glushkov.c \
	compile/literals.c compile/literals.h \
	compile/nest.c compile/nest.h \
	compile/options.c compile/options.h \
	compile/pairs.c compile/pairs.h \
	compile/partition.c compile/partition.h \
	compile/pipeline.c compile/pipeline.h \
	compile/relax.c \
	compile/reverse.c \
	compile/share_prefixes.c \
	compile/spelling.c compile/spelling.h \
	compile/thompson.c
