bin_PROGRAMS += calce
calce_SOURCES = \
	cli/arguments.c cli/arguments.h \
	cli/colors.c cli/colors.h \
	cli/commands.h \
	cli/json.c cli/json.h \
	cli/main.c \
	cli/message.c cli/message.h \
	cli/output.c cli/output.h \
	cli/pattern_error.c cli/pattern_error.h \
	cli/pattern_options.c cli/pattern_options.h \
	cli/reader.c cli/reader.h \
	cli/text.c cli/text.h \
	cli/walk.c cli/walk.h \
	cli/search/command.c \
	cli/search/matches.h \
	cli/search/options.c cli/search/options.h \
	cli/search/printer.c cli/search/printer.h \
	cli/search/searcher.c cli/search/searcher.h
calce_LDADD = libcalce.la
calce_LDFLAGS = -static-libtool-libs

EXTRA_DIST += doc/search.md
