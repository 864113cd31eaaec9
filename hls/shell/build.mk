# The shells: cores whose arithmetic is the C kernels of this folder. docs/hls.md describes them.

SHELL_FILTERS := lutaa-3x3 lutaa smaa
SHELL_OF_lutaa-3x3 := lutaa_3x3 shell_fitted
SHELL_OF_lutaa := lutaa shell_fitted shell_edges shell_runs shell_gather
SHELL_OF_smaa := morph shell_edges shell_runs shell_gather

# $(call shell_rtl,VARIANT,WRAPPERS): the cores' sources, with the shell in place of its filter's module.
shell_modules = $(patsubst %,hls/shell/unjag_%.sv,$(SHELL_OF_$(call filter_of,$(1))) shell_check shell_colors shell_blend)
shell_rtl = $(filter-out $(addprefix %/,$(notdir $(call shell_modules,$(1)))),$(RTL)) hls/shell/unjag_shell_pkg.sv $(2) $(call shell_modules,$(1))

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
