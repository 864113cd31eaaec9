# `make synth`: Yosys and nextpnr for an ECP5 or an iCE40 HX8K, and Yosys's counts for Xilinx 7-series.

TOP ?= $(call core_of,$(VARIANT))
DEVICE ?= 45k
ON_ICE40 := $(filter hx8k,$(DEVICE))
SPEED ?= 6
SEED ?= 1
MHZ ?= 148.5

# These are WebAssembly, and see only files under the current folder. Each compiles itself once.
FPGA_TOOLS := $(BUILD)/python/fpga
YOWASP := YOWASP_CACHE_DIR=$(abspath $(BUILD))/cache/yowasp $(FPGA_TOOLS)/bin/yowasp
ECP5_RTL := $(call vendor_rtl,ecp5)

# read_slang takes no parameters from Yosys's own library of cells, so it learns the primitives from their models.
ECP5_CELLS := rtl_model/bench/ecp5_cells.sv
ECP5_BLACK_BOXES := $(addprefix --blackboxed-module ,DP16KD PDPW16KD MULT18X18D) $(ECP5_CELLS)

read_top = read_slang -j 1 --top $(1) $$(sed "s/-G/-G /g" $(filter %.parameters,$^)) $(filter %.sv,$^)

# In these rules the stem is VARIANT/TOP.
read_design = $(call read_top,$(*F))
list_ports = tee -q -o $@.ports portlist
SYNTH_NEEDS = $(BUILD)/variants/$$(*D)/rtl.parameters $(FPGA_TOOLS)/installed

$(BUILD)/synth/%/ecp5.json: $(ECP5_RTL) $(SYNTH_NEEDS)
	$(call say,YOSYS)
	@mkdir -p $(@D)
	$(Q)$(YOWASP)-yosys -q -l $(@D)/ecp5.log -p "$(read_design) $(ECP5_BLACK_BOXES); synth_ecp5 -top $(*F) -json $@; $(list_ports)"

# An iCE40's block RAM has one reader, and the table of sRGB levels would fill four for each channel.
# So two channels get it as logic.
$(BUILD)/synth/%/ice40.json: $(RTL) $(SYNTH_NEEDS)
	$(call say,YOSYS)
	@mkdir -p $(@D)
	$(Q)$(YOWASP)-yosys -q -l $(@D)/ice40.log -p "$(read_design)" \
	    -p 'setattr -set rom_style "logic" m:*u_encode.gen_blocks.gen_copy?0*; synth_ice40 -top $(*F) -json $@; $(list_ports)'

$(BUILD)/synth/%/xilinx.txt: $(RTL) $(SYNTH_NEEDS)
	$(call say,YOSYS)
	@mkdir -p $(@D)
	$(Q)$(YOWASP)-yosys -qq -l $(@D)/xilinx.log -p "$(read_design)" \
	    -p 'synth_xilinx -family xc7 -flatten -noiopad -top $(*F); tee -q -o $@ stat'

ifdef ON_ICE40
ARCHITECTURE := ice40
PART := iCE40 HX8K
PART_FLAGS := --package ct256
PINS := 206
else
ARCHITECTURE := ecp5
PART := LFE5U-$(DEVICE:k=F), speed grade $(SPEED)
# The default placer leaves some multipliers too far from their registers.
PART_FLAGS := --package CABGA381 --speed $(SPEED) --placer static
PINS := $(if $(filter 85k,$(DEVICE)),205,$(if $(filter 45k,$(DEVICE)),203,197))
endif

# A top with more ports than the package has pins is routed as it would lie inside a design. After
# synthesis, so that no logic is lost, every port but its clocks and resets becomes a loose end.
too_many_ports = awk -v pins=$(PINS) -f rtl_model/synth/pins.awk $(1)/$(ARCHITECTURE).json.ports
$(BUILD)/synth/%/$(DEVICE).json: $(BUILD)/synth/%/$(ARCHITECTURE).json
	$(Q)if [ -z "$$($(call too_many_ports,$(@D)))" ]; then cp $< $@; else $(YOWASP)-yosys -q \
	    -p 'read_json $<; cd $(*F); delete -port x:* w:*clk* %d w:*resetn %d w:rst_ni %d; cd; write_json $@'; fi

ROUTE := $(DEVICE)-$(SPEED)-$(MHZ)MHz-seed$(SEED)
$(BUILD)/synth/%/$(ROUTE).log: $(BUILD)/synth/%/$(DEVICE).json
	$(call say,PNR)
	$(Q)$(YOWASP)-nextpnr-$(ARCHITECTURE) -q -l $@ --json $< --$(DEVICE) $(PART_FLAGS) \
	    --freq $(MHZ) --seed $(SEED) --timing-allow-fail 2>$(@D)/nextpnr.err || { cat $(@D)/nextpnr.err >&2; exit 1; }

SYNTH_FOLDER = $(BUILD)/synth/$(VARIANT)/$(TOP)

.PHONY: synth
synth: ## FILTER=f [OPTIONS= TOP= DEVICE=25k|hx8k SPEED=6 SEED=1 MHZ=148.5]: route on an ECP5 or an iCE40, and report
	$(call need,build simulate python)
	@$(MAKE) $(PARALLEL) $(SYNTH_FOLDER)/$(ROUTE).log $(SYNTH_FOLDER)/xilinx.txt $(BUILD)/variants/$(VARIANT)/core/latency
	@echo '$(VARIANT) as $(TOP), on an $(PART), seed $(SEED); logs in $(SYNTH_FOLDER)'
	@$(BUILD)/variants/$(VARIANT)/core/latency
	@$(call too_many_ports,$(SYNTH_FOLDER))
	@awk -f rtl_model/synth/report.awk $(SYNTH_FOLDER)/$(ROUTE).log $(SYNTH_FOLDER)/xilinx.txt
