EXTRA_DIST += \
	doc/architecture.md \
	doc/examples/letter.txt \
	doc/examples/search.c \
	doc/library.md \
	doc/performance.md
