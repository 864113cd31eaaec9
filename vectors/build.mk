# The scene renderer, the committed frames, and their expected hashes.

RENDERER := $(BUILD)/tools/render
SHADER_OBJECTS := $(patsubst vectors/renderer/%,$(BUILD)/generated/%.o,$(wildcard vectors/renderer/*.vert vectors/renderer/*.frag))

$(BUILD)/generated/%.o: vectors/renderer/%
	$(call say,GLSL)
	@mkdir -p $(@D)
	$(Q){ echo 'const char $(subst .,_,$*)[] ='; sed 's/.*/"&\\n"/' $<; echo ';'; } | $(CC) -x c -c - -o $@

$(RENDERER): $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard vectors/renderer/*.c)) $(SHADER_OBJECTS) $(TESTBENCH_LIBRARIES)
	$(call link,-lEGL -lGL $(TESTBENCH_LIBS))

.PHONY: renderer frames hashes
renderer: ## build/tools/render, which draws a scene and its truth from a seed
	$(call need,build render)
	@$(MAKE) $(PARALLEL) -s $(RENDERER)

# Scene, seed and size.
COMMITTED_FRAMES := triangles:1:256x144 dark:1:256x144 gauges:1:320x180 wires:1:256x144 town:3:480x270

frames: renderer ## render vectors/frames again; another Mesa may differ in a few pixels
	$(Q)for frame in $(COMMITTED_FRAMES); do path=vectors/frames/$${frame%%:*}; \
	    $(RENDERER) $$(echo $$frame | tr : ' ') $$path.png $$path.truth.png || exit; done

hashes: $(BUILD)/tests/hashes $(HASHED_FRAMES) ## rewrite vectors/hashes.txt from the portable path
	$(Q)$< $(BUILD)/frames --rewrite <vectors/hashes.txt >$(BUILD)/hashes.txt && mv $(BUILD)/hashes.txt vectors/hashes.txt
