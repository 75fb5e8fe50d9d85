libinternal_a_SOURCES += \
	compile/compile.c \
	compile/constructions.h \
	compile/escape.c \
	compile/forest.c compile/forest.h \
	compile/glushkov.c \
	compile/literals.c compile/literals.h \
	compile/nest.c compile/nest.h \
	compile/pairs.c compile/pairs.h \
	compile/partition.h \
	compile/pipeline.c compile/pipeline.h \
	compile/spelling.c compile/spelling.h \
	compile/thompson.c
