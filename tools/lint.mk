# `make lint` and `make format`, and the Python environments that hold pinned tools.

$(BUILD)/python/%/installed: tools/requirements/%.txt
	$(call say,PIP)
	$(Q)$(SYSTEM_PYTHON) -m venv --clear $(@D) && $(@D)/bin/pip install --quiet --disable-pip-version-check -r $< && touch $@

sources = $(shell find c_stream description examples firmware hls integrations packaging rtl_model testbench tools vectors -name '$(1)')
C_SOURCES = $(filter-out $(COMMITTED_TABLES),$(call sources,*.c))
FORMATTED = $(C_SOURCES) $(call sources,*.h) $(call sources,*.cpp)
LINTERS := $(BUILD)/python/lint

.PHONY: lint format lint-benches lint-layout lint-compiler lint-scripts lint-yosys
lint: ## every linter, with warnings as errors
	$(call need,build simulate test render python lint frei0r)
	@$(MAKE) $(PARALLEL) -s lint-layout lint-scripts lint-yosys lint-benches $(LINTED_RTL:%=lint-rtl/%) $(SHELL_FILTERS:%=lint-shell/%) lint-compiler \
	    $(addprefix lint-tidy/,$(filter-out %_vector.c,$(C_SOURCES))) $(VECTOR_SOURCES:%=lint-tidy-vector/%) $(GLUE:%=lint-glue/%)
	@echo 'Lint is clean.'

format: $(LINTERS)/installed ## lay out the C, C++ and Python as lint wants them
	clang-format -i $(FORMATTED)
	$(LINTERS)/bin/ruff format --quiet

lint-layout:
	clang-format --dry-run -Werror $(FORMATTED)

lint-scripts: $(LINTERS)/installed
	shellcheck -x .ci/run $(call sources,*.sh)
	$(LINTERS)/bin/ruff check --quiet && $(LINTERS)/bin/ruff format --check --quiet
	$(LINTERS)/bin/mypy --no-error-summary $(filter-out %_test.py,$(call sources,*.py))

# Every C file, in a build of its own.
lint-compiler:
	$(MAKE) BUILD=$(BUILD)/strict HOST_BUILD=$(HOST_BUILD) WERROR=-Werror CFLAGS=-O1 VECTOR_OPTIMIZE= $(BUILD)/strict/libunjag.a \
	    $(patsubst %.c,$(BUILD)/strict/obj/%.o,$(filter-out $(LIBRARY_SOURCES),$(C_SOURCES)))

TIDY = out=$$(clang-tidy --quiet $< -- $(1) 2>&1) || { echo "$$out"; exit 1; }

lint-tidy/%: %
	$(call TIDY,$(PROJECT_CFLAGS) -Ic_stream $(POSIX) $(FREETYPE_FLAGS) $(filter -D%,$(LIBRARY_FLAGS)))

lint-tidy-vector/%: %
	$(foreach path,$(VECTOR_PATHS),$(call TIDY,$(PROJECT_CFLAGS) $(call vector_flags,$(path)));)

# Each file of glue is checked against the model that it is written for.
GLUE := testbench/harness/model.cpp testbench/harness/parallel.cpp testbench/harness/ip.cpp
GLUE_MODEL_testbench/harness/ip.cpp := $(BUILD)/variants/bypass+max-width.100/ip
GLUE_MODEL_testbench/harness/parallel.cpp := $(BUILD)/variants/bypass+max-width.100/parallel
GLUE_MODEL_testbench/harness/model.cpp := $(BUILD)/variants/bypass+max-width.100/core

lint-glue/%: % $$(GLUE_MODEL_$$*)/top.o
	$(CXX) $(glue_lint_flags) -Werror -fsyntax-only $<
	$(call TIDY,$(glue_lint_flags))
glue_lint_flags = $(MODEL_CXXFLAGS) $(WARNINGS) -I. -isystem $(GLUE_MODEL_$*) $(call model_names,bypass) $(call ip_macros,0)

# `make test` builds the cores under -Wall for every other choice of parameters.
LINTED_RTL := smaa+max-width.65535 bypass+max-width.16 mlaa-biri mlaa-edge fxaa fxaa-console dlaa lutaa lutaa-3x3 \
    lutaa-ui+pixels-per-clock.4+component-bits.10+color-space.ycbcr422
RTL_TOPS := unjag_axi unjag_parallel unjag_ip

lint-rtl/%: $(RTL) $(BUILD)/variants/%/rtl.parameters
	$(foreach top,$(RTL_TOPS),$(VERILATOR) --lint-only $(VERILATOR_FLAGS) --top-module $(top) $$(cat $(lastword $^)) $(RTL) &&) true

lint-shell/%: $$(call shell_rtl,$$*,$(SHELLS)/$$*/stand-in/unjag_kernels.sv) $(BUILD)/variants/%/rtl.parameters
	$(VERILATOR) --lint-only $(VERILATOR_FLAGS) --top-module unjag_core $$(cat $(lastword $^)) $(filter %.sv,$^)

# The SystemVerilog that is not part of a core. The proofs and bambu_core are read by their own tools.
lint-benches: $(RTL)
	$(foreach top,unjag_bench unjag_temporal_bench,$(VERILATOR) --lint-only $(VERILATOR_FLAGS) --timing --top-module $(top) $(RTL) rtl_model/bench/$(top).sv &&) true
	$(VERILATOR) --lint-only $(VERILATOR_FLAGS) hls/unjag_hls_video.sv rtl_model/stream/unjag_skid.sv
	$(VERILATOR) --lint-only $(VERILATOR_FLAGS) --top-module unjag_core $(ECP5_RTL) $(ECP5_CELLS)
	$(VERILATOR) --lint-only $(VERILATOR_FLAGS) --top-module unjag_core $(call vendor_rtl,asic) $(MODELS_asic)
	$(foreach bench,stream_bench:-DPARAMETERS= stream_bench:-DPARAMETERS=:-DPLANE:-DTEMPORAL:-GMotionBits=32 parallel_bench:-DPARAMETERS=:-DDISPLAY ip_bench:-DPARAMETERS=,\
	    $(VERILATOR) --lint-only $(VERILATOR_FLAGS) --timing --top-module $(subst :, ,$(bench)) $(RTL) $(wildcard testbench/export/*.v) &&) true
	$(VERILATOR) --lint-only $(VERILATOR_FLAGS) --timing --top-module power_bench $(ECP5_RTL) $(ECP5_CELLS) $(POWER_BENCH)
	$(foreach board,$(BOARDS),$(VERILATOR) --lint-only $(VERILATOR_FLAGS) --timing --top-module board_bench $(call board_bench_rtl,$(board)) &&) true

# Yosys's own reader takes less of the language than any other tool here.
yosys_checks = yosys -q -e . -p 'read_verilog -sv -defer $(RTL)' -p "hierarchy -check -top $(1); proc; check -assert"
yosys_parameters = $$(sed 's/-G/-chparam /g; s/=/ /g' $(filter %.parameters,$^))

lint-yosys: $(RTL) $(addprefix lint-yosys/,$(ALL_FILTERS) $(QUICK_FORMAT_VARIANTS))
	$(foreach top,$(RTL_TOPS),$(call yosys_checks,$(top) -chparam Filter 0) &&) true
	$(call yosys_checks,unjag_plane_edges -chparam Edges 228 -chparam Predication 3)
	$(call yosys_checks,unjag_shares -chparam Fitted 1)

lint-yosys/%: $(RTL) $(BUILD)/variants/%/rtl.parameters
	$(call yosys_checks,$(call core_of,$*) $(yosys_parameters))
