# A path that is given to make, on its command line or in the environment, stays text. Make would
# otherwise expand it: cost$5.png would be cost.png, and $(shell ...) would run. This file comes
# first, before anything can expand one. Recipes take these paths from the environment, as "$$OUT".

# harness/load.c reads the planes: DEPTH, DEPTH1, PREVIOUS_DEPTH and so on.
PLANE_PATHS := $(foreach plane,DISTANCES OFFSETS DEPTH NORMAL ID PREDICATE SAMPLE VELOCITY MASK,$(plane) $(addprefix $(plane),1 2 3 4 5 6 7))
FILE_PATHS := IMAGE OUT WAVE IVERILOG KEEP PREVIOUS $(PLANE_PATHS) $(addprefix PREVIOUS_,$(PLANE_PATHS))

# In these two lists $(NAME) and ${NAME} stand for a variable that is set: LIBDIR='$(PREFIX)/lib64'.
INSTALL_PATHS := DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR FREI0R_DIR
TARGET_PATHS := BUILD HOST_BUILD BENCH_FRAMES

# $(call given,NAMES): those that the caller set.
given = $(foreach name,$(1),$(if $(filter command environment,$(origin $(name))),$(name)))

# $(call with_variables,TEXT) fills in those references, and expands nothing else.
with_variables = $(if $(findstring $$,$(1)),$(call fill_in,$(1),$(call variables_in,$(1))),$(1))
variables_in = $(strip $(foreach name,$(.VARIABLES),$(if $(call refers_to,$(1),$(name)),$(name))))
refers_to = $(findstring $$($(2)),$(1))$(findstring $${$(2)},$(1))
fill_in = $(if $(2),$(call fill_in,$(call fill_in_one,$(1),$(firstword $(2))),$(wordlist 2,$(words $(2)),$(2))),$(1))
fill_in_one = $(subst $${$(2)},$($(2)),$(subst $$($(2)),$($(2)),$(1)))

# $(call keep_text,NAME,FUNCTION): from here on, NAME is that function of the text that was given.
define keep_text
override text_of_$(1) := $$(value $(1))
override export $(1) = $$(call $(2),$$(text_of_$(1)))
endef
as_it_is = $(1)

$(foreach name,$(call given,$(FILE_PATHS)),$(eval $(call keep_text,$(name),as_it_is)))
$(foreach name,$(call given,$(INSTALL_PATHS)),$(eval $(call keep_text,$(name),with_variables)))

# These become the names of targets, in which make and the shell give some characters a meaning.
RESERVED := $$ \ " ' ` \# % : ; & | < > ( )
reserved_in = $(strip $(foreach character,$(RESERVED),$(findstring $(character),$(1))))
checked_target = $(if $(call reserved_in,$(1)),$(error '$(1)' cannot be a target of make: it has $(call reserved_in,$(1))),$(1))
as_target = $(call checked_target,$(call with_variables,$(1)))

$(foreach name,$(call given,$(TARGET_PATHS)),$(eval $(call keep_text,$(name),as_target)))
$(if $(word 2,$(BUILD))$(word 2,$(HOST_BUILD)),$(error A build folder cannot have a space in its name))
