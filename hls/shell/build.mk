# The shells: cores whose arithmetic is the C kernels of this folder. docs/hls.md describes them.

SHELL_FILTERS := lutaa-3x3 lutaa smaa
SHELL_OF_lutaa-3x3 := lutaa_3x3 shell_fitted
SHELL_OF_lutaa := lutaa shell_fitted shell_edges shell_runs shell_gather
SHELL_OF_smaa := morph shell_edges shell_runs shell_gather

# $(call shell_rtl,VARIANT,WRAPPERS,VENDOR): the cores' sources, with the shell in place of its filter's module.
shell_modules = $(patsubst %,hls/shell/unjag_%.sv,$(SHELL_OF_$(call filter_of,$(1))) shell_check shell_colors shell_blend)
shell_rtl = $(filter-out $(addprefix %/,$(notdir $(call shell_modules,$(1)))),$(call vendor_rtl,$(3))) hls/shell/unjag_shell_pkg.sv $(2) \
    $(call shell_modules,$(1))

SHELLS := $(BUILD)/shells
SHELL_SOURCES = hls/shell/$$(call hls_name,$$*).c $(BUILD)/variants/%/hls.parameters $(HLS_HEADERS) $(wildcard hls/shell/*.h)

$(SHELLS)/%/kernels.o: $(SHELL_SOURCES)
	$(call compile,$$(cat $(filter %.parameters,$^)))

$(SHELLS)/%/kernels.txt: $(SHELL_SOURCES) $(SHELLS)/%/kernels.o hls/shell/list.awk
	$(Q)$(CC) -I. $$(cat $(filter %.parameters,$^)) -E -P $< | awk -f hls/shell/list.awk >$@

# In these rules the stem is VARIANT/FOLDER, where timed.txt has the kernels with their clocks.
$(SHELLS)/%/unjag_kernels.sv: $(BUILD)/variants/$$(*D)/rtl.parameters $(SHELLS)/%/timed.txt hls/shell/wrap.awk
	$(Q)awk -v stand_in=$(words $(filter stand-in,$(*F))) -f hls/shell/wrap.awk $(filter-out %.awk,$^) >$@

# Without Bambu, each kernel gets a latency of its own, which differs between variants. One may have none.
$(SHELLS)/%/stand-in/timed.txt: $(SHELLS)/%/kernels.txt
	@mkdir -p $(@D)
	$(Q)awk -v variant=$* '{ print (5 * NR + length(variant)) % 13, $$0 }' $< >$@

# The clock period that Bambu schedules for, in nanoseconds of its default device, which is faster than an ECP5.
# Each reader of a table gets a port, and every table a block RAM, since one in logic is too slow for that clock.
PERIOD ?= 3.5
PIPELINE_FLAGS := --clock-period=$(PERIOD) --rom-duplication --distram-threshold=0
PIPELINED := bambu-$(PERIOD)ns
shell_folder = $(SHELLS)/$(1)/$(PIPELINED)
SHELL_FOLDER := $(call shell_folder,$(VARIANT))

$(SHELLS)/%/$(PIPELINED)/timed.txt: $(SHELLS)/%/kernels.txt $(TABLES_C) hls/shell/synthesize.sh
	$(call say,BAMBU)
	@mkdir -p $(@D)
	$(Q)printf '#include "%s"\n' $(abspath hls/shell/$(call hls_name,$*).c $(TABLES_C)) >$(@D)/all.c
	$(Q)hls/shell/synthesize.sh $< $(@D) $(BAMBU) $(abspath $(@D))/all.c $(BAMBU_FLAGS) $(PIPELINE_FLAGS) \
	    $$(cat $(BUILD)/variants/$*/hls.parameters) >$@

$(SHELLS)/%/unjag_kernels.v: $(SHELLS)/%/timed.txt ;

require_shell = @$(if $(call is_one_of,$(SHELL_FILTERS),$(VARIANT)),true,echo 'Only these filters have a shell: $(SHELL_FILTERS).' >&2; exit 2)

# ---- `make hls-synth`, by the flow of `make synth`. Yosys's own reader takes Bambu's Verilog. ----

SHELL_SYNTH := $(BUILD)/synth/$(VARIANT)/shell-$(PERIOD)ns

$(SHELL_SYNTH)/ecp5.json: $(SHELL_FOLDER)/unjag_kernels.v $(call shell_rtl,$(VARIANT),$(SHELL_FOLDER)/unjag_kernels.sv,ecp5) \
    $(BUILD)/variants/$(VARIANT)/rtl.parameters $(FPGA_TOOLS)/installed
	$(call say,YOSYS)
	@mkdir -p $(@D)
	$(Q)$(YOWASP)-yosys -q -l $(@D)/ecp5.log -w . -p "read_verilog $<; $(call read_top,unjag_core) $(ECP5_BLACK_BOXES)" \
	    -p 'synth_ecp5 -top unjag_core -json $@; $(list_ports)'

.PHONY: hls-synth
hls-synth: ## FILTER=f [OPTIONS= BAMBU= PERIOD=3.5 DEVICE= SPEED= SEED= MHZ=]: route the core of hls-core on an ECP5, and report
	$(require_shell)
	$(require_bambu)
	$(call need,build simulate python)
	@$(MAKE) $(PARALLEL) $(SHELL_SYNTH)/$(ROUTE).log
	@echo "$(VARIANT) with Bambu's kernels, on an $(PART), seed $(SEED); logs in $(SHELL_SYNTH)"
	@awk -f rtl_model/synth/report.awk $(SHELL_SYNTH)/$(ROUTE).log
