# `make hls`: Bambu's Verilog for a top and for its kernels, simulated against C.

BAMBU ?= bambu
BAMBU_FLAGS := -O2 -I$(CURDIR) --clock-period=6.7 --reset-type=sync

# On a whole top, the analysis of bit values goes on for many minutes. It only narrows the logic.
NO_BIT_ANALYSIS := --disable-bitvalue-ipa --panda-parameter=bitvalue=0 --panda-parameter=bitvalue-opt=0

# $(call bambu,TOP,FLAGS) makes $@ from the C among the prerequisites.
define bambu
$(call say,BAMBU)
@rm -rf $(@D) && mkdir -p $(@D)
$(Q)printf '#include "%s"\n' $(abspath $(filter %.c,$^)) >$(@D)/all.c && defines=$$(cat $(filter %.parameters,$^)) && cd $(@D) && \
    { $(BAMBU) all.c $(BAMBU_FLAGS) $$defines --top-fname=$(1) $(2) >bambu.log 2>&1 || { tail bambu.log; exit 1; }; } && mv $(1).v $(@F)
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

kernel_family = $(if $(call is_one_of,deaa gbaa,$(1)),geometry,$(if $(call is_temporal,$(1)),temporal,$(if $(call is_one_of,lutaa-3x3,$(1)),lutaa,morph)))

# In these rules the stem is VARIANT/KERNEL.
KERNEL_SOURCES = $$(or $$(wildcard testbench/hls/kernels/$$(call hls_name,$$(*D)).c),testbench/hls/kernels/$$(call kernel_family,$$(*D)).c) $(TABLES_C) $(BUILD)/variants/$$(*D)/hls.parameters $(HLS_HEADERS) \
    $(wildcard testbench/hls/kernels/*.h)

$(BUILD)/bambu/%/kernel/kernel.v: $(KERNEL_SOURCES)
	$(call bambu,unjag_kernel,-DKERNEL=$(*F) --rom-duplication)

$(BUILD)/bambu/%/model/top.o: $(BUILD)/bambu/%/kernel/kernel.v
	$(call verilate,unjag_kernel,$(BAMBU_WARNINGS))

$(BUILD)/bambu/%/model/c.o: $(KERNEL_SOURCES) $(BUILD)/bambu/%/model/top.o
	$(call compile,$$(cat $(filter %.parameters,$^)) -DKERNEL=$(*F))

$(BUILD)/bambu/%/model/glue.o: testbench/hls/kernel.cpp $(BUILD)/bambu/%/model/top.o
	$(call compile_glue)

$(BUILD)/bambu/%/model/check: $(addprefix $(BUILD)/bambu/%/model/,glue.o c.o top.o) $(VERILATED) $(BUILD)/libunjag.a
	$(call link,-lstdc++ -lm -pthread)

KERNELS_smaa := side edges run diagonal lights blend
KERNELS_smaa-s2x := run diagonal mean
$(foreach filter,mlaa mlaa-jimenez mlaa-biri mlaa-hybrid spuaa,$(eval KERNELS_$(filter) := feature side run blend))
KERNELS_mlaa-edge := feature side gain run pair blend
KERNELS_fxaa := luma side subpixel probe share mix
KERNELS_fxaa-console := halves contrast near far taps blur
KERNELS_dlaa := edge arms blurs lengths neighbors channel
KERNELS_deaa := differs distances mix
KERNELS_gbaa := offsets mix
$(foreach filter,taa smaa-t2x smaa-4x,$(eval KERNELS_$(filter) := speed calm weight bilinear mix))
KERNELS_sraa := metric weights channel
KERNELS_directional := spread gradient weight mean
KERNELS_lutaa-3x3 := differences entry weights sum
KERNELS_lutaa := run $(KERNELS_lutaa-3x3)
KERNELS = $(KERNELS_$(call filter_of,$(VARIANT))) $(if $(call morph_reads_planes,$(VARIANT)),planes)

.PHONY: hls
hls: ## FILTER=f [OPTIONS= BAMBU=]: Bambu's Verilog against C, and its clocks a pixel
	@command -v $(BAMBU) >/dev/null || { echo 'Bambu is not installed; see docs/hls.md, or set BAMBU to its path.' >&2; exit 1; }
	$(call need,build simulate)
	@$(MAKE) $(PARALLEL) $(BUILD)/variants/$(VARIANT)/bambu/verify $(SMALL_FRAME) $(KERNELS:%=$(BUILD)/bambu/$(VARIANT)/%/model/check)
	@echo "Below, RTL is Bambu's Verilog."
	@cd $(BUILD)/bambu/$(VARIANT)/top && RANDOM_PLANES=1 $(abspath $(BUILD))/variants/$(VARIANT)/bambu/verify $(abspath $(SMALL_FRAME)) .
	@for kernel in $(KERNELS); do (cd $(BUILD)/bambu/$(VARIANT)/$$kernel/kernel && ../model/check $$kernel) || exit; done
