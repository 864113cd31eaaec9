# The tests of the tops. Each is named for the folder of its model.

define top_test
$(LOGS)/$(1)-%.log: $(BUILD)/variants/%/$(1)/test FORCE
	$$(call run_test,$$<)
endef
$(foreach folder,core ecp5 parallel display de_only ip same_clock,$(eval $(call top_test,$(folder))))

SMALL_SMAA := smaa+preset.low+reach-x.3+reach-y.2+max-width.48
TESTS += display-lutaa-3x3+masked.on+max-width.48 de_only-$(SMALL_SMAA) ip-lutaa-3x3+masked.on+max-width.48
WIDE_TESTS += $(addsuffix -lutaa+max-width.80,display de_only ip) $(addsuffix -bypass+max-width.100,display de_only) \
    de_only-lutaa+masked.on+max-width.80 display-fxaa+max-width.80 display-dlaa+max-width.80 $(addsuffix -lutaa-3x3+max-width.48,de_only same_clock)
