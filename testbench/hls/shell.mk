# The shells of hls/shell, under the cores' own tests and `make hls-core`.

# `make test TESTS=hls-core`: each C kernel stands behind a delay, in place of Bambu's Verilog.
STAND_IN_RTL = $$$$(call shell_rtl,$$$$*,$(SHELLS)/$$$$*/stand-in/unjag_kernels.sv) $(BUILD)/variants/%/rtl.parameters
$(eval $(call model,stand_in,unjag_core,model,,,,$(STAND_IN_RTL)))
$(eval $(call program,stand_in,test,$(CORE_TEST) $(SHELLS)/%/kernels.o))

$(LOGS)/shell-%.log: $(BUILD)/variants/%/stand_in/test FORCE
	$(call run_test,$<)

QUICK_SHELLS := lutaa-3x3+max-width.80 lutaa+max-width.80 smaa+reach-y.8+masked.on+max-width.80
WIDE_SHELLS := lutaa-3x3+masked.on+max-width.48 lutaa+masked.on+max-width.48 smaa+max-width.80 \
    smaa+preset.low+edges.luma+blend.gamma+masked.on+max-width.64 smaa+reach-x.1+reach-y.1+local-contrast.off+max-width.16 \
    smaa+preset.ultra+reach-x.63+edges.lab+max-width.80

REFUSING := $(lastword $(QUICK_SHELLS))

$(LOGS)/hls-core.log: $(QUICK_SHELLS:%=$(BUILD)/variants/%/stand_in/test) FORCE
	$(call run_test,$(foreach test,$(filter-out FORCE,$^),$(test) &&) testbench/hls/shell_refusals.sh \
	    $(SHELLS)/$(REFUSING)/stand-in $(BUILD)/variants/$(REFUSING)/rtl.parameters $(call shell_rtl,$(REFUSING),KERNELS))

WIDE_TESTS += $(addprefix shell-,$(WIDE_SHELLS))

# ---- With Bambu's kernels, which read their tables from the current folder ----

PIPELINED_RTL = hls/shell/bambu.vlt $$$$(call shell_rtl,$$$$*,$(call shell_folder,$$$$*)/unjag_kernels.sv) \
    $(call shell_folder,%)/unjag_kernels.v $(BUILD)/variants/%/rtl.parameters
$(eval $(call model,$(PIPELINED),unjag_core,model,,,,$(PIPELINED_RTL)))
$(eval $(call program,$(PIPELINED),test,$(CORE_TEST)))
$(eval $(call program,$(PIPELINED),verify,$(BUILD)/obj/testbench/hls/verify_shell.o $(call harness_objects,report) $(DRIVER)))

$(LOGS)/bambu-%.log: $(BUILD)/variants/%/$(PIPELINED)/test FORCE
	$(call run_test,cd $(call shell_folder,$*) && $(abspath $<))

.PHONY: hls-core
hls-core: ## FILTER=f [OPTIONS= IMAGE= OUT= BAMBU= PERIOD=3.5]: a core whose arithmetic Bambu makes from the C kernels, against the library
	$(require_shell)
	$(require_bambu)
	$(call need,build simulate)
	@$(MAKE) $(PARALLEL) $(BUILD)/variants/$(VARIANT)/$(PIPELINED)/verify
	@awk '{ printf "%-22s%d clocks\n", "unjag_hls_" $$2, $$1 }' $(SHELL_FOLDER)/timed.txt
	$(in_out_folder) OUT=$$(realpath -- "$$OUT") && IMAGE=$$(realpath -m -- "$${IMAGE:-vectors/frames/town.png}") && \
	    cp $(addprefix $(SHELL_FOLDER)/,unjag_kernels.v unjag_kernels.sv *.mem) hls/shell/bambu.vlt "$$OUT" && \
	    cp $(BUILD)/variants/$(VARIANT)/rtl.parameters "$$OUT/parameters.f" && \
	    printf '%s\n' $(patsubst %/KERNELS,unjag_kernels.sv unjag_kernels.v,$(abspath $(call shell_rtl,$(VARIANT),KERNELS))) >"$$OUT/sources.f" && \
	    cd "$$OUT" && $(abspath $(BUILD))/variants/$(VARIANT)/$(PIPELINED)/verify "$$IMAGE" "$$OUT"
