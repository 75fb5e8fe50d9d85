calce_SOURCES += cli/compare/command.c
