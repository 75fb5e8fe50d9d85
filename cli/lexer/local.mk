calce_SOURCES += \
	cli/lexer/command.c \
	cli/lexer/run.c \
	cli/lexer/show.c \
	cli/lexer/spec_file.c cli/lexer/spec_file.h
