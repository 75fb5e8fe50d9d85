libinternal_la_SOURCES += support/charset.c support/charset.h

libinternal_la_SOURCES += \
	generated/unicode_tables.c \
	parser/parse.h \
	parser/tree.c parser/tree.h \
	parser/unicode.c parser/unicode.h parser/unicode_tables.h

EXTRA_DIST += parser/make_unicode_tables.py
MAINTAINERCLEANFILES += generated/unicode_tables.c

generated/unicode_tables.c: parser/make_unicode_tables.py
	$(AM_V_GEN)$(MKDIR_P) generated && \
	$(PYTHON) $(srcdir)/parser/make_unicode_tables.py '$(UNICODE_DATA)' >$@.tmp && mv $@.tmp $@
