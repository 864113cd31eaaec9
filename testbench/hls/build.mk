# `make hls`: Bambu's Verilog for a top and for its kernels, simulated against C.

# On a whole top, the analysis of bit values goes on for many minutes. It only narrows the logic.
NO_BIT_ANALYSIS := --disable-bitvalue-ipa --panda-parameter=bitvalue=0 --panda-parameter=bitvalue-opt=0

# $(call bambu,TOP,FLAGS) makes $@ from the C among the prerequisites.
define bambu
$(call say,BAMBU)
@rm -rf $(@D) && mkdir -p $(@D)
$(Q)printf '#include "%s"\n' $(abspath $(filter %.c,$^)) >$(@D)/all.c && defines=$$(cat $(filter %.parameters,$^)) && cd $(@D) && \
    { $(BAMBU) all.c $(BAMBU_FLAGS) --clock-period=6.7 $$defines --top-fname=$(1) $(2) >bambu.log 2>&1 || { tail bambu.log; exit 1; }; } && mv $(1).v $(@F)
endef

$(BUILD)/bambu/%/top/top.v: hls/$$(call hls_name,$$*).c $(TABLES_C) $(BUILD)/variants/%/hls.parameters $(HLS_HEADERS)
	$(call bambu,$(call hls_top,$*),--generate-interface=INFER -m64 $(NO_BIT_ANALYSIS))

BAMBU_WARNINGS := -Wno-fatal -Wno-lint -Wno-style -Wno-INITIALDLY -Wno-UNOPTFLAT -Wno-MULTIDRIVEN
BAMBU_CORE := $(BUILD)/bambu/%/top/top.v testbench/hls/bambu_core.sv hls/unjag_hls_video.sv rtl_model/stream/unjag_skid.sv \
    $(BUILD)/variants/%/hls.parameters
$(eval $(call model,bambu,bambu_core,model,$(BAMBU_WARNINGS) $$(filter-out -DVARIANT=%,$$(call model_names,$$*)) \
    -DNARROW_PLANE=$$(words $$(call is_one_of,deaa gbaa,$$*) $$(call is_temporal,$$*)),-DSLOWNESS=40,,$(BAMBU_CORE)))
$(eval $(call program,bambu,verify,$(VERIFY)))

$(BUILD)/variants/%/bambu/top.o: private MODEL_OPTIMIZE := -O0

# kernels/top.h explains the line that names a filter's kernels.
KERNEL_FILES := $(wildcard testbench/hls/kernels/*.c)
kernel_line = ^ \*   $(call filter_of,$(1)):

# In these rules the stem is VARIANT/KERNEL.
KERNEL_SOURCES = $$(shell grep -l '$$(call kernel_line,$$(*D))' $(KERNEL_FILES)) $(TABLES_C) $(BUILD)/variants/$$(*D)/hls.parameters \
    $(HLS_HEADERS) $(wildcard testbench/hls/kernels/*.h)

$(BUILD)/bambu/%/kernel/kernel.v: $(KERNEL_SOURCES)
	$(call bambu,unjag_kernel,-DKERNEL=$(*F) --rom-duplication)

# Only so does Bambu turn the branch around this kernel's division into a choice, which it can pipeline.
$(BUILD)/bambu/%/far/kernel/kernel.v: private BAMBU_LUTS := 1

$(BUILD)/bambu/%/model/top.o: $(BUILD)/bambu/%/kernel/kernel.v
	$(call verilate,unjag_kernel,$(BAMBU_WARNINGS))

$(BUILD)/bambu/%/model/c.o: $(KERNEL_SOURCES) $(BUILD)/bambu/%/model/top.o
	$(call compile,$$(cat $(filter %.parameters,$^)) -DKERNEL=$(*F))

$(BUILD)/bambu/%/model/glue.o: testbench/hls/kernel.cpp $(BUILD)/bambu/%/model/top.o
	$(call compile_glue)

$(BUILD)/bambu/%/model/check: $(addprefix $(BUILD)/bambu/%/model/,glue.o c.o top.o) $(VERILATED) $(BUILD)/libunjag.a
	$(call link,-lstdc++ -lm -pthread)

KERNELS = $(shell sed -n 's| \*/$$||; s/$(call kernel_line,$(VARIANT))//p' $(KERNEL_FILES)) $(if $(call morph_reads_planes,$(VARIANT)),planes)

.PHONY: hls
hls: ## FILTER=f [OPTIONS= BAMBU=]: Bambu's Verilog against C, and its clocks a pixel
	$(require_bambu)
	$(call need,build simulate)
	@$(MAKE) $(PARALLEL) $(BUILD)/variants/$(VARIANT)/bambu/verify $(SMALL_FRAME) $(KERNELS:%=$(BUILD)/bambu/$(VARIANT)/%/model/check)
	@echo "Below, RTL is Bambu's Verilog."
	@cd $(BUILD)/bambu/$(VARIANT)/top && RANDOM_PLANES=1 $(abspath $(BUILD))/variants/$(VARIANT)/bambu/verify $(abspath $(SMALL_FRAME)) .
	@for kernel in $(KERNELS); do (cd $(BUILD)/bambu/$(VARIANT)/$$kernel/kernel && ../model/check $$kernel) || exit; done

include testbench/hls/shell.mk
