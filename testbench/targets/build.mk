# The expected hashes, here and on emulated processors, and what a filter costs a microcontroller.

HASHED_FRAMES := $(patsubst vectors/frames/%.png,$(BUILD)/frames/%.ppm,$(filter-out %.truth.png,$(wildcard vectors/frames/*.png)))

$(BUILD)/frames/%.ppm: vectors/frames/%.png | $(BUILD)/unjag
	@mkdir -p $(@D)
	$(Q)$(BUILD)/unjag -f bypass $< $@

HASHES_OBJECTS := $(patsubst %,$(BUILD)/obj/%.o,testbench/targets/hashes $(addprefix testbench/support/,frame paint paint_planes variant video) \
    c_stream/pictures/frame $(addprefix c_stream/program/,options option_table depth_options) description/tables)

$(BUILD)/tests/hashes: $(HASHES_OBJECTS) $(BUILD)/obj/c_stream/pictures/report.o $(BUILD)/libunjag.a
	$(call link)

$(LOGS)/hashes.log: $(BUILD)/tests/hashes $(HASHED_FRAMES) FORCE
	$(call run_test,$< vectors/hashes.txt $(BUILD)/frames)

.PHONY: hashes
hashes: $(BUILD)/tests/hashes $(HASHED_FRAMES) ## rewrite vectors/hashes.txt from the portable path
	$(Q)$< vectors/hashes.txt $(BUILD)/frames --rewrite >$(BUILD)/hashes.txt && mv $(BUILD)/hashes.txt vectors/hashes.txt

# ---- The portable path's stack, against the manual's figure ----

# Binding memcpy at its first call would take more stack than the library does.
$(BUILD)/tests/stack: $(BUILD)/obj/testbench/targets/stack.o $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS) -Xlinker -znow)

$(LOGS)/stack.log: $(BUILD)/tests/stack FORCE
	$(call run_test,$< $$(awk 'sub(/.*The portable paths need [a-z ]*/, "") { print $$1 * 1024 }' docs/performance.md))

# ---- Linux on other processors ----

cross_tools = $(if $(filter $(1),$(MACHINE)),,$(1)-linux-gnu-)

cross_make = $(MAKE) -s BUILD=$(BUILD)/cross/$* HOST_BUILD=$(HOST_BUILD) CC=$(call cross_tools,$*)gcc AR=$(call cross_tools,$*)ar LDFLAGS=-static $@

$(BUILD)/cross/%/tests/hashes: FORCE
	@+$(cross_make)

$(BUILD)/cross/%/bench/one_frame: FORCE
	@+$(cross_make)

$(LOGS)/hashes-aarch64.log: $(BUILD)/cross/aarch64/tests/hashes $(HASHED_FRAMES) FORCE
	$(call run_test,qemu-aarch64 $< vectors/hashes.txt $(BUILD)/frames portable neon)

$(LOGS)/neon.log: $(BUILD)/cross/aarch64/tests/hashes $(HASHED_FRAMES) $(BUILD)/unjag FORCE
	$(call run_test,testbench/targets/neon.sh $(BUILD) $< $(call cross_tools,aarch64))

$(LOGS)/hashes-s390x.log: $(BUILD)/cross/s390x/tests/hashes $(HASHED_FRAMES) FORCE
	$(call run_test,qemu-s390x $< vectors/hashes.txt $(BUILD)/frames)

# ---- Microcontrollers. In these rules the stem names a build, as in firmware/build.mk ----

ifdef EMULATED
BOARD_OBJECT := $(BUILD)/obj/testbench/targets/board.o

$(BUILD)/hashes.elf: $(HASHES_OBJECTS) $(BOARD_OBJECT) $(BUILD)/libunjag.a
	$(call link)

$(BUILD)/cost.elf: $(addprefix $(BUILD)/obj/,testbench/targets/cost.o examples/firmware/gauge.o) $(BOARD_OBJECT) $(BUILD)/libunjag.a
	$(call link)

# Only what the example's calls bring in, from libc and libgcc too.
$(BUILD)/flash.elf: $(BUILD)/libunjag.a
	$(call link,-nostartfiles -e unjag_open $(addprefix -u unjag_,defaults_sized message push pull))
endif

$(LOGS)/board-%.log: $(BUILD)/firmware/%/hashes.elf $(HASHED_FRAMES) FORCE
	$(call run_test,testbench/targets/board.sh $< $(BUILD)/frames)

$(LOGS)/freestanding-%.log: $(BUILD)/firmware/%/libunjag.a FORCE
	$(call run_test,testbench/targets/freestanding.sh $< $(call tools_of,$(call target_of,$*)))

$(BUILD)/tools/rgb565: $(BUILD)/obj/testbench/targets/rgb565.o $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS))

