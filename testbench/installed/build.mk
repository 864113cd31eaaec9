# An installation, tried as its users would try it.

$(LOGS)/installed.log: package $(FREI0R) FORCE
	$(call run_test,MAKEFLAGS= testbench/installed/staged.sh BUILD=$(BUILD))

.PHONY: distcheck
distcheck: dist ## install from the archive and from a clone, delete each source, and use what is left
	$(call need,build simulate frei0r users)
	$(Q)MAKEFLAGS= testbench/installed/distcheck.sh $(ARCHIVE)
