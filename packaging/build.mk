# `make install`, `make uninstall` and `make dist`.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
FREI0R_DIR ?= $(PREFIX)/lib/frei0r-1
OBJCOPY ?= $(shell $(CC) -print-prog-name=objcopy)

VERSION := $(shell sed -n 's/.*define UNJAG_VERSION *"\(.*\)"/\1/p' c_stream/unjag.h)
PACKAGE := $(BUILD)/package

# No release breaks a program that was built against an earlier one, so this stays.
SONAME := libunjag.so.0

$(PACKAGE)/libunjag.so: $(LIBRARY_OBJECTS) packaging/exports.map
	$(call link,-shared -Xlinker -soname=$(SONAME) -Xlinker --version-script=packaging/exports.map)

# One object, so that the names which the library's files share can be made local.
$(PACKAGE)/unjag.o: $(LIBRARY_OBJECTS)
	$(call say,LINK)
	@mkdir -p $(@D)
	$(Q)$(CC) $(CFLAGS) -r -nostdlib $^ -o $@ && $(OBJCOPY) --wildcard --keep-global-symbol='unjag_*' $@

$(PACKAGE)/libunjag.a: $(PACKAGE)/unjag.o
	$(archive)

$(BUILD)/tools/generate-manual: packaging/manual.c c_stream/program/option_table.c c_stream/pictures/report.c description/tables.c $(PORTABLE_SOURCES) $(COMMITTED_TABLES) \
    $(DESCRIPTION) $(wildcard c_stream/*/*.h)
	$(call say,CC)
	@mkdir -p $(@D)
	$(Q)$(HOST_CC) $(PROJECT_CFLAGS) $(POSIX) $(filter %.c,$^) -o $@

$(PACKAGE)/unjag.1: $(BUILD)/tools/generate-manual packaging/unjag.1.in
	$(call say,GEN)
	@mkdir -p $(@D)
	$(Q)$< <packaging/unjag.1.in >$@

# These keep their places in the checkout, by which unjag.core and the #includes find them.
HARDWARE_SOURCES = LICENSE unjag.core c_stream/unjag.h description/sets.h description/terms.h $(wildcard description/*.def c_stream/kernels/*.h hls/*.[ch] hls/*.sv hls/*.tcl) \
    $(filter rtl_model/%,$(RTL)) $(wildcard rtl_model/bench/*.sv rtl_model/synth/ecp5/*.sv rtl_model/driver/*.[ch] integrations/litex/*.py)
GENERATED_SOURCES := $(TABLES_C) $(TABLES_SV) $(REGISTERS_H) $(REGISTERS_SV)

.PHONY: package install uninstall dist
package: all $(addprefix $(PACKAGE)/,libunjag.a libunjag.so unjag.1)

# The folders reach the script through its environment, so that any name is safe.
$(foreach name,$(INSTALL_PATHS),$(eval install uninstall: export $(name) := $$($(name))))
INSTALLER = VERSION=$(VERSION) SONAME=$(SONAME) BUILD=$(BUILD) packaging/install.sh

install: ## [PREFIX=/usr/local DESTDIR=]: the program, the libraries, the plug-in, and the hardware's sources
	@$(MAKE) $(PARALLEL) package $(if $(has_frei0r),$(FREI0R))
	$(Q)$(INSTALLER) install $(HARDWARE_SOURCES) $(GENERATED_SOURCES)

uninstall: ## [PREFIX= DESTDIR=]: remove them
	$(Q)$(INSTALLER) uninstall $(HARDWARE_SOURCES) $(GENERATED_SOURCES)

ARCHIVE := $(BUILD)/unjag-$(VERSION).tar.gz

dist: ## build/unjag-VERSION.tar.gz, of the last commit
	@[ -e .git ] || { echo 'An archive is made from a git checkout, and this is none.' >&2; exit 1; }
	@git diff --quiet HEAD || echo 'Warning: changes that are not committed are left out.' >&2
	@mkdir -p $(BUILD)
	$(Q)git archive --prefix=unjag-$(VERSION)/ --output=$(ARCHIVE) HEAD
	@echo 'Wrote $(ARCHIVE).'
