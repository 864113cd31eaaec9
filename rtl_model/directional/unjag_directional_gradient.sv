// uj_gradient_of. Latency: GradientClocks.
module unjag_directional_gradient #(
    parameter int Samples = 4,
    parameter int Residual = 15729,
    localparam int MomentBits = unjag_directional_pkg::moment_bits(Samples),
    localparam int GradientBits = unjag_directional_pkg::GradientBits
) (
    input  logic                    clk_i,
    input  logic [  MomentBits-1:0] xx_i,
    input  logic [  MomentBits-1:0] yy_i,
    input  logic [  MomentBits-1:0] xy_i,
    input  logic [  MomentBits-1:0] variance_i,
    input  logic                    candidate_i,
    output logic [GradientBits-1:0] x_o,
    output logic [GradientBits-1:0] y_o,
    output logic [GradientBits-1:0] greater_o,    // of the two
    output logic                    rising_o,     // the isolines rise to the right: x and y are positive
    output logic                    fits_o
);

  localparam int DemandBits = 12;
  localparam int Demand = (65536 - Residual) / 12;
  localparam int LegBits = 15;
  localparam int CrossBits = 2;
  localparam int SteepnessBits = GradientBits - 1;
  localparam int Unit = 1 << (unjag_directional_pkg::weight_bits(Samples) - 1);
  localparam int WholeBits = LegBits + $clog2(Samples) + 2;

  // ---- The legs, and the hypotenuse that a fit needs ----

  logic [MomentBits-1:0] due_high_q2, due_q3, trace_q3, need_q5, lead_q2, lead_q5, twice_xy, cross_q5;
  logic [DemandBits:0] due_low_q2;
  logic [MomentBits:0] need_q4;
  unjag_multiplier #(.AWidth(MomentBits - DemandBits), .BWidth(DemandBits + 1), .Width(MomentBits)) u_due_high (
      .clk_i, .a_i(variance_i[MomentBits-1:DemandBits]), .b_i((DemandBits + 1)'(Demand)), .product_o(due_high_q2)
  );
  unjag_multiplier #(.AWidth(DemandBits), .BWidth(DemandBits + 1), .Low(DemandBits)) u_due_low (
      .clk_i, .a_i(variance_i[DemandBits-1:0]), .b_i((DemandBits + 1)'(Demand)), .product_o(due_low_q2)
  );
  unjag_delay #(.Width(MomentBits), .Clocks(3)) u_trace (.clk_i, .data_i(xx_i + yy_i), .data_o(trace_q3));
  always_ff @(posedge clk_i) begin
    due_q3  <= due_high_q2 + MomentBits'(due_low_q2);
    need_q4 <= {1'b0, due_q3} - {1'b0, trace_q3};
    need_q5 <= need_q4[MomentBits] ? '0 : need_q4[MomentBits-1:0];
  end

  logic negative;
  assign negative = xy_i[MomentBits-1];
  assign twice_xy = xy_i << 1;
  unjag_distance #(.Width(MomentBits)) u_lead (.clk_i, .a_i(xx_i), .b_i(yy_i), .distances_o(lead_q2));
  unjag_delay #(.Width(MomentBits), .Clocks(3)) u_late_lead (.clk_i, .data_i(lead_q2), .data_o(lead_q5));
  unjag_delay #(.Width(MomentBits), .Clocks(5)) u_cross (
      .clk_i, .data_i((twice_xy ^ {MomentBits{negative}}) + MomentBits'(negative)), .data_o(cross_q5)
  );

  // ---- uj_headroom. The three numbers follow their union a clock behind. ----

  for (genvar n = 0; n <= 5; n++) begin : gen_shift
    logic [MomentBits-1:0] any, need, lead, crossed;
    if (n == 0) begin : gen_input
      always_ff @(posedge clk_i) any <= need_q5 | lead_q5 | cross_q5;
      unjag_delay #(.Width(3 * MomentBits), .Clocks(2)) u_numbers (
          .clk_i, .data_i({need_q5, lead_q5, cross_q5}), .data_o({need, lead, crossed})
      );
    end else begin : gen_step
      localparam int Step = 32 >> n;
      logic shifts, shifts_q;
      assign shifts = gen_shift[n-1].any[MomentBits-1-:Step] == '0;
      always_ff @(posedge clk_i) begin
        shifts_q <= shifts;
        any <= shifts ? gen_shift[n-1].any << Step : gen_shift[n-1].any;
        need <= shifts_q ? gen_shift[n-1].need << Step : gen_shift[n-1].need;
        lead <= shifts_q ? gen_shift[n-1].lead << Step : gen_shift[n-1].lead;
        crossed <= shifts_q ? gen_shift[n-1].crossed << Step : gen_shift[n-1].crossed;
      end
    end
  end

  logic [LegBits-1:0] need_q12, lead_q12, need_q31, lead_q31;
  logic [LegBits+CrossBits-1:0] cross_q12, cross_q32;
  logic unused_low_bits;
  assign need_q12 = gen_shift[5].need[MomentBits-1-:LegBits];
  assign lead_q12 = gen_shift[5].lead[MomentBits-1-:LegBits];
  assign cross_q12 = gen_shift[5].crossed[MomentBits-1-:LegBits+CrossBits];
  assign unused_low_bits = ^{gen_shift[5].any, gen_shift[5].need, gen_shift[5].lead, gen_shift[5].crossed};

  // ---- The hypotenuse ----

  logic [2*LegBits-1:0] lead_square_q14, cross_square_q14;
  logic [2*LegBits+1:0] square_q15;
  logic [LegBits:0] hypotenuse_q31;
  unjag_multiplier #(.AWidth(LegBits), .BWidth(LegBits)) u_lead_square (
      .clk_i, .a_i(lead_q12), .b_i(lead_q12), .product_o(lead_square_q14)
  );
  unjag_multiplier #(.AWidth(LegBits), .BWidth(LegBits)) u_cross_square (
      .clk_i, .a_i(cross_q12[CrossBits+:LegBits]), .b_i(cross_q12[CrossBits+:LegBits]), .product_o(cross_square_q14)
  );
  always_ff @(posedge clk_i) square_q15 <= {2'b00, lead_square_q14} + {2'b00, cross_square_q14};
  unjag_root #(.Bits(LegBits + 1)) u_root (.clk_i, .square_i(square_q15), .root_o(hypotenuse_q31));
  unjag_delay #(.Width(2 * LegBits), .Clocks(19)) u_legs (.clk_i, .data_i({need_q12, lead_q12}), .data_o({need_q31, lead_q31}));
  unjag_delay #(.Width(LegBits + CrossBits), .Clocks(20)) u_divisor (.clk_i, .data_i(cross_q12), .data_o(cross_q32));

  // ---- The components ----

  logic [WholeBits-1:0] part_q32, whole, part_q33, whole_q33;
  logic [SteepnessBits-1:0] steepness_q48;
  logic reaches_q32, directed_q32, candidate_q32;
  assign whole = {cross_q32, (WholeBits - LegBits - CrossBits)'(0)};
  always_ff @(posedge clk_i) begin
    part_q32 <= WholeBits'(lead_q31) + WholeBits'(hypotenuse_q31);
    reaches_q32 <= hypotenuse_q31 >= {1'b0, need_q31};
    directed_q32 <= hypotenuse_q31 != '0;
    part_q33 <= part_q32 < whole ? part_q32 : whole;
    whole_q33 <= whole;
  end
  unjag_fraction #(.Width(WholeBits), .Bits(SteepnessBits)) u_steepness (
      .clk_i, .part_i(part_q33), .whole_i(whole_q33), .fraction_o(steepness_q48)
  );
  unjag_delay #(.Clocks(32)) u_candidate (.clk_i, .data_i(candidate_i), .data_o(candidate_q32));
  unjag_delay #(.Clocks(17)) u_fits (.clk_i, .data_i(candidate_q32 && reaches_q32 && directed_q32), .data_o(fits_o));

  logic sideways_q48, negative_q48;
  logic [GradientBits-1:0] greater, lesser;
  unjag_delay #(.Width(2), .Clocks(48)) u_octant (
      .clk_i, .data_i({xx_i >= yy_i, negative}), .data_o({sideways_q48, negative_q48})
  );
  assign greater = {1'b0, steepness_q48};
  assign lesser = negative_q48 ? GradientBits'(-Unit) : GradientBits'(Unit);
  always_ff @(posedge clk_i) begin
    {x_o, y_o} <= sideways_q48 ? {greater, lesser} : {lesser, greater};
    {greater_o, rising_o} <= {greater, !negative_q48};
  end

endmodule
