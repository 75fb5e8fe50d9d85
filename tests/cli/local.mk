CLI_TESTS = \
	tests/cli/automaton.sh \
	tests/cli/automaton_json.sh \
	tests/cli/borders.sh \
	tests/cli/browser.sh \
	tests/cli/compare.sh \
	tests/cli/explain.sh \
	tests/cli/costs.sh \
	tests/cli/distance.sh \
	tests/cli/errors.sh \
	tests/cli/files.sh \
	tests/cli/grep.sh \
	tests/cli/locate.sh tests/cli/locate_input.sh tests/cli/locate_random.sh \
	tests/cli/memory.sh \
	tests/cli/messages.sh \
	tests/cli/search.sh \
	tests/cli/threads.sh
if COMMAND
TESTS += $(CLI_TESTS)
endif
EXTRA_DIST += $(CLI_TESTS) tests/cli/browser.js tests/cli/common.sh
