# The wrapper for LiteX, in an SoC that LiteX builds.

LITEX := $(BUILD)/python/litex

$(LOGS)/litex-%.log: $(BUILD)/exports/%+max-width.32@unjag_display/unjag.v $(LITEX)/installed $(BUILD)/unjag $(TINY_FRAME) FORCE
	$(call run_test,PYTHONPATH=integrations/litex $(LITEX)/bin/python -B testbench/litex/litex_test.py $(BUILD)/unjag $* $(abspath $(<D)) $(TINY_FRAME))

TESTS += litex-lutaa-3x3+masked.on
WIDE_TESTS += litex-lutaa litex-lutaa-3x3+masked.on+pixels-per-clock.2
