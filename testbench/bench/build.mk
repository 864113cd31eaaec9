# `make bench`.

BENCH_FRAMES ?= $(addprefix $(BUILD)/bench/,town.ppm gauges.ppm worst.ppm)

$(BUILD)/bench/bench: $(addprefix $(BUILD)/obj/testbench/bench/,bench.o inputs.o timing.o) $(BUILD)/librenderer.a $(TESTBENCH_LIBRARIES)
	$(call link,$(RENDERER_LIBS))

$(BUILD)/bench/formats: $(addprefix $(BUILD)/obj/testbench/bench/,formats.o timing.o) $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS))

$(BUILD)/bench/worst: $(BUILD)/obj/testbench/bench/worst.o $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS))

$(BUILD)/bench/worst.ppm: $(BUILD)/bench/worst
	$(Q)$< $@

$(BUILD)/bench/%.ppm: $(BUILD)/tools/render
	@mkdir -p $(@D)
	$(Q)$< $* 3 1920x1080 $@

export BENCH_FILTERS

.PHONY: bench
bench: ## Mpixel/s of each path beside a copy and three.js, and of deep colour and YCbCr; [BENCH_FRAMES='a.png b.png' BENCH_FILTERS='smaa fxaa']
	$(call need,build render bench)
	@$(MAKE) $(PARALLEL) -s $(BUILD)/bench/bench $(BUILD)/bench/formats $(BENCH_FRAMES)
	$(Q)rates=$$($(SYSTEM_PYTHON) -B testbench/peer/peer.py $(BENCH_FRAMES)) && $(BUILD)/bench/bench $(BENCH_FRAMES) $$rates
	$(Q)$(BUILD)/bench/formats $(firstword $(BENCH_FRAMES))

.PHONY: bench-scaling
bench-scaling: ## the program's time and memory at ten times the height and the frames; [BENCH_FILTERS=]
	$(call need,build render bench)
	@$(MAKE) $(PARALLEL) -s $(BUILD)/unjag $(BUILD)/bench/town.ppm
	$(Q)testbench/bench/scaling.sh $(BUILD)/unjag $(BUILD)/bench/town.ppm

$(BUILD)/bench/one_frame: $(BUILD)/obj/testbench/bench/one_frame.o $(BUILD)/libunjag.a
	$(call link)

.PHONY: bench-neon
bench-neon: ## instructions a pixel on NEON and on the portable path, under QEMU; [BENCH_FILTERS=]
	$(call need,build aarch64)
	@$(MAKE) $(PARALLEL) -s $(BUILD)/cross/aarch64/bench/one_frame $(BUILD)/frames/town.ppm
	$(Q)testbench/bench/neon.sh $(BUILD)/cross/aarch64/bench/one_frame $(BUILD)/frames/town.ppm $(or $(BENCH_FILTERS),$(COLOR_FILTERS))
