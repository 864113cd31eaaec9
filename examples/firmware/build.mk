# `make firmware-example`, by the rules of firmware/build.mk.

EXAMPLE_SOURCES := $(wildcard examples/firmware/*.c)
EXAMPLE_OBJECTS := $(EXAMPLE_SOURCES:%.c=$(BUILD)/obj/%.o)
$(EXAMPLE_OBJECTS): private CPPFLAGS += -Ic_stream

ifdef EMULATED
$(BUILD)/example.elf: $(EXAMPLE_OBJECTS) $(BUILD)/libunjag.a
	$(call link)
endif

EXAMPLE := $(call firmware_folder,$(TARGET),smaa,rgb565be)

.PHONY: firmware-example
firmware-example: ## [TARGET=]: draw and smooth a gauge under QEMU; see build/gauge.png
	$(call require_one_of,TARGET,$(TARGET),$(FIRMWARE_TARGETS))
	$(call need,build $(call cross_group,$(TARGET)) boards)
	@$(MAKE) $(PARALLEL) -s $(BUILD)/unjag $(EXAMPLE)/example.elf
	$(Q)firmware/emulate.sh $(TARGET) $(EXAMPLE)/example.elf $(EXAMPLE)/drawn.raw $(EXAMPLE)/shown.raw
	$(Q)tail -c $$((320 * 240 * 2)) $(EXAMPLE)/shown.raw | $(BUILD)/unjag -f bypass --raw rgb565be --size 320x240 - $(BUILD)/gauge.png
	@echo 'The display showed $(BUILD)/gauge.png.'
