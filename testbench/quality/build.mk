# `make quality`, and the test of the renderer's planes.

# Not `panes`, whose checkerboards only DEAA is meant to read.
QUALITY_SCENES ?= triangles dark gauges wires town slabs shards garden carousel

QUALITY_OBJECTS := $(addprefix $(BUILD)/obj/testbench/quality/,quality.o entrants.o harm.o)
PLANES_TEST_OBJECTS := $(addprefix $(BUILD)/obj/testbench/quality/,planes_test.o trace.o)

$(BUILD)/tools/quality: $(QUALITY_OBJECTS) $(BUILD)/librenderer.a $(TESTBENCH_LIBRARIES)
	$(call link,$(RENDERER_LIBS))

.PHONY: quality
quality: ## each filter's error, change, flicker and harm, as Markdown; [QUALITY_SCENES='town wires']
	$(call need,build render)
	@$(MAKE) $(PARALLEL) -s $(BUILD)/tools/quality >&2
	$(Q)$(BUILD)/tools/quality $(QUALITY_SCENES)

$(BUILD)/tests/planes: $(PLANES_TEST_OBJECTS) $(CHECK_RUNNER) $(BUILD)/librenderer.a $(TESTBENCH_LIBRARIES)
	$(call link,$(CHECK_LIBS) $(RENDERER_LIBS))

# What each filter is for, on rendered scenes. A file of claims_*.c is a program of its own.
$(BUILD)/tests/claims-%: $(BUILD)/obj/testbench/quality/claims_%.o $(CHECK_RUNNER) $(BUILD)/librenderer.a $(TESTBENCH_LIBRARIES)
	$(call link,$(CHECK_LIBS) $(RENDERER_LIBS))

$(BUILD)/tests/claims-lutaa: $(addprefix $(BUILD)/obj/testbench/quality/,gains.o harm.o entrants.o)
$(BUILD)/tests/claims-temporal $(BUILD)/tests/claims-floors: $(BUILD)/obj/testbench/quality/entrants.o

CLAIMS := $(patsubst testbench/quality/claims_%.c,claims-%,$(wildcard testbench/quality/claims_*.c))

$(LOGS)/claims-%.log: $(BUILD)/tests/claims-% FORCE
	$(call run_test,$<)

$(LOGS)/planes.log: $(BUILD)/tests/planes FORCE
	$(call run_test,$<)