$(BUILD)/frames/town.raw: vectors/frames/town.png $(BUILD)/tools/rgb565
	@mkdir -p $(@D)
	$(Q)$(BUILD)/tools/rgb565 $< >$@

$(LOGS)/cost-%.log: $(addprefix $(BUILD)/firmware/%/,cost.elf flash.elf) $(BUILD)/unjag $(BUILD)/frames/town.raw \
    $$(if $$(filter %+smaa+rgb565be,$$*),$(BUILD)/firmware/$$*/example.elf) \
    $$(if $$(call part_of,4,$$*),$$(addprefix $(BUILD)/firmware/$$(subst +amalgamated,,$$*)/,cost.elf flash.elf)) FORCE
	$(call run_test,testbench/targets/cost.sh $(<D) $(BUILD)/unjag $(BUILD)/frames/town.raw $(call tools_of,$(call target_of,$*)))

WHOLE_BUILDS := $(FIRMWARE_TARGETS:%=%+all+all)
COSTED_BUILDS := $(foreach target,$(FIRMWARE_TARGETS),$(COLOR_FILTERS:%=$(target)+%+rgb565) $(target)+smaa+rgb565be)
AMALGAMATED_BUILDS := $(addsuffix +all+all+amalgamated,cortex-m4 rv32imc)
COSTED_BUILDS += $(addsuffix +rgb565+amalgamated,$(addprefix cortex-m4+,$(COLOR_FILTERS)) rv32imc+smaa rv32imc+lutaa)

# With those, every filter and every format is in a build that leaves out its kin.
PARTIAL_BUILDS := $(addprefix cortex-m4+,deaa,smaa-s2x,taa+all gbaa,smaa-t2x,sraa+all directional,smaa-4x+all \
    sraa+rgb565 all+rgb888 all+bgra,gray8 all+rgba,bgra-premultiplied all+rgba-premultiplied \
    all+rgb565be all+bgr888,rgbx smaa,dlaa+bgrx)

TARGET_TESTS = $(addprefix board-,$(WHOLE_BUILDS) $(PARTIAL_BUILDS) $(AMALGAMATED_BUILDS)) $(WHOLE_BUILDS:%=freestanding-%) $(COSTED_BUILDS:%=cost-%) \
    freestanding-cortex-m33+all+all+amalgamated hashes-aarch64 neon hashes-s390x

.PHONY: test-targets
test-targets: ## the hashes on emulated Arm, RISC-V and big-endian processors; flash, RAM and instructions a pixel
	$(call need,build aarch64 big-endian arm riscv boards)
	@$(MAKE) $(PARALLEL) $(TARGET_TESTS:%=$(LOGS)/%.log)
	@printf '%-20s %-22s %9s\n' picture/target filter instr/px
	@cat $(COSTED_BUILDS:%=$(BUILD)/firmware/%/textured.txt)
	@printf '%-14s %-28s %9s %9s %9s %9s\n' target filter flash workspace stack instr/px
	@testbench/tally.sh $(TARGET_TESTS:%=$(LOGS)/%.log)
