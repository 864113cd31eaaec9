# Synthesizes a top with Vitis HLS and exports it as IP. From the root of the checkout, after `make`:
#
#   FILTER=smaa PART=xc7z020clg400-1 DEFINES='-DUNJAG_REACH_Y=8' vitis_hls -f hls/vitis.tcl
#
# TOP names the top if DEFINES changes it, as in unjag_hls_smaa_planes.
# This script has not been run under Vitis.

proc setting {name default} {
    expr {[info exists ::env($name)] ? $::env($name) : $default}
}

set root [file dirname [file dirname [file normalize [info script]]]]
set name [string map {- _} [setting FILTER smaa]]
set flags "-std=c11 -I$root [setting DEFINES {}]"

file mkdir $root/build/vitis
cd $root/build/vitis
open_project -reset $name
set_top [setting TOP unjag_hls_$name]
add_files $root/hls/$name.c -cflags $flags
add_files $root/build/generated/unjag_tables.c -cflags $flags

open_solution -reset solution -flow_target vivado
set_part [setting PART xc7z020clg400-1]
create_clock -period 148.5MHz
csynth_design
export_design -format ip_catalog
exit
