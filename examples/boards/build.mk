# `make board`: a bitstream that shows a filter over DVI, by the tools of rtl_model/synth/build.mk.

BOARDS := ulx3s tang-nano-20k
ULX3S_DEVICES := 12k 25k 45k 85k
BOARD_FILTER = $(if $(filter file,$(origin FILTER)),lutaa,$(FILTER))

# $(call board_rtl,BOARD): its sources beside the core's.
board_rtl = examples/boards/demo_pkg.sv $(filter-out %_pkg.sv,$(wildcard examples/boards/*.sv examples/boards/$(1)/*.sv))

# In these rules the stem is the filter.
BOARD_NEEDS = $(BUILD)/variants/%/rtl.parameters $(FPGA_TOOLS)/installed
filter_parameter = $$(cut -d ' ' -f 1 $(filter %.parameters,$^))

# $(call synthesize_board,TOP,FLAGS THAT DECLARE THE CELLS,COMMANDS)
define synthesize_board
$(call say,YOSYS)
@mkdir -p $(@D)
$(Q)$(YOWASP)-yosys -q -l $(@D)/yosys.log \
    -p "read_slang -j 1 --top $(1) $(filter_parameter) --timescale 1ns/1ps -Wno-unconnected-port $(filter %.sv,$^) $(2)" \
    -p '$(3); write_json $@'
endef

# A placement moves a clock by a tenth, which is all the margin of the ULX3S's serial clock. So a miss is followed by the next seed.
BOARD_SEEDS = $(shell seq $(SEED) $$(($(SEED) + 2)))

# $(call route_board,NEXTPNR AND ITS FLAGS,ARGUMENTS OF THE BOARD'S timing.awk) leaves no bitstream unless that script passes.
define route_board
$(call say,PNR)
@mkdir -p $(@D) && rm -f $(@D)/unjag.*
$(Q)for seed in $(BOARD_SEEDS); do \
    $(1) -q -l $(@D)/nextpnr.log --json $< --seed $$seed --timing-allow-fail 2>$(@D)/nextpnr.err || { cat $(@D)/nextpnr.err; exit 1; }; \
    { echo "Seed          $$seed" && awk -f examples/boards/resources.awk $(@D)/nextpnr.log && \
        awk -f $(filter %/timing.awk,$^) $(2); } >$(@D)/report.txt && exit; \
    cat $(@D)/report.txt; \
done >&2; echo 'The design does not meet timing. Another SEED may.' >&2; exit 1
endef

# ---- ULX3S ----

ULX3S := $(BUILD)/boards/ulx3s/%
FOLDER_ulx3s := $(ULX3S)/$(DEVICE)-seed$(SEED)
BITSTREAM_ulx3s := unjag.bit
PART_ulx3s := LFE5U-$(DEVICE:k=F), speed grade 6

# /share is where this Yosys sees its own library, which has the PLL and the DDR register.
$(ULX3S)/netlist.json: $(ECP5_RTL) $(call board_rtl,ulx3s) $(BOARD_NEEDS)
	$(call synthesize_board,ulx3s,$(ECP5_BLACK_BOXES) --allow-lib-module-redef -v /share/ecp5/cells_bb.v,synth_ecp5)

$(FOLDER_ulx3s)/routed.config: $(ULX3S)/netlist.json $(addprefix examples/boards/ulx3s/,pins.lpf timing.awk)
	$(call route_board,$(YOWASP)-nextpnr-ecp5 --$(DEVICE) --package CABGA381 --speed 6 --lpf $(filter %.lpf,$^) --textcfg $@, \
	    $(@D)/nextpnr.log)

$(FOLDER_ulx3s)/unjag.bit: $(FOLDER_ulx3s)/routed.config
	$(call say,PACK)
	$(Q)$(YOWASP)-ecppack --compress $< $@

# ---- Tang Nano 20K ----

TANG := $(BUILD)/boards/tang-nano-20k/%
FOLDER_tang-nano-20k := $(TANG)/seed$(SEED)
BITSTREAM_tang-nano-20k := unjag.fs
PART_tang-nano-20k := GW2AR-LV18QN88C8/I7
TANG_FILES := examples/boards/tang-nano-20k
GOWIN_TOOLS := $(BUILD)/python/gowin

$(TANG)/netlist.json: $(RTL) $(call board_rtl,tang-nano-20k) $(TANG_FILES)/cells.v $(TANG_FILES)/lut4.v $(BOARD_NEEDS)
	$(call synthesize_board,tang_nano_20k,-v $(TANG_FILES)/cells.v,synth_gowin -family gw2a; techmap -map $(TANG_FILES)/lut4.v; opt_clean)

# nextpnr derives no clock from a Gowin's PLL. Only the pixel clock reaches the fabric.
PIXEL_MHZ := 74.25

# Each flip-flop takes a LUT's place too, which the placer does not foresee, so it is told to spread them out.
$(FOLDER_tang-nano-20k)/routed.json: $(TANG)/netlist.json $(TANG_FILES)/pins.cst $(TANG_FILES)/timing.awk $(GOWIN_TOOLS)/installed
	$(call route_board,$(subst $(FPGA_TOOLS),$(GOWIN_TOOLS),$(YOWASP))-nextpnr-himbaechel-gowin --device $(PART_tang-nano-20k) \
	    --vopt family=GW2A-18C --vopt cst=$(filter %.cst,$^) --freq $(PIXEL_MHZ) --placer-heap-beta 0.75 --sdf $(@D)/routed.sdf --write $@, \
	    mhz=$(PIXEL_MHZ) $(@D)/routed.sdf)

$(FOLDER_tang-nano-20k)/unjag.fs: $(FOLDER_tang-nano-20k)/routed.json
	$(call say,PACK)
	$(Q)$(GOWIN_TOOLS)/bin/gowin_pack --device GW2A-18C --output $@ $<

# ---- The target ----

BOARD_FOLDER = $(subst %,$(BOARD_FILTER),$(FOLDER_$(BOARD)))
BITSTREAM = $(BOARD_FOLDER)/$(BITSTREAM_$(BOARD))

.PHONY: board
board: ## BOARD=ulx3s|tang-nano-20k [FILTER=lutaa DEVICE=12k|25k|45k|85k SEED=1]: a bitstream that shows the filter over DVI
	$(call require_one_of,BOARD,$(BOARD),$(BOARDS))
	$(call require_one_of,FILTER,$(BOARD_FILTER),bypass $(COLOR_FILTERS))
	$(if $(filter ulx3s,$(BOARD)),$(call require_one_of,DEVICE,$(DEVICE),$(ULX3S_DEVICES)), \
	    $(if $(filter command,$(origin DEVICE)),$(error DEVICE is for the ULX3S: the Tang Nano 20K has one part)))
	$(if $(OPTIONS),$(error A board takes no OPTIONS: set the core's parameters in examples/boards/demo.sv))
	$(call need,build python)
	@$(MAKE) $(PARALLEL) $(BITSTREAM)
	@echo '$(BOARD_FILTER) on the $(PART_$(BOARD)); logs in $(BOARD_FOLDER)'
	@cat $(BOARD_FOLDER)/report.txt
	@echo 'Load it until the power goes off, or add -f to write the flash:'
	@echo '  openFPGALoader -b $(subst -,,$(BOARD)) $(BITSTREAM)'
