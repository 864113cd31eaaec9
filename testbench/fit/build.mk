# `make fit`: the tables of the fitted filters, from the renderer's scenes and screens.

FITTED_TABLES ?= fitted.h fitted_ui.h

$(BUILD)/tools/fit: $(addprefix $(BUILD)/obj/testbench/fit/,fit.o examples.o ui_examples.o) $(BUILD)/librenderer.a $(TESTBENCH_LIBRARIES)
	$(call link,$(RENDERER_LIBS))

$(BUILD)/tools/score-fit: $(addprefix $(BUILD)/obj/testbench/,fit/score.o quality/gains.o quality/harm.o quality/entrants.o) $(BUILD)/librenderer.a $(TESTBENCH_LIBRARIES)
	$(call link,$(RENDERER_LIBS))

$(BUILD)/fit/%.h: $(BUILD)/tools/fit FORCE
	@mkdir -p $(@D)
	$(Q)$< $(@F) >$@

.PHONY: fit
fit: ## fit the tables of the fitted filters again, and score them on frames that they have not seen; [FITTED_TABLES=fitted_ui.h]
	$(call need,build render)
	@$(MAKE) $(PARALLEL) -s $(FITTED_TABLES:%=$(BUILD)/fit/%) >&2
	$(Q)for name in $(FITTED_TABLES); do if cmp -s $(BUILD)/fit/$$name c_stream/tables/$$name; then echo "$$name is reproduced exactly."; \
	    else cp $(BUILD)/fit/$$name c_stream/tables && echo "$$name has changed; run \`make hashes\` if you keep it."; fi; done >&2
	@$(MAKE) -s generated >&2
	@$(MAKE) $(PARALLEL) -s $(BUILD)/tools/score-fit >&2
	$(Q)$(BUILD)/tools/score-fit
