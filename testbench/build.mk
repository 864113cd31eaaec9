# What the tests, the harness and the benchmarks share.

CHECK_RUNNER := $(BUILD)/obj/testbench/support/runner.o
CHECK_LIBS = $(shell pkg-config --libs check)
SUPPORT_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard testbench/support/*.c testbench/reference/*.c))

$(BUILD)/libtestbench.a: $(filter-out $(CHECK_RUNNER),$(SUPPORT_OBJECTS)) $(PROGRAM_PARTS)
	$(archive)

TESTBENCH_LIBRARIES := $(BUILD)/libtestbench.a $(BUILD)/libunjag.a
TESTBENCH_LIBS := $(PROGRAM_LIBS) -lm

include testbench/harness/build.mk
include testbench/test.mk testbench/slow.mk testbench/hls/build.mk
include testbench/fuzz/build.mk
include testbench/bench/build.mk
include testbench/quality/build.mk
include testbench/fit/build.mk
