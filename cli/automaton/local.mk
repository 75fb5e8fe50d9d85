calce_SOURCES += \
	cli/automaton/command.c \
	cli/automaton/dot.c cli/automaton/dot.h \
	cli/automaton/expression.c \
	cli/automaton/graphviz.c cli/automaton/graphviz.h \
	cli/automaton/grid.c cli/automaton/grid.h \
	cli/automaton/info.c \
	cli/automaton/json.h \
	cli/automaton/json_reader.c \
	cli/automaton/json_writer.c \
	cli/automaton/limit.h \
	cli/automaton/parts.h \
	cli/automaton/recipe.c cli/automaton/recipe.h \
	cli/automaton/recipe_options.c \
	cli/automaton/searching.c cli/automaton/searching.h \
	cli/automaton/shown.c cli/automaton/shown.h \
	cli/automaton/table.c cli/automaton/table.h \
	cli/automaton/writing.c cli/automaton/writing.h
AM_CPPFLAGS += $(JANSSON_CFLAGS)
calce_LDADD += $(JANSSON_LIBS) -lm
