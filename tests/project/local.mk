PROJECT_TESTS = tests/project/excerpts.sh tests/project/includes.sh tests/project/install.sh
TESTS += $(PROJECT_TESTS)
if COMMAND
TESTS += tests/project/completion.sh
endif
EXTRA_DIST += $(PROJECT_TESTS) tests/project/completion.sh tests/project/examples.sh \
	tests/project/exports.sh
