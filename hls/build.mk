# The HLS tops, as plain C. A variant's top is in the file that is named for its filter.

HLS_HEADERS := $(wildcard hls/*.h c_stream/kernels/*.h) $(DESCRIPTION)
hls_name = $(subst -,_,$(call filter_of,$(1)))
hls_top = unjag_hls_$(call hls_name,$(1))$(if $(call morph_reads_planes,$(1)),_planes)

$(BUILD)/variants/%/hls.o: hls/$$(call hls_name,$$*).c $(BUILD)/variants/%/hls.parameters $(HLS_HEADERS)
	$(call compile,$$(cat $(@D)/hls.parameters))

BAMBU ?= bambu
BAMBU_FLAGS = -O2 -I$(CURDIR) --reset-type=sync --panda-parameter=lut-transformation=$(BAMBU_LUTS)
# With 1, Bambu makes each comparison a net of small tables, which doubles the registers and its own time.
BAMBU_LUTS := 0
require_bambu = @command -v $(BAMBU) >/dev/null || { echo 'Bambu is not installed; see docs/hls.md, or set BAMBU to its path.' >&2; exit 1; }
