EXTRA_DIST += \
	doc/architecture.md \
	doc/automaton-library.md \
	doc/examples/letter.txt \
	doc/examples/minimize.c \
	doc/examples/search.c \
	doc/library.md \
	doc/performance.md
