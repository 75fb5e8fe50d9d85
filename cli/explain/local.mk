calce_SOURCES += \
	cli/explain/command.c \
	cli/explain/excerpt.c cli/explain/excerpt.h \
	cli/explain/files.h \
	cli/explain/marks.c \
	cli/explain/page.c cli/explain/page.h \
	cli/explain/tour.c cli/explain/tour.h \
	cli/explain/trace.c cli/explain/trace.h \
	cli/explain/values.h \
	cli/explain/views.c
nodist_calce_SOURCES = generated/page_files.c

PAGE_FILES = \
	cli/explain/page/page.css \
	cli/explain/page/page.html \
	cli/explain/page/steps.js \
	cli/explain/page/views.js

EXTRA_DIST += $(PAGE_FILES)
CLEANFILES += generated/page_files.c

# Each file becomes an array, named after it and ended by a zero.
generated/page_files.c: $(PAGE_FILES)
	$(AM_V_GEN)$(MKDIR_P) generated && { \
	  echo '#include "cli/explain/files.h"'; \
	  for file in $(PAGE_FILES); do \
	    echo "const unsigned char `basename $$file | tr . _`[] = {"; \
	    od -An -v -tu1 $(srcdir)/$$file | sed 's/[0-9][0-9]*/&,/g'; \
	    echo '0};'; \
	  done; } >$@.tmp && mv $@.tmp $@
