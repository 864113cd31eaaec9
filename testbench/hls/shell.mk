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

$(LOGS)/hls-core.log: $(QUICK_SHELLS:%=$(BUILD)/variants/%/stand_in/test) FORCE
	$(call run_test,$(foreach test,$(filter-out FORCE,$^),$(test) &&) true)

WIDE_TESTS += $(addprefix shell-,$(WIDE_SHELLS))
