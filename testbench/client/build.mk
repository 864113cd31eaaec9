# Clients that are not ours: cocotb with cocotbext-axi, and FuseSoC.

CLIENT_TOOLS := $(BUILD)/python/client
cocotb_config = $$($(abspath $(CLIENT_TOOLS))/bin/cocotb-config $(1))

# Only the top's ports are made public, which keeps the model small and quick.
# $(call cocotb_model,VERILATOR FLAGS,C++ FLAGS)
define cocotb_model
$(call verilate,unjag_axi,--vpi $(1))
$(Q)$(CXX) $(MODEL_CXXFLAGS) -w -I$(@D) $(2) $(call cocotb_config,--share)/lib/verilator/verilator.cpp $@ $(filter %.o,$^) \
    -L$(call cocotb_config,--lib-dir) -Wl,-rpath,$(call cocotb_config,--lib-dir) -lcocotbvpi_verilator -pthread -o $(@D)/simulate
endef

COCOTB_NEEDS := testbench/client/ports.vlt $(RTL) $(VERILATED) $(BUILD)/verilated/verilated_vpi.o \
    $(BUILD)/verilated/verilated_dpi.o $(CLIENT_TOOLS)/installed

$(BUILD)/cocotb/plain/top.o: $(COCOTB_NEEDS)
	$(call cocotb_model)

$(BUILD)/cocotb/lanes/top.o: $(COCOTB_NEEDS)
	$(call cocotb_model,-GFilter=20 -GMaxWidth=32 -GPixelsPerClock=2 -GBits=10)

# $(call run_cocotb,FOLDER,MODULE) closes with a count, as the other test programs do.
run_cocotb = (cd $(1) && rm -f results.xml && VIRTUAL_ENV=$(abspath $(CLIENT_TOOLS)) PATH=$(abspath $(CLIENT_TOOLS))/bin:$$PATH \
    LIBPYTHON_LOC=$(call cocotb_config,--libpython) $(call with_package,testbench/client) \
    MODULE=$(or $(2),client_test) TOPLEVEL=unjag_axi TOPLEVEL_LANG=verilog RANDOM_SEED=1 \
    REGISTERS_H=$(abspath $(REGISTERS_H)) ./simulate >cocotb.log 2>&1; \
    grep -q ' FAIL=0 ' cocotb.log || { grep -v ' INFO ' cocotb.log | tail -n 60; }; \
    sed -n 's/.* PASS=\([0-9]*\) FAIL=\([0-9]*\).*/\1 passed, \2 failed/p' cocotb.log; grep -q ' FAIL=0 ' cocotb.log)

$(LOGS)/cocotb.log: $(BUILD)/cocotb/plain/top.o $(PYTHON_PACKAGE)/unjag/libunjag.so $(REGISTERS_H) FORCE
	$(call run_test,$(call run_cocotb,$(<D)))

$(LOGS)/cocotb-lanes.log: $(BUILD)/cocotb/lanes/top.o $(PYTHON_PACKAGE)/unjag/libunjag.so $(REGISTERS_H) FORCE
	$(call run_test,$(call run_cocotb,$(<D),lanes_test))

$(LOGS)/outside.log: $(CLIENT_TOOLS)/installed all $(BUILD)/tools/vectors $(BUILD)/tools/parameters FORCE
	$(call run_test,MAKEFLAGS= testbench/client/outside.sh $(CLIENT_TOOLS)/bin/fusesoc)
