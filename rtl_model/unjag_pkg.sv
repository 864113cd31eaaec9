// Constants and types that every core shares. The number formats are those of
// c_stream/kernels/fixed.h.
package unjag_pkg;
  // No one top uses every constant.
  // verilator lint_off UNUSEDPARAM

  // Values of the Filter, Edges and Blend parameters, as in unjag.h.
  localparam int FilterBypass = 0;
  localparam int FilterSmaa = 1;
  localparam int FilterMlaa = 2;
  localparam int FilterMlaaJimenez = 3;
  localparam int FilterMlaaBiri = 4;
  localparam int FilterMlaaEdge = 5;
  localparam int FilterMlaaHybrid = 6;
  localparam int FilterSpuaa = 7;
  localparam int FilterFxaa = 8;
  localparam int FilterFxaaConsole = 9;
  localparam int FilterDlaa = 10;
  localparam int FilterDeaa = 11;
  localparam int FilterGbaa = 12;
  localparam int EdgesColor = 1;
  localparam int EdgesLuma = 2;
  localparam int EdgesRelative = 4;
  localparam int EdgesLab = 8;
  localparam int EdgesLinear = 16;
  localparam int BlendLinear = 0;
  localparam int BlendGamma = 1;

  localparam int LeastSize = 16;  // of width and height
  localparam int SizeBits = 16;
  localparam int LevelBits = 8;
  localparam int DeltaBits = 12;
  localparam int LightBits = 15;

  // A pixel is laid out as TDATA is. These are the channels' places, in levels.
  localparam int Green = 0;
  localparam int Blue = 1;
  localparam int Red = 2;
  localparam int PixelBits = 3 * LevelBits;

  // What travels down a pipeline beside the data. No stage can stall: arithmetic runs on every
  // clock, and windows move on every step. Between lines there are steps without pixels, which
  // push the end of a line out of the windows. So a stage's latency is some clocks and some steps,
  // and two branches that have the same of each stay aligned.
  typedef struct packed {
    logic step;
    logic pixel;  // implies step; the flags below mean something only with it
    logic first;  // of its line
    logic last;   // of its line
    logic top;    // in the frame's first line
    logic past;   // in a line after the frame's last, which only drains the line memories
    logic keep;   // the pixel that comes out with this token is to be left unfiltered
    logic [2:0] side;  // the port's own, carried on every step
  } token_t;

  localparam int TokenBits = 10;

  // What may change from frame to frame.
  typedef struct packed {
    logic [SizeBits-1:0]  width;
    logic [SizeBits-1:0]  height;
    logic [DeltaBits-1:0] threshold;
    logic                 bypass;
    logic [SizeBits-1:0]  keep_left;
    logic [SizeBits-1:0]  keep_top;
    logic [SizeBits-1:0]  keep_right;
    logic [SizeBits-1:0]  keep_bottom;
  } settings_t;

  // Bits of faults_o.
  localparam int FaultShortLine = 0;
  localparam int FaultLongLine = 1;
  localparam int FaultShortFrame = 2;
  localparam int FaultLongFrame = 3;
  localparam int FaultSize = 4;
  localparam int FaultBlanking = 5;
  localparam int FaultPlane = 5;  // no top can have both
  localparam int FaultBits = 6;

  // Latencies in clocks.
  localparam int RamClocks = 2;
  localparam int ColumnClocks = RamClocks + 1;  // of unjag_column_memory and unjag_line_delay
  localparam int ClampedClocks = ColumnClocks + 2;  // of unjag_clamped_lines
  localparam int ProductClocks = 4;
  localparam int MixClocks = 5;  // and one for each side
  localparam int MaxPipelineClocks = 224;  // of any filter, steps included: what the FIFO absorbs

  // uj_encode_index. The lowest bits are below its finest step.
  // verilator lint_off UNUSEDSIGNAL
  function automatic logic [10:0] encode_index(input logic [LightBits-1:0] light);
    encode_index = light[14:12] == '0 ? {1'b0, light[11:2]} : {1'b1, light[14:5]};
  endfunction
  // verilator lint_on UNUSEDSIGNAL

  function automatic bit is_morphological(input int filter);
    is_morphological = filter >= FilterSmaa && filter <= FilterSpuaa;
  endfunction

  function automatic bit reads_planes(input int filter);
    reads_planes = filter == FilterDeaa || filter == FilterGbaa;
  endfunction

  // Of a word on the plane's stream, in whole bytes, and one for a filter without a plane.
  function automatic int plane_bits(input int filter, input int is_packed);
    plane_bits = filter == FilterDeaa && is_packed == 0 ? 32 : filter == FilterGbaa ? 16 : 8;
  endfunction

  // The lines by which a filter's output follows its input.
  function automatic int lines_late(input int filter, input int reach_y, input int search,
                                    input int long_edges);
    case (filter)
      FilterFxaa: lines_late = search == 10 ? 5 : search == 12 ? 9 : search == 29 ? 23 : 19;
      FilterFxaaConsole: lines_late = 4;
      FilterDlaa: lines_late = long_edges != 0 ? 9 : 2;
      FilterDeaa, FilterGbaa: lines_late = 1;
      default: lines_late = is_morphological(filter) ? reach_y + 2 : 0;
    endcase
  endfunction

  // The same, with the other parameters at their defaults.
  function automatic int delay_lines(input int filter, input int reach_y);
    delay_lines = lines_late(filter, reach_y, 12, 1);
  endfunction

  // The defaults that differ between filters, as in c_stream/stream/filters.c.
  function automatic int default_edges(input int filter);
    case (filter)
      FilterSmaa: default_edges = EdgesColor;
      FilterMlaaBiri: default_edges = EdgesLab;
      FilterMlaaEdge: default_edges = EdgesRelative;
      FilterMlaaHybrid: default_edges = EdgesLinear;
      default: default_edges = EdgesLuma;
    endcase
  endfunction

  function automatic int default_reach(input int filter);
    default_reach = filter == FilterMlaaJimenez ? 16 : filter == FilterSpuaa ? 63 : 32;
  endfunction

  function automatic int default_threshold(input int filter);  // in 4080ths
    case (filter)
      FilterMlaaEdge: default_threshold = 1530;
      FilterMlaaHybrid: default_threshold = 1020;
      FilterFxaa: default_threshold = 677;
      FilterFxaaConsole: default_threshold = 510;
      FilterDeaa: default_threshold = 82;
      default: default_threshold = 408;
    endcase
  endfunction

  function automatic int default_threshold_min(input int filter);
    default_threshold_min = filter == FilterFxaa ? 5459 : filter == FilterFxaaConsole ? 3277 : 4096;
  endfunction

  // verilator lint_on UNUSEDPARAM
endpackage
