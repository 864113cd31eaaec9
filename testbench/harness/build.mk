# Verilated models, and the programs that drive them. support/variant.h explains variants' names.

VERILATOR ?= verilator
VERILATOR_ROOT_DIR = $(shell $(VERILATOR) --getenv VERILATOR_ROOT)
VERILATOR_INCLUDES = -isystem $(VERILATOR_ROOT_DIR)/include -isystem $(VERILATOR_ROOT_DIR)/include/vltstd
VERILATOR_FLAGS := -Wall --assert --x-assign unique --x-initial unique --unroll-count 4096 --timescale 1ps/1ps
MODEL_OPTIMIZE := -O1
MODEL_CXXFLAGS = -std=c++17 $(MODEL_OPTIMIZE) $(VERILATOR_INCLUDES)

harness_objects = $(patsubst %,$(BUILD)/obj/testbench/harness/%.o,$(1))
WORDS := $(call harness_objects,words beats samples convert load)

$(BUILD)/tools/parameters: $(call harness_objects,parameters) $(WORDS) $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS))

$(BUILD)/variants/%.parameters: $(BUILD)/tools/parameters
	@mkdir -p $(@D)
	$(Q)$< $(*F) $(*D) >$@.new && { cmp -s $@.new $@ || cp $@.new $@; }

$(BUILD)/verilated/%.o:
	$(call say,CXX)
	@mkdir -p $(@D)
	$(Q)$(CXX) $(MODEL_CXXFLAGS) -c $(VERILATOR_ROOT_DIR)/include/$*.cpp -o $@

# Verilator's header takes as long to compile as a small model does.
PRECOMPILED := $(BUILD)/verilated/precompiled.h.gch
use_precompiled = $(addprefix -include ,$(abspath $(basename $(filter %.gch,$^))))

$(PRECOMPILED):
	$(call say,CXX)
	@mkdir -p $(@D)
	$(Q)echo '#include <verilated.h>' >$(basename $@) && $(CXX) $(MODEL_CXXFLAGS) -x c++-header $(basename $@) -o $@

VERILATED := $(addprefix $(BUILD)/verilated/,verilated.o verilated_threads.o)

# $(call verilate,TOP,FLAGS) makes the object $@ from the SystemVerilog among the prerequisites.
# The code that runs once, at the start, is not worth optimizing.
define verilate
$(call say,VERIL)
@rm -rf $(@D) && mkdir -p $(@D)
$(Q)$(VERILATOR) --cc $(VERILATOR_FLAGS) --prefix Vtop --top-module $(1) --Mdir $(@D) $(2) $(filter %.sv %.v %.vlt,$^)
$(Q)cd $(@D) && { printf '#include "%s"\n' $$(ls Vtop*.cpp | grep -v Slow); echo '#pragma GCC optimize 0'; \
    printf '#include "%s"\n' Vtop*Slow.cpp; } | $(CXX) $(MODEL_CXXFLAGS) $(use_precompiled) -w -I. -x c++ -c - -o $(@F)
endef

# $(call compile_glue,FLAGS) compiles $< against the model in the same folder as $@.
define compile_glue
$(call say,CXX)
$(Q)$(CXX) $(MODEL_CXXFLAGS) $(use_precompiled) $(WARNINGS) -I. -isystem $(@D) $(1) -c $< -o $@
endef

