# `make` builds the library and build/unjag. `make help` lists the other targets.

include tools/paths.mk

BUILD ?= build
# What is made here to be run here. A cross build shares it with the native one.
HOST_BUILD ?= $(BUILD)
HOST_CC ?= cc

CFLAGS ?= -O2 -g
# A newer compiler may warn of more, so plain `make` goes on; `make lint` does not.
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wvla $(WERROR)
PROJECT_CFLAGS = -std=c11 -I. $(WARNINGS)
POSIX := -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64
FIXMATH_LIBS ?= -llibfixmath
# Debian's Python, which is the one that sees its python3-* packages.
SYSTEM_PYTHON ?= /usr/bin/python3

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:

# V=1 shows each command in full.
Q := $(if $(V),,@)
say = $(if $(V),,@printf '  %-5s %s\n' $(1) $@)

# $(call need,GROUPS) installs the missing packages of those groups, or says what to install.
need = @tools/packages.sh install $(1)

# $(call require_one_of,NAME,VALUE,CHOICES)
require_one_of = $(if $(and $(filter 1,$(words $(2))),$(filter $(3),$(2))),,$(error $(1) must be one of: $(3)))

# Targets that install first then build in a second make, on every processor unless told otherwise.
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))

include description/lists.mk

# FILTER=smaa OPTIONS='--preset low' is the variant smaa+preset.low.
FILTER ?= smaa
space := $() $()
VARIANT = $(subst .--,+,$(subst =,.,$(subst $(space),.,$(strip $(FILTER) $(OPTIONS)))))
filter_of = $(firstword $(subst +, ,$(1)))
options_of = $(subst +, ,$(1))
is_one_of = $(filter $(1),$(call filter_of,$(2)))
is_temporal = $(call is_one_of,$(TEMPORAL_FILTERS),$(1))
morph_reads_planes = $(strip $(filter-out predication.off,$(filter predication.%,$(call options_of,$(1)))) \
    $(foreach source,depth normal id,$(findstring $(source),$(filter edges.%,$(call options_of,$(1))))))
reads_planes = $(call is_one_of,$(PLANE_FILTERS),$(1))$(call morph_reads_planes,$(1))
core_of = unjag_$(if $(call is_temporal,$(1)),temporal_,$(if $(call reads_planes,$(1)),plane_))core

# Each has a folder in c_stream and in rtl_model.
FAMILIES := $(sort $(foreach name,$(ALL_FILTERS),$(FOLDERS_$(name))))
COLOR_FILTERS := $(filter-out bypass $(PLANE_FILTERS) $(TEMPORAL_FILTERS),$(ALL_FILTERS))

.PHONY: all clean help
all: $(BUILD)/libunjag.a $(BUILD)/unjag ## the library and the program; installs nothing

include description/build.mk c_stream/build.mk firmware/build.mk hls/build.mk rtl_model/build.mk hls/shell/build.mk
include $(wildcard examples/*/build.mk integrations/*/build.mk)
include packaging/build.mk packaging/amalgamation.mk vectors/build.mk testbench/build.mk tools/lint.mk

clean: ## remove everything built
	rm -rf $(BUILD)

help: ## this list
	@sed -n 's/^\([a-z0-9-]*\):.*## \(.*\)/  make \1\t\2/p' $(filter %Makefile %.mk,$(MAKEFILE_LIST)) | expand -t 22

define compile
$(call say,CC)
@mkdir -p $(@D)
$(Q)$(CC) $(PROJECT_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(1) -MMD -MP -c $< -o $@
endef

# Runs a generator, which takes the kind of file to write.
define generate
$(call say,GEN)
@mkdir -p $(@D)
$(Q)$< $(subst .,,$(suffix $@)) >$@
endef

define archive
$(call say,AR)
$(Q)rm -f $@ && $(AR) qcs $@ $^
endef

define link
$(call say,LINK)
@mkdir -p $(@D)
$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(1) -o $@
endef

$(BUILD)/obj/%.o: %.c
	$(call compile,$(POSIX))

-include $(shell find $(BUILD)/obj $(BUILD)/lib -name '*.d' 2>/dev/null)
