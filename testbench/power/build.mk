# `make power`: a core's activity, from a netlist in which each register counts its toggles.

POWER := $(BUILD)/power/$(VARIANT)
POWER_BENCH := testbench/power/counters.sv testbench/power/power_bench.sv

# The ECP5's RAM gives accesses in whole blocks. The multipliers stay generic, so that their registers count.
POWER_RTL := $(patsubst rtl_model/synth/ecp5/unjag_multiplier.sv,rtl_model/arithmetic/unjag_multiplier.sv,$(ECP5_RTL))

# Splitting the registers lets most bits that nothing reads go, as they do in synthesis. LUT RAMs become registers.
$(BUILD)/power/%/unjag_core/netlist.v: $(POWER_RTL) $(BUILD)/variants/%/rtl.parameters $(FPGA_TOOLS)/installed
	$(call say,YOSYS)
	@mkdir -p $(@D)
	$(Q)$(YOWASP)-yosys -q -l $(@D)/yosys.log -p "$(subst --top $(*F),--top unjag_core,$(read_design)) $(ECP5_BLACK_BOXES)" \
	    -p 'opt; memory_collect; memory_map; opt; splitcells t:$$*dff*; opt; wreduce; opt_clean -purge; dffunmap' \
	    -p 'setparam -unset CLK_POLARITY t:$$dff; chtype -map $$dff counted_register; rename -hide w:* c:*; write_verilog -noattr $@'

$(BUILD)/power/%/Vpower_bench: rtl_model/unjag_pkg.sv $(POWER_BENCH) $(ECP5_CELLS) $(BUILD)/power/%/unjag_core/netlist.v
	$(call say,VERIL)
	$(Q)MAKEFLAGS= $(VERILATOR) --binary -Wno-lint -Wno-style -Wno-UNOPTFLAT --top-module power_bench --Mdir $(@D) \
	    $$(grep -o -e '-GFilter=[0-9]*' $(BUILD)/variants/$*/rtl.parameters) -MAKEFLAGS 'OPT_FAST=-O2' $^ >$(@D)/log

.PHONY: power
power: ## FILTER=f [OPTIONS=]: register toggles and block RAM accesses a pixel, at 1080p60
	$(if $(filter unjag_core,$(call core_of,$(VARIANT))),,$(error make power takes a filter of colour alone))
	$(call need,build simulate python render)
	@$(MAKE) $(PARALLEL) -s $(POWER)/Vpower_bench $(BUILD)/bench/town.ppm
	$(Q)bash -o pipefail -c "$(POWER)/Vpower_bench +picture=$(BUILD)/bench/town.ppm | sed -u '/finish/d; s/^picture/town   /'"
