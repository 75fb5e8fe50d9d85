if COMMAND
bin_PROGRAMS += calce
endif
calce_SOURCES = \
	cli/arguments.c cli/arguments.h \
	cli/buffer.c cli/buffer.h \
	cli/cigar.h \
	cli/colors.c cli/colors.h \
	cli/commands.h \
	cli/cost_options.c cli/cost_options.h \
	generated/cost_scanner.c cli/cost_scanner.h \
	cli/cost_table.c cli/cost_table.h \
	cli/destination.c cli/destination.h \
	cli/cuts.c cli/cuts.h \
	cli/json.c cli/json.h \
	cli/load.c cli/load.h \
	cli/main.c \
	cli/marks.c cli/marks.h \
	cli/message.c cli/message.h \
	cli/output.c cli/output.h \
	cli/pages.c cli/pages.h \
	cli/pattern_error.c cli/pattern_error.h \
	cli/pattern_options.c cli/pattern_options.h \
	cli/reader.c cli/reader.h \
	cli/spool.c cli/spool.h \
	cli/survey.c cli/survey.h \
	cli/text.c cli/text.h \
	cli/walk.c cli/walk.h \
	cli/workers.c cli/workers.h \
	cli/distance/command.c \
	cli/distance/picture.c cli/distance/picture.h \
	cli/search/command.c \
	cli/search/matches.c cli/search/matches.h \
	cli/search/options.c cli/search/options.h \
	cli/search/pass.c cli/search/pass.h \
	cli/search/printer.c cli/search/printer.h \
	cli/search/recording.c cli/search/recording.h \
	cli/search/stretches.c cli/search/stretches.h \
	cli/search/searcher.c cli/search/searcher.h
calce_LDADD = libinternal.a $(THREAD_LIBS)
calce_LDFLAGS = $(COMMAND_LDFLAGS)
include cli/locate/local.mk

EXTRA_DIST += cli/cost_scanner.re
MAINTAINERCLEANFILES += generated/cost_scanner.c

generated/cost_scanner.c: cli/cost_scanner.re
	$(AM_V_GEN)$(MKDIR_P) generated && \
	$(RE2C) -W --no-generation-date -o $@ $(srcdir)/cli/cost_scanner.re

include cli/automaton/local.mk
include cli/compare/local.mk
include cli/compile/local.mk
include cli/explain/local.mk
include cli/lexer/local.mk
