/* Runs the screens of many patterns over a stretch, which is coded and transposed once for all. */
#ifndef CALCE_RUNTIME_LANES_LANES_H
#define CALCE_RUNTIME_LANES_LANES_H

#include "runtime/lanes/screen.h"
#include "runtime/lanes/stretch.h"

typedef struct lanes lanes;

lanes *lanes_new(engine_setting setting);

void lanes_add(lanes *all, uint32_t index, const member *pattern, const screen_kind *kind);

/* After the last screen is added. Returns the length of the longest stretch that they take. */
size_t lanes_finish(lanes *all);

/* How many characters a stretch should begin before its first end. */
size_t lanes_history(const lanes *all);

void lanes_scan(lanes *all, stretch part, window_sink sink);

#endif
