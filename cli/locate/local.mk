calce_SOURCES += \
	cli/gzip.c cli/gzip.h \
	cli/locate/bases.c cli/locate/bases.h \
	cli/locate/batch.c cli/locate/batch.h \
	cli/locate/batches.c cli/locate/batches.h \
	cli/locate/borders.c cli/locate/borders.h \
	cli/locate/codes.c cli/locate/codes.h \
	cli/locate/columns.c cli/locate/columns.h \
	cli/locate/command.c \
	cli/locate/cuts.c cli/locate/cuts.h \
	cli/locate/hits.h \
	cli/locate/locator.c cli/locate/locator.h \
	cli/locate/motifs.c cli/locate/motifs.h \
	cli/locate/options.c cli/locate/options.h \
	cli/locate/parts.c cli/locate/parts.h \
	cli/locate/printer.c cli/locate/printer.h \
	cli/locate/records.c cli/locate/records.h \
	cli/locate/regexes.c cli/locate/regexes.h \
	cli/locate/results.c cli/locate/results.h \
	cli/locate/split_record.c cli/locate/split_record.h \
	cli/locate/words.h
calce_LDADD += $(ZLIB_LIBS)
AM_CPPFLAGS += $(ZLIB_CFLAGS)
EXTRA_DIST += tests/cli/locate_naive.py
