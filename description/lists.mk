# Lists for the makefiles. CMakeLists.txt reads them too, so each line has plain words alone.

# The folders of c_stream that every build of the library has, and each vector path's flags.
SHARED_FOLDERS := stream options edges blend
PATH_FLAGS_avx2 := -mavx2 -mbmi -mbmi2 -mlzcnt -mpopcnt
PATH_FLAGS_avx512 := -mavx2 -mbmi -mbmi2 -mlzcnt -mpopcnt -mavx512f -mavx512bw -mavx512dq -mavx512vl -mprefer-vector-width=256

# PLANE_FILTERS always read a plane, besides motion.
# BEGIN GENERATED make_lists
ALL_FILTERS := bypass smaa mlaa mlaa-jimenez mlaa-biri mlaa-edge mlaa-hybrid spuaa fxaa fxaa-console dlaa deaa gbaa sraa directional taa smaa-t2x smaa-s2x smaa-4x lutaa lutaa-3x3 lutaa-ui
PLANE_FILTERS := deaa gbaa sraa directional smaa-s2x smaa-4x
TEMPORAL_FILTERS := taa smaa-t2x smaa-4x
ALL_FORMATS := rgb888 rgba bgra rgba-premultiplied bgra-premultiplied rgb565 gray8 rgb565be bgr888 rgbx bgrx
FOLDERS_smaa += morph
FOLDERS_mlaa += morph
FOLDERS_mlaa-jimenez += morph
FOLDERS_mlaa-biri += morph
FOLDERS_mlaa-edge += morph
FOLDERS_mlaa-hybrid += morph
FOLDERS_spuaa += morph
FOLDERS_fxaa += fxaa
FOLDERS_fxaa-console += fxaa
FOLDERS_dlaa += dlaa
FOLDERS_deaa += geometry
FOLDERS_gbaa += geometry
FOLDERS_sraa += sraa
FOLDERS_directional += directional
FOLDERS_taa += temporal
FOLDERS_smaa-t2x += morph
FOLDERS_smaa-t2x += temporal
FOLDERS_smaa-s2x += morph
FOLDERS_smaa-4x += morph
FOLDERS_smaa-4x += temporal
FOLDERS_lutaa += lutaa
FOLDERS_lutaa-3x3 += lutaa
FOLDERS_lutaa-ui += lutaa
# END GENERATED