GLUE_HEADERS := $(wildcard testbench/harness/*.h) hls/unjag_hls.h
model_names = -DVARIANT='"$(1)"' -DHLS_TOP=$(call hls_top,$(1)) $(if $(call reads_planes,$(1))$(call is_temporal,$(1)),-DREADS_PLANES) \
    $(if $(call is_temporal,$(1)),-DTEMPORAL)

# $(call model,FOLDER,TOP,GLUE,VERILATOR FLAGS,GLUE FLAGS,RUNTIME,SOURCES): a way to build a top
# for any variant. It defines FOLDER_MODEL as what a program needs in order to drive it.
define model
$(BUILD)/variants/%/$(1)/top.o: $(or $(7),$(RTL) $(BUILD)/variants/%/rtl.parameters) $(PRECOMPILED)
	$$(call verilate,$(2),$(4) $$$$(cat /dev/null $$(filter %.parameters,$$^)))

$(BUILD)/variants/%/$(1)/glue.o: testbench/harness/$(3).cpp $(BUILD)/variants/%/$(1)/top.o $(GLUE_HEADERS) $(PRECOMPILED)
	$$(call compile_glue,$(5) $$(call model_names,$$*))

$(1)_MODEL = $(addprefix $(BUILD)/variants/%/$(1)/,glue.o top.o) $(VERILATED) $(6:%=$(BUILD)/verilated/%.o) \
    $(WORDS) $(TESTBENCH_LIBRARIES)
endef

# $(call program,FOLDER,NAME,OBJECTS)
define program
$(BUILD)/variants/%/$(1)/$(2): $(3) $$($(1)_MODEL)
	$$(call link,$$(if $$(filter $(CHECK_RUNNER),$$^),$$(CHECK_LIBS)) $(TESTBENCH_LIBS) -lstdc++)
endef

DRIVER := $(call harness_objects,driver hls_run) $(BUILD)/variants/%/hls.o
VERIFY := $(call harness_objects,verify montage report) $(DRIVER)
CORE_TEST := $(call harness_objects,core_test scoreboard frames_test faults_test history_test) $(CHECK_RUNNER) $(DRIVER)
PARALLEL_TEST := $(call harness_objects,parallel_test video_mode) $(CHECK_RUNNER)
IP_TEST := $(call harness_objects,ip_test ip_system) $(DRIVER_SOURCE:%.c=$(BUILD)/obj/%.o) $(CHECK_RUNNER)

RESET_WIDTH := 24
RESET_HEIGHT := 18

# $(call ip_model,FOLDER,SAME CLOCK)
ip_macros = -DSAME_CLOCK=$(1) -DRESET_WIDTH=$(RESET_WIDTH) -DRESET_HEIGHT=$(RESET_HEIGHT)
ip_model = $(call model,$(1),unjag_ip,ip,-GSameClock=$(2) -GResetWidth=$(RESET_WIDTH) -GResetHeight=$(RESET_HEIGHT),$(call ip_macros,$(2)))

$(eval $(call model,core,$$(call core_of,$$*),model))
$(eval $(call program,core,verify,$(VERIFY)))
$(eval $(call program,core,test,$(CORE_TEST)))
$(eval $(call program,core,latency,$(call harness_objects,latency) $(DRIVER)))
$(eval $(call model,traced,$$(call core_of,$$*),model,--trace,-DVM_TRACE=1,verilated_vcd_c))
$(eval $(call program,traced,verify,$(VERIFY)))
$(eval $(call model,parallel,unjag_parallel,parallel))
$(eval $(call program,parallel,test,$(PARALLEL_TEST)))
$(eval $(call model,display,unjag_display,parallel,,-DDE_ONLY=0))
$(eval $(call program,display,test,$(PARALLEL_TEST)))
$(eval $(call model,de_only,unjag_display,parallel,-GDeOnly=1,-DDE_ONLY=1))
$(eval $(call program,de_only,test,$(PARALLEL_TEST)))
$(eval $(call ip_model,ip,0))
$(eval $(call program,ip,test,$(IP_TEST)))
$(eval $(call ip_model,same_clock,1))
$(eval $(call program,same_clock,test,$(IP_TEST)))

$(BUILD)/tools/vectors: $(call harness_objects,vectors) $(WORDS) $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS))

.PHONY: verify vectors demo

# An HLS top takes the rectangle in its mask, so to verify one needs a masked variant too.
masked_if = $(VARIANT)$(if $(1),+masked.on)
VERIFIER = $(BUILD)/variants/$(call masked_if,$(MASK)$(KEEP))+max-width.65535/$(if $(WAVE),traced,core)/verify

# tools/paths.mk puts the paths in the environment.
require_paths = @[ -n "$$IMAGE" ] || { echo 'Name a picture: make $@ FILTER=smaa IMAGE=frame.png OUT=folder' >&2; exit 2; }
in_out_folder = @OUT=$${OUT:-$(BUILD)/$@} && mkdir -p -- "$$OUT" &&

verify: ## FILTER=f IMAGE=p OUT=d [OPTIONS='--preset low'] [KEEP= MASK= DEPTH= ... PREVIOUS= WAVE=w.vcd]: a picture through all four forms
	$(require_paths)
	$(call need,build simulate)
	@$(MAKE) $(PARALLEL) -s $(VERIFIER)
	$(in_out_folder) $(VERIFIER) "$$IMAGE" "$$OUT" $${WAVE:+"$$WAVE"}

vectors: ## FILTER=f IMAGE=p OUT=d [OPTIONS= KEEP= MASK= DEPTH= ...]: stimulus, expected output and planes as $readmemh files
	$(require_paths)
	$(call need,build)
	@$(MAKE) $(PARALLEL) -s all $(BUILD)/tools/vectors $(BUILD)/tools/parameters
	$(in_out_folder) $(BUILD)/tools/vectors $(call masked_if,$(MASK)) "$$IMAGE" "$$OUT" && \
	    $(BUILD)/tools/parameters rtl $(call masked_if,$(MASK)) >"$$OUT/parameters.f" && \
	    printf '%s\n' $(abspath $(RTL) rtl_model/bench/unjag_$(if $(call is_temporal,$(VARIANT)),temporal_)bench.sv) >"$$OUT/sources.f" && \
	    printf 'Wrote the vectors to %s\n' "$$OUT"

demo: ## filter a bundled frame in C and in simulated RTL, and draw it before and after
	$(call need,build simulate)
	@$(MAKE) $(PARALLEL) -s all
	@$(MAKE) verify FILTER=smaa IMAGE=vectors/frames/town.png OUT=$(BUILD)/demo
