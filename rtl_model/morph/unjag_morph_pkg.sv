// Constants and types of the morphological pipeline. c_stream/kernels/runs.h explains arms and codes.
package unjag_morph_pkg;

  localparam int ShareBits = 12;
  localparam int WeightBits = 15;
  localparam int StepBits = 7;  // synthesis drops those that a short reach leaves at 0

  // The bits of a run's end code.
  localparam int CornerBefore = 0;
  localparam int CrossingBefore = 1;
  localparam int CrossingAfter = 2;
  localparam int CornerAfter = 3;
  localparam int CodeBits = 4;

  typedef struct packed {
    logic [StepBits-1:0] steps;
    logic [CodeBits-1:0] code;
  } arm_t;

  localparam int ArmBits = StepBits + CodeBits;

  // What the pixels on either side of an edge take from each other.
  typedef struct packed {
    logic [ShareBits-1:0] of_before;
    logic [ShareBits-1:0] of_after;
  } edge_shares_t;

  localparam int EdgeShareBits = 2 * ShareBits;

  // A pixel's weights for its two neighbours on one axis.
  typedef struct packed {
    logic [WeightBits-1:0] for_before;
    logic [WeightBits-1:0] for_after;
  } weights_t;

  localparam int PartBits = 10;  // of the one division

  // Latencies in clocks.
  localparam int SearchClocks = 4;  // of unjag_search, unjag_runs and unjag_diagonals
  localparam int WeighClocks = 10;  // of unjag_run_shares and unjag_diagonal_shares
  localparam int WeightsClocks = PartBits + 10;  // of unjag_weights, beside its one step

endpackage
