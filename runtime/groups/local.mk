libruntime_a_SOURCES += \
	runtime/groups/moves.c runtime/groups/moves.h \
	runtime/groups/nesting.h \
	runtime/groups/posix_groups.c runtime/groups/posix_groups.h \
	runtime/groups/ranking.c runtime/groups/ranking.h
