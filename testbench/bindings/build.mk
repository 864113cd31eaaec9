# The Python package, and the DPI-C scoreboard.

with_package = PYTHONPATH=$(abspath $(PYTHON_PACKAGE))$(if $(1),:$(abspath $(1))) PYTHONDONTWRITEBYTECODE=1

$(LOGS)/python.log: $(CLIENT_TOOLS)/installed $(PYTHON_PACKAGE)/unjag/libunjag.so $(BUILD)/unjag FORCE
	$(call run_test,$(call with_package) UNJAG=$(BUILD)/unjag $(CLIENT_TOOLS)/bin/python testbench/bindings/python_test.py)

SCOREBOARD_BENCH := $(RTL) $(DPI)/unjag_dpi.sv $(addprefix testbench/bindings/,formats_bench.sv scoreboard_bench.sv)
$(BUILD)/tests/scoreboard/top.o: private MODEL_CXXFLAGS += -fcoroutines

$(BUILD)/tests/scoreboard/top.o: $(SCOREBOARD_BENCH)
	$(call verilate,scoreboard_bench,--timing --main)

$(BUILD)/tests/scoreboard/bench: $(BUILD)/tests/scoreboard/top.o $(VERILATED) $(addprefix $(BUILD)/verilated/verilated_,timing.o dpi.o) $(DPI)/libunjag_dpi.a
	$(call link,-lstdc++ -lm)

$(LOGS)/scoreboard.log: $(BUILD)/tests/scoreboard/bench FORCE
	$(call run_test,testbench/bindings/scoreboard.sh $<)
