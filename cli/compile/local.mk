calce_SOURCES += cli/compile/c_code.c cli/compile/command.c cli/compile/request.h cli/compile/saved.c
