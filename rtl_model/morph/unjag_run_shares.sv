// uj_run_shares: the shares across one edge of a run. Latency: WeighClocks.
// The table of areas is outside, so that two of these can share a block RAM.
module unjag_run_shares #(
    localparam int AddressBits = $clog2(unjag_tables_pkg::AreaEntries)
) (
    input  logic                                            clk_i,
    input  logic                                            edge_i,  // without one, gives 0
    input  unjag_morph_pkg::arm_t                           back_i,
    input  unjag_morph_pkg::arm_t                           forth_i,
    output logic                          [AddressBits-1:0] area_address_o,
    input  logic                          [           15:0] area_i,
    output unjag_morph_pkg::edge_shares_t                   shares_o
);

  localparam int StepBits = unjag_morph_pkg::StepBits;
  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int ShortULength = 32;
  localparam int ShortUBase = 256;
  localparam int EighthsBits = StepBits + 2;
  localparam int GainBits = 5;
  localparam int AreaBits = 19;
  localparam int Dropped = 10;  // from an area times a gain, to a share

  // The crossing that an end counts as, {after, before}: one with both counts as the opposite of
  // the other end.
  function automatic logic [1:0] counted(input logic [1:0] own, input logic [1:0] other);
    counted = own != 2'b11 ? own : other != 2'b00 ? ~other : 2'b00;
  endfunction

  logic [1:0] back_crossings, forth_crossings;
  assign back_crossings  = back_i.code[unjag_morph_pkg::CrossingAfter:unjag_morph_pkg::CrossingBefore];
  assign forth_crossings = forth_i.code[unjag_morph_pkg::CrossingAfter:unjag_morph_pkg::CrossingBefore];

  logic [1:0] back_counts_q, forth_counts_q, back_corners_q, forth_corners_q;
  logic [StepBits:0] length_q;
  logic [StepBits-1:0] near_q, far_q;
  logic back_nearer, back_nearer_q, tied_q;
  assign back_nearer = back_i.steps < forth_i.steps;
  always_ff @(posedge clk_i) begin
    back_counts_q <= edge_i ? counted(back_crossings, forth_crossings) : 2'b00;
    forth_counts_q <= edge_i ? counted(forth_crossings, back_crossings) : 2'b00;
    back_corners_q <= {back_i.code[unjag_morph_pkg::CornerAfter], back_i.code[unjag_morph_pkg::CornerBefore]};
    forth_corners_q <= {forth_i.code[unjag_morph_pkg::CornerAfter], forth_i.code[unjag_morph_pkg::CornerBefore]};
    length_q <= {1'b0, back_i.steps} + {1'b0, forth_i.steps} + 1'b1;
    {near_q, far_q} <= back_nearer ? {back_i.steps, forth_i.steps} : {forth_i.steps, back_i.steps};
    back_nearer_q <= back_nearer;
    tied_q <= back_i.steps == forth_i.steps;
  end

  // The area is the table's entry times some eighths: 1/n times 4 |back - forth|, or a short U's own.
  logic short_u, short_u_q2, tied_q2;
  logic [StepBits-1:0] difference_q2;
  logic [EighthsBits-1:0] eighths_q3, eighths_q4, eighths_q5;
  logic [15:0] entry_q5;
  logic [AreaBits-1:0] area_q6, area_q7;
  assign short_u = back_counts_q != 2'b00 && back_counts_q == forth_counts_q &&
                   length_q < (StepBits + 1)'(ShortULength);
  always_ff @(posedge clk_i) begin
    area_address_o <= short_u ? AddressBits'(ShortUBase) + AddressBits'({near_q[3:0], far_q[4:0]})
                              : AddressBits'(length_q);
    {short_u_q2, tied_q2, difference_q2} <= {short_u, tied_q, far_q - near_q};
    eighths_q3 <= short_u_q2 ? EighthsBits'(8) : {difference_q2, 1'b0, tied_q2};
    {eighths_q5, eighths_q4, entry_q5} <= {eighths_q4, eighths_q3, area_i};
    area_q6 <= AreaBits'(entry_q5) * AreaBits'(eighths_q5);
    area_q7 <= area_q6;
  end

  // uj_side_gain, in eighths, for the side before and the side after.
  logic [2*ShareBits-1:0] shares_q10;
  for (genvar side = 0; side < 2; side++) begin : gen_side
    logic back, forth, back_corner, forth_corner;
    assign {back, forth} = {back_counts_q[side], forth_counts_q[side]};
    assign {back_corner, forth_corner} = {back_corners_q[side], forth_corners_q[side]};

    logic [GainBits-1:0] tied_gain, gain_q2, gain_q7;
    assign tied_gain = back_corner && forth_corner ? 5'd2 : back_corner || forth_corner ? 5'd5 : 5'd8;
    always_ff @(posedge clk_i) begin
      if (tied_q) gain_q2 <= back && forth ? tied_gain << 1 : back || forth ? tied_gain : 5'd0;
      else if (back_nearer_q) gain_q2 <= !back ? 5'd0 : back_corner ? 5'd2 : 5'd8;
      else gain_q2 <= !forth ? 5'd0 : forth_corner ? 5'd2 : 5'd8;
    end
    unjag_delay #(.Width(GainBits), .Clocks(5)) u_gain (.clk_i, .data_i(gain_q2), .data_o(gain_q7));

    // A gain is a power of two, or that and a quarter more.
    logic [Dropped+ShareBits-1:0] area, whole_q8, quarter_q8, product_q9;
    assign area = (Dropped + ShareBits)'(area_q7);
    always_ff @(posedge clk_i) begin
      whole_q8 <= gain_q7[4] ? area << 4 : gain_q7[3] ? area << 3 : gain_q7[2] ? area << 2 : gain_q7[1] ? area << 1 : '0;
      quarter_q8 <= gain_q7[0] ? area : gain_q7[3] && gain_q7[1] ? area << 1 : '0;
      product_q9 <= whole_q8 + quarter_q8;
      shares_q10[side*ShareBits+:ShareBits] <= product_q9[Dropped+:ShareBits] + ShareBits'(product_q9[Dropped-1]);
    end

    logic unused_fraction;
    assign unused_fraction = ^product_q9[Dropped-2:0];
  end

  assign shares_o = {shares_q10[0+:ShareBits], shares_q10[ShareBits+:ShareBits]};

endmodule
