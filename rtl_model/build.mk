# The SystemVerilog sources, packages first.

RTL_PACKAGES := $(TABLES_SV) $(wildcard rtl_model/*_pkg.sv rtl_model/*/*_pkg.sv)
RTL := $(RTL_PACKAGES) $(filter-out %_pkg.sv,$(wildcard $(addsuffix /*.sv,$(addprefix rtl_model/,stream morph top))))
