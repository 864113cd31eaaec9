# The tables, the library, the picture files and the program.

# The library has the committed copy of the tables, so that it builds with no tool of the host's.
COMMITTED_TABLES := c_stream/tables/tables.c
TABLES_C := $(HOST_BUILD)/generated/unjag_tables.c
TABLES_SV := $(HOST_BUILD)/generated/unjag_tables_pkg.sv
TABLE_GENERATOR := $(HOST_BUILD)/tools/generate-tables

$(TABLE_GENERATOR): $(wildcard c_stream/tables/generate*.c c_stream/kernels/*.h c_stream/tables/*.h) $(DESCRIPTION)
	$(call say,CC)
	@mkdir -p $(@D)
	$(Q)$(HOST_CC) $(PROJECT_CFLAGS) -O2 $(filter %.c,$^) $(FIXMATH_LIBS) -o $@ || tools/packages.sh advise build

# The HLS tops are compiled with these, and `make install` copies them.
all: $(TABLES_C)

$(TABLES_C) $(TABLES_SV): $(TABLE_GENERATOR)
	$(generate)

# The vector paths of the target. `make VECTOR_PATHS=` builds none.
MACHINE := $(firstword $(subst -, ,$(shell $(CC) -dumpmachine 2>/dev/null)))
VECTOR_PATHS ?= $(if $(filter x86_64,$(MACHINE)),avx2 avx512,$(if $(filter aarch64 arm64,$(MACHINE)),neon))
$(if $(filter 1,$(words $(filter avx2 avx512,$(VECTOR_PATHS)))),$(error VECTOR_PATHS needs avx2 and avx512 together))
VECTOR_OPTIMIZE ?= -O3
PIC ?= -fPIC -fno-semantic-interposition
# The library is machine code even if CFLAGS has -flto: objcopy cannot hide names in a compiler's
# bytecode, and only that compiler could link it. Firmware is linked by the compiler that built it.
NO_LTO := $(if $(EMULATED),,-fno-lto)
LIBRARY_FLAGS := -ffreestanding -fno-stack-protector $(PIC) $(NO_LTO) $(CONTENTS) \
    $(if $(filter avx2,$(VECTOR_PATHS)),-DUNJAG_WITH_X86) \
    $(if $(filter neon,$(VECTOR_PATHS)),-DUNJAG_WITH_NEON)

# stream/path.h explains the two endings.
LIBRARY_SOURCES := $(wildcard $(patsubst %,c_stream/%/*.c,$(SHARED_FOLDERS) $(FAMILIES)))
PORTABLE_SOURCES := $(filter-out %_vector.c,$(LIBRARY_SOURCES))
VECTOR_SOURCES := $(filter %_path.c %_vector.c,$(LIBRARY_SOURCES))
LIBRARY_OBJECTS := $(BUILD)/lib/tables.o $(PORTABLE_SOURCES:c_stream/%.c=$(BUILD)/lib/portable/%.o)

$(BUILD)/lib/tables.o: $(COMMITTED_TABLES)
	$(call compile,$(LIBRARY_FLAGS))

$(BUILD)/lib/portable/%.o: c_stream/%.c
	$(call compile,$(LIBRARY_FLAGS))

vector_flags = $(LIBRARY_FLAGS) $(VECTOR_OPTIMIZE) $(PATH_FLAGS_$(1)) -DUJ_VECTOR -DUJ_PATH=$(1)

define vector_path
LIBRARY_OBJECTS += $(VECTOR_SOURCES:c_stream/%.c=$(BUILD)/lib/$(1)/%.o)
$(BUILD)/lib/$(1)/%.o: c_stream/%.c
	$$(call compile,$(call vector_flags,$(1)))
endef
$(foreach path,$(VECTOR_PATHS),$(eval $(call vector_path,$(path))))

$(BUILD)/libunjag.a: $(LIBRARY_OBJECTS)
	$(archive)

# Picture files, for the program, the renderer and the tests.
PICTURES := $(BUILD)/libpictures.a $(BUILD)/libunjag.a
PICTURES_LIBS := -lpng -lz

$(BUILD)/obj/c_stream/pictures/png_%.o: c_stream/pictures/png_%.c
	$(call compile,$(POSIX)) || tools/packages.sh advise build

$(BUILD)/libpictures.a: $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard c_stream/pictures/*.c) description/tables.c)
	$(archive)

# All of the program but main, for the testbench to read options with.
PROGRAM_PARTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %/main.c,$(wildcard c_stream/program/*.c)))
PROGRAM_LIBS := $(PICTURES_LIBS) -pthread

$(BUILD)/unjag: $(BUILD)/obj/c_stream/program/main.o $(PROGRAM_PARTS) $(PICTURES)
	$(call link,$(PROGRAM_LIBS))
