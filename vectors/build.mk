# The scene renderer and the committed frames.

RENDERER := $(BUILD)/tools/render
SHADERS := $(wildcard vectors/renderer/*.vert vectors/renderer/*.frag vectors/glsl/*.glsl)
RENDERER_LIBS := -lEGL -lGL -lfreetype $(PICTURES_LIBS) -lm
FREETYPE_FLAGS ?= -isystem /usr/include/freetype2

$(BUILD)/obj/vectors/renderer/fonts.o: PROJECT_CFLAGS += $(FREETYPE_FLAGS)

# A shader becomes a string, named after its file.
$(BUILD)/generated/shaders/%.o: vectors/%
	$(call say,GLSL)
	@mkdir -p $(@D)
	$(Q){ echo 'const char $(subst .,_,$(<F))[] ='; sed 's/.*/"&\\n"/' $<; echo ';'; } | $(CC) -x c -c - -o $@

$(BUILD)/librenderer.a: $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %/main.c,$(wildcard vectors/renderer/*.c))) \
    $(SHADERS:vectors/%=$(BUILD)/generated/shaders/%.o)
	$(archive)

$(RENDERER): $(BUILD)/obj/vectors/renderer/main.o $(BUILD)/librenderer.a $(PICTURES)
	$(call link,$(RENDERER_LIBS))

.PHONY: renderer frames
renderer: ## build/tools/render, which draws a scene, its planes and its truth from a seed
	$(call need,build render)
	@$(MAKE) $(PARALLEL) -s $(RENDERER)

# Scene, seed and size.
COMMITTED_FRAMES := triangles:1:256x144 dark:1:256x144 gauges:1:320x180 wires:1:256x144 town:3:480x270 slabs:5:256x144
SCENES_WITH_PLANES := triangles slabs
COMMITTED_PLANES := distances packed offsets

# $(call render_committed,SCENE SEED SIZE)
define render_committed
$(Q)$(RENDERER) $(1) $(addprefix vectors/frames/$(firstword $(1)),.png .truth.png) \
    $(foreach scene,$(filter $(SCENES_WITH_PLANES),$(1)),$(foreach plane,$(COMMITTED_PLANES),--$(plane) vectors/planes/$(scene).$(plane).png))

endef

frames: renderer ## render vectors/frames and vectors/planes again; another Mesa may differ in a few pixels
	$(foreach frame,$(COMMITTED_FRAMES),$(call render_committed,$(subst :, ,$(frame))))
