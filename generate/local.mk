libinternal_a_SOURCES += \
	generate/dfa/bytes.c \
	generate/dfa/reduce.c \
	generate/dfa/subsets.c \
	generate/dfa/table.h \
	generate/text/c_writer.c generate/text/c_writer.h \
	generate/text/parts.c generate/text/parts.h

# For a rule that has set the shell variables `files` and `header`. Each file becomes an array, named
# after it and ended by a zero, which the header declares.
EMBED_FILES = $(MKDIR_P) generated && { \
	  printf '\043include "%s"\n' $$header; \
	  for file in $$files; do \
	    echo "const unsigned char `basename $$file | tr . _`[] = {"; \
	    od -An -v -tu1 $(srcdir)/$$file | sed 's/[0-9][0-9]*/&,/g'; \
	    echo '0};'; \
	  done; } >$@.tmp && mv $@.tmp $@
