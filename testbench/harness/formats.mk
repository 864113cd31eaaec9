# The cores' tests at more pixels a clock, more bits, and in YCbCr.

# $(call in_format,VARIANT,LANES.BITS.SPACE)
in_format = $(1)$(subst $(space),,$(join +pixels-per-clock. +component-bits. +color-space.,$(subst ., ,$(2))))

# Every format is in one of these three lists, and each list has every pair of its parameters' values.
FORMATS_A := 1.8.rgb 1.10.ycbcr444 1.12.ycbcr422 2.8.ycbcr444 2.10.ycbcr422 2.12.rgb 4.8.ycbcr422 4.10.rgb 4.12.ycbcr444
FORMATS_B := 1.8.ycbcr444 1.10.ycbcr422 1.12.rgb 2.8.ycbcr422 2.10.rgb 2.12.ycbcr444 4.8.rgb 4.10.ycbcr444 4.12.ycbcr422
FORMATS_C := 1.8.ycbcr422 1.10.rgb 1.12.ycbcr444 2.8.rgb 2.10.ycbcr444 2.12.ycbcr422 4.8.ycbcr444 4.10.ycbcr422 4.12.rgb
in_formats = $(foreach format,$(2),$(call in_format,$(1),$(format)))

QUICK_FORMAT_VARIANTS := $(call in_format,lutaa-ui+masked.on+max-width.80,4.10.ycbcr422) \
    $(call in_format,smaa+reach-x.6+reach-y.3+max-width.40,2.12.rgb)

WIDE_FORMAT_VARIANTS := \
    $(call in_formats,lutaa-3x3+masked.on+max-width.48,$(FORMATS_A) $(FORMATS_B) $(FORMATS_C)) \
    $(call in_formats,smaa+reach-y.8+masked.on+max-width.80,$(FORMATS_A)) \
    $(call in_formats,lutaa+masked.on+max-width.80,$(FORMATS_B)) \
    $(call in_formats,lutaa-ui+max-width.80,$(FORMATS_C)) \
    $(call in_format,lutaa-3x3+max-width.804,4.8.rgb) $(call in_format,bypass+masked.on+max-width.48,2.10.ycbcr444) \
    $(call in_format,smaa+reach-x.1+reach-y.1+edges.lab+blend.gamma+max-width.18,4.10.ycbcr444) \
    $(call in_format,mlaa+reach-x.64+reach-y.2+max-width.160,4.8.rgb) \
    $(call in_format,mlaa-jimenez+reach-x.2+reach-y.2+blend.gamma+max-width.40,4.12.ycbcr422) \
    $(call in_format,mlaa-biri+reach-x.3+reach-y.1+max-width.40,2.8.ycbcr422) \
    $(call in_format,mlaa-edge+reach-x.5+reach-y.2+masked.on+max-width.40,4.10.ycbcr444) \
    $(call in_format,mlaa-hybrid+reach-x.4+reach-y.1+local-contrast.on+max-width.40,4.10.rgb) \
    $(call in_format,spuaa+reach-x.7+reach-y.3+max-width.40,2.12.ycbcr444)

TESTS += $(addprefix core-,$(QUICK_FORMAT_VARIANTS)) display-$(call in_format,lutaa-3x3+masked.on+max-width.48,2.10.ycbcr444)
WIDE_TESTS += $(addprefix core-,$(WIDE_FORMAT_VARIANTS)) parallel-$(call in_format,lutaa+max-width.3840,4.10.rgb) \
    de_only-$(call in_format,lutaa-3x3+masked.on+max-width.48,4.12.ycbcr422) ip-$(call in_format,lutaa-3x3+masked.on+max-width.48,4.10.ycbcr422)
