# The test of the float reference against three.js's SMAA shader.

$(BUILD)/tools/float-smaa: $(BUILD)/obj/testbench/peer/float_smaa.o $(TESTBENCH_LIBRARIES)
	$(call link,$(TESTBENCH_LIBS))

$(LOGS)/peer.log: $(BUILD)/tools/float-smaa FORCE
	$(call run_test,$(SYSTEM_PYTHON) -B testbench/peer/peer_test.py $<)
