# `make test`. Each test program writes a log, so that they run side by side and are counted once.

LOGS := $(BUILD)/logs

# Only a test that hangs should meet this limit, however slow or busy the machine.
TEST_SECONDS ?= 1800

# $(call run_test,COMMAND)
define run_test
$(call say,TEST)
@mkdir -p $(@D)
$(Q){ testbench/limit.sh $(TEST_SECONDS) '$(subst ','\'',$(1))'; echo "exit $$?"; } >$@ 2>&1
endef

.PHONY: test test-all FORCE
FORCE:

$(LOGS)/limits.log: $(BUILD)/unjag FORCE
	$(call run_test,MAKEFLAGS= testbench/limit_test.sh $<)

$(LOGS)/generated.log: $(GENERATOR) $(TABLES_C) FORCE
	$(call run_test,testbench/generated.sh $< $(TABLES_C) $(COMMITTED_TABLES) $(GENERATED))

$(LOGS)/layers.log: FORCE
	$(call run_test,$(SYSTEM_PYTHON) testbench/layers.py $(FORMATTED) $(call sources,*.def))

# ---- The library and the program, as built and under the sanitizers ----

$(BUILD)/tests/unit: $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard testbench/unit/*.c)) $(CHECK_RUNNER) $(TESTBENCH_LIBRARIES)
	$(call link,$(CHECK_LIBS) $(TESTBENCH_LIBS))

$(LOGS)/unit.log: $(BUILD)/tests/unit FORCE
	$(call run_test,$<)

# Each is a script of its name.
PROGRAM_TESTS := program plane-files regions deep-video outputs
program_script = testbench/program/$(subst -,_,$(1)).sh

$(PROGRAM_TESTS:%=$(LOGS)/%.log) $(LOGS)/endings.log: $(LOGS)/%.log: $(BUILD)/unjag FORCE
	$(call run_test,$(call program_script,$*) $<)

$(LOGS)/freestanding.log: $(BUILD)/libunjag.a FORCE
	$(call run_test,testbench/targets/freestanding.sh $<)

SANITIZED := $(BUILD)/sanitized
SANITIZE := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all

# Painting frames and the float reference would take most of the time, and are not the product.
$(SUPPORT_OBJECTS): private override CFLAGS += $(SUPPORT_CFLAGS)

.PHONY: sanitized-build
sanitized-build:
	@$(MAKE) -s BUILD=$(SANITIZED) HOST_BUILD=$(HOST_BUILD) CFLAGS='$(SANITIZE)' VECTOR_OPTIMIZE= \
	    SUPPORT_CFLAGS='-O2 -fno-sanitize=all' $(SANITIZED)/tests/unit $(SANITIZED)/unjag

# The suite of paths runs the same code as that of pictures, on the same kind of frames and settings.
$(LOGS)/sanitized-unit.log: sanitized-build
	$(call run_test,CK_EXCLUDE_TAGS=pictures $(SANITIZED)/tests/unit)

$(PROGRAM_TESTS:%=$(LOGS)/sanitized-%.log): $(LOGS)/sanitized-%.log: sanitized-build
	$(call run_test,ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 $(call program_script,$*) $(SANITIZED)/unjag)

THREAD_CHECKED := $(BUILD)/thread-checked

$(LOGS)/threads.log: FORCE
	@$(MAKE) -s BUILD=$(THREAD_CHECKED) HOST_BUILD=$(HOST_BUILD) CFLAGS='-g1 -fsanitize=thread' VECTOR_PATHS= $(THREAD_CHECKED)/unjag
	$(call run_test,testbench/program/threads.sh $(THREAD_CHECKED)/unjag)

include testbench/targets/build.mk testbench/promises/build.mk testbench/installed/build.mk

# ---- The cores and the HLS tops ----

# Each filter at its defaults. SMAA gets frames of 1080p, and its higher modes a shorter reach.
TESTED_smaa := smaa
TESTED_bypass := bypass+max-width.100
TESTED_smaa-t2x := smaa-t2x+preset.low+reach-y.2+masked.on+max-width.48
$(foreach name,smaa-s2x smaa-4x,$(eval TESTED_$(name) := $(name)+reach-y.8+max-width.64))
$(foreach name,sraa directional,$(eval TESTED_$(name) := $(name)+max-width.40))

# Then the stages that no filter has by default, and the mask.
QUICK_VARIANTS := $(foreach name,$(ALL_FILTERS),$(or $(TESTED_$(name)),$(name)+max-width.80)) \
    smaa+edges.color,depth+predication.relative+predicate-threshold.0.2+reach-x.3+reach-y.2+masked.on+max-width.24 \
    mlaa+edges.depth,normal,id+relative-depth.on+depth-threshold.0.05+normal-threshold.0.3+reach-x.2+reach-y.1+max-width.24 \
    smaa+preset.low+edges.luma+blend.gamma+masked.on+max-width.64 \
    taa+quincunx.on+reject.depth+motion-limit.13+blend.gamma+masked.on+max-width.49

# Between them, these move every other parameter away from its default.
WIDE_VARIANTS := \
    smaa+preset.ultra+reach-y.64+edges.lab+splitting.on+max-width.80 \
    smaa+reach-x.1+reach-y.1+local-contrast.off+max-width.16 \
    smaa+reach-x.2+reach-y.3+corners.off+max-width.67 \
    mlaa+solved-heights.on+edges.relative+local-contrast.on+threshold-min.0+reach-x.3+reach-y.1+max-width.40 \
    mlaa-edge+splitting.off+solved-heights.off+edges.color+blend.gamma+reach-x.5+reach-y.2+max-width.40 \
    spuaa+splitting.on+edges.linear+local-contrast.on+threshold-min.0.2+reach-x.4+reach-y.4+max-width.40 \
    mlaa-edge+predication.strength+predication-scale.3.3+predication-strength.1+reach-x.2+reach-y.1+max-width.16 \
    fxaa+preset.10+threshold-min.0.2+subpixel.0+max-width.16 \
    fxaa+preset.39+subpixel.0.3+max-width.24 fxaa+preset.29+threshold-min.0+subpixel.1+max-width.33 \
    fxaa-console+sharpness.2+detail.on+threshold-min.0+max-width.67 \
    fxaa-console+sharpness.4+threshold-min.0.2+max-width.16 \
    dlaa+preset.soft+gain.7+long-threshold.0+max-width.16 dlaa+long-edges.off+gain.8+max-width.40 \
    taa+reject.color+motion-limit.1+max-width.48 taa+speed-gain.2.7+motion-limit.2+max-width.48 \
    deaa+packed.on+blend.gamma+max-width.16 \
    sraa+metric.id+blend.gamma+max-width.16 \
    sraa+metric.plane+falloff.201+depth-gain.255+gaussian.on+view-tangent.2+near-depth.0.3+max-width.48 \
    directional+samples.8+blend.gamma+residual.0.6+max-width.16 \
    lutaa-3x3+max-width.48 lutaa-3x3+max-width.801 lutaa-ui+blend.gamma+max-width.16

# And each filter has the mask.
WIDE_VARIANTS += $(patsubst %,%+masked.on+max-width.48,$(patsubst smaa-%,smaa-%+reach-y.3,$(ALL_FILTERS)))
TESTED_VARIANTS := $(QUICK_VARIANTS) $(WIDE_VARIANTS)

$(BUILD)/tests/passes/Vpasses_bench: $(RTL) testbench/harness/passes_bench.sv
	$(call say,VERIL)
	@mkdir -p $(@D)
	$(Q)MAKEFLAGS= $(VERILATOR) --binary $(VERILATOR_FLAGS) --top-module passes_bench --Mdir $(@D) \
	    -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' $^ >$(@D)/log

$(LOGS)/passes.log: $(BUILD)/tests/passes/Vpasses_bench $(BUILD)/unjag $(BUILD)/tools/vectors $(SMALL_FRAME) FORCE
	$(call run_test,testbench/harness/passes.sh $(filter-out FORCE,$^))

$(LOGS)/elaboration.log: $(RTL) FORCE
	$(call run_test,testbench/harness/elaboration.sh $(RTL))

$(LOGS)/hls-subset.log: $(TABLES_C) FORCE
	$(call run_test,testbench/hls/subset.sh $< $(wildcard hls/*.c testbench/hls/*_planes.c testbench/hls/masked/*.c))

include testbench/client/build.mk testbench/export/build.mk testbench/peer/build.mk testbench/bindings/build.mk testbench/embedding/build.mk
include testbench/boards/build.mk

TESTS = $(addprefix parallel-,smaa bypass+max-width.100) $(addprefix core-,$(QUICK_VARIANTS)) \
    passes elaboration cocotb cocotb-lanes python scoreboard embedding outside hls-subset hls-core $(addprefix sanitized-,unit $(PROGRAM_TESTS)) unit $(PROGRAM_TESTS) endings threads peer planes $(CLAIMS) \
    checkasm freestanding hashes hashes-aarch64 hashes-amalgamated generated promises $(if $(filter -O2,$(CFLAGS)),stack) installed paths limits layers video manual
WIDE_TESTS = $(addprefix core-,$(WIDE_VARIANTS)) $(patsubst %,yosys-%+max-width.80,mlaa-edge lutaa) ecp5-smaa+max-width.700 lto
TESTS += $(EXPORT_TESTS)
WIDE_TESTS += $(WIDE_EXPORT_TESTS)
TESTS += $(BOARD_TESTS)
WIDE_TESTS += $(WIDE_BOARD_TESTS)

test: ## install what is missing and run the tests; TESTS=name picks some
	$(call need,build simulate test python client clang aarch64 render bench frei0r users yosys icarus)
	@$(MAKE) $(PARALLEL) $(TESTS:%=$(LOGS)/%.log)
	@testbench/tally.sh $(TESTS:%=$(LOGS)/%.log)

test-all: ## those, with wider sweeps, and the cores with every parameter moved
	@TEST_WIDE=1 $(MAKE) test TESTS='$(TESTS) $(WIDE_TESTS)'

include testbench/harness/tops.mk testbench/harness/formats.mk testbench/litex/build.mk
