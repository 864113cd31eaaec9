# The frei0r plug-in. It holds a copy of the library, and exports only frei0r's names.

FREI0R := $(BUILD)/frei0r/unjag.so
has_frei0r = $(shell $(CC) $(CPPFLAGS) -include frei0r.h -E -x c /dev/null >/dev/null 2>&1 && echo yes)

$(BUILD)/obj/plugins/%.o: plugins/%.c
	$(call compile,-fPIC)

$(FREI0R): $(BUILD)/obj/plugins/frei0r.o $(BUILD)/libunjag.a
	$(call link,-shared -Xlinker --exclude-libs=ALL)

.PHONY: frei0r
frei0r: ## build/frei0r/unjag.so, the plug-in for ffmpeg and video editors
	$(call need,build frei0r)
	@$(MAKE) $(PARALLEL) $(FREI0R)
