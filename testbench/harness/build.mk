# Verilated models, and the programs that drive them. support/variant.h explains variants' names.

VERILATOR ?= verilator
VERILATOR_ROOT_DIR = $(shell $(VERILATOR) --getenv VERILATOR_ROOT)
VERILATOR_INCLUDES = -isystem $(VERILATOR_ROOT_DIR)/include -isystem $(VERILATOR_ROOT_DIR)/include/vltstd
VERILATOR_FLAGS := -Wall --x-assign unique --x-initial unique --unroll-count 4096 --timescale 1ps/1ps
MODEL_CXXFLAGS = -std=c++17 -O1 $(VERILATOR_INCLUDES)

$(BUILD)/tools/parameters: $(BUILD)/obj/testbench/harness/parameters.o $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS))

$(BUILD)/variants/%.parameters: $(BUILD)/tools/parameters
	@mkdir -p $(@D)
	$(Q)$< $(*F) $(*D) >$@.new && { cmp -s $@.new $@ || cp $@.new $@; }

$(BUILD)/verilated/%.o:
	$(call say,CXX)
	@mkdir -p $(@D)
	$(Q)$(CXX) $(MODEL_CXXFLAGS) -c $(VERILATOR_ROOT_DIR)/include/$*.cpp -o $@

VERILATED := $(addprefix $(BUILD)/verilated/,verilated.o verilated_threads.o)

# $(call verilate,TOP,FLAGS) makes the object $@ from the SystemVerilog among the prerequisites.
define verilate
$(call say,VERIL)
@rm -rf $(@D) && mkdir -p $(@D)
$(Q)$(VERILATOR) --cc $(VERILATOR_FLAGS) --prefix Vtop --top-module $(1) --Mdir $(@D) $(2) $(filter %.sv %.v %.vlt,$^)
$(Q)cd $(@D) && printf '#include "%s"\n' Vtop*.cpp | $(CXX) $(MODEL_CXXFLAGS) -w -I. -x c++ -c - -o $(@F)
endef

# $(call compile_glue,FLAGS) compiles $< against the model in the same folder as $@.
define compile_glue
$(call say,CXX)
$(Q)$(CXX) $(MODEL_CXXFLAGS) $(WARNINGS) -I. -isystem $(@D) $(1) -c $< -o $@
endef

GLUE_HEADERS := $(wildcard testbench/harness/*.h) hls/unjag_hls.h
model_names = -DVARIANT='"$(1)"' -DHLS_TOP=unjag_hls_$(call hls_name,$(1))
harness_objects = $(patsubst %,$(BUILD)/obj/testbench/harness/%.o,$(1))

# $(call core_model,FOLDER,VERILATOR FLAGS,GLUE FLAGS,RUNTIME): a way to build each variant's core.
define core_model
$(BUILD)/variants/%/$(1)/top.o: $(RTL) $(BUILD)/variants/%/rtl.parameters
	$$(call verilate,unjag_core,$(2) $$$$(cat $$(@D)/../rtl.parameters))

$(BUILD)/variants/%/$(1)/model.o: testbench/harness/model.cpp $(BUILD)/variants/%/$(1)/top.o $(GLUE_HEADERS)
	$$(call compile_glue,$(3) $$(call model_names,$$*))

$(1)_MODEL = $(addprefix $(BUILD)/variants/%/,$(1)/model.o $(1)/top.o hls.o) $(VERILATED) $(4:%=$(BUILD)/verilated/%.o) \
    $(call harness_objects,driver words) $(TESTBENCH_LIBRARIES)

$(BUILD)/variants/%/$(1)/verify: $(call harness_objects,verify montage) $$($(1)_MODEL)
	$$(call link,$(TESTBENCH_LIBS) -lstdc++)

$(BUILD)/variants/%/$(1)/test: $(call harness_objects,core_test) $(CHECK_RUNNER) $$($(1)_MODEL)
	$$(call link,$$(CHECK_LIBS) $(TESTBENCH_LIBS) -lstdc++)
endef
$(eval $(call core_model,core))
$(eval $(call core_model,traced,--trace,-DVM_TRACE=1,verilated_vcd_c))

.PHONY: verify demo
OUT ?= $(BUILD)/verify
VERIFIER = $(BUILD)/variants/$(VARIANT)+max-width.65535/$(if $(WAVE),traced,core)/verify

# The paths reach the shell through its environment, so that any name is safe.
export IMAGE OUT WAVE
verify: ## FILTER=f IMAGE=p OUT=d [OPTIONS='--preset low'] [WAVE=w.vcd]: a picture through all four forms
	@[ -n "$$IMAGE" ] || { echo 'Name a picture: make verify FILTER=smaa IMAGE=frame.png OUT=folder' >&2; exit 2; }
	$(call need,build simulate)
	@$(MAKE) $(PARALLEL) -s $(VERIFIER)
	@mkdir -p "$$OUT" && $(VERIFIER) "$$IMAGE" "$$OUT" $${WAVE:+"$$WAVE"}

demo: ## filter a bundled frame in C and in simulated RTL, and draw it before and after
	$(call need,build simulate)
	@$(MAKE) $(PARALLEL) -s all
	@$(MAKE) verify FILTER=smaa IMAGE=vectors/frames/town.png OUT=$(BUILD)/demo
