`timescale 1ns / 1ps

// The lines of the history that are within the motion limit, and the four taps that a pixel takes of
// them. They are kept in four banks, by the parity of line and column, and each bank gives one tap.
// Latency: fetch_clocks.
//
// With Outlines, it marks the texels on the outline of a moving object as they arrive, and a fetch
// that touches one is not usable. A texel and its neighbours to the left and above lie in three
// banks, so one clock can mark all. The marks have a memory of their own, which spares the colour.
module unjag_history_fetch #(
    parameter int MaxWidth = 1920,
    parameter int Limit = 8,
    parameter bit Outlines = 1'b0
) (
    input logic                           clk_i,
    input logic                           rst_ni,
    input logic [unjag_pkg::SizeBits-1:0] width_i,
    input logic [unjag_pkg::SizeBits-1:0] height_i,
    input logic                           nudges_i,  // by half a pixel, right and up

    input logic                                     write_i,
    input logic                                     write_first_i,  // of a frame
    input logic                                     write_last_i,   // of a line
    input logic [unjag_temporal_pkg::TexelBits-1:0] texel_i,

    input  unjag_pkg::token_t                                        token_i,
    input  logic              [unjag_temporal_pkg::VelocityBits-1:0] velocity_i,
    output logic                                                     line_read_o,  // its oldest line is free
    output logic              [          4*unjag_pkg::PixelBits-1:0] taps_o,       // in raster order, from the lowest
    output logic              [  2*unjag_temporal_pkg::PartBits-1:0] parts_o,      // {y, x}
    output logic              [   unjag_temporal_pkg::TexelBits-1:0] nearest_o,
    output logic                                                     usable_o
);

  localparam int PixelBits = unjag_pkg::PixelBits;
  localparam int TexelBits = unjag_temporal_pkg::TexelBits;
  localparam int MarkBits = unjag_temporal_pkg::OutlineBits;
  localparam int PartBits = unjag_temporal_pkg::PartBits;
  localparam int Pairs = unjag_temporal_pkg::line_pairs(Limit);
  localparam int Links = unjag_temporal_pkg::chain_links(Limit);
  localparam int ChainClocks = unjag_temporal_pkg::ram_chain_clocks(Links);
  localparam int PairBits = $clog2(Links) + 1;
  localparam int ColumnBits = $clog2(MaxWidth);

  // A slot is a line's place in the ring. It has the line's parity.
  function automatic logic [PairBits:0] next_slot(input logic [PairBits:0] slot);
    next_slot = slot == (PairBits + 1)'(2 * Pairs - 1) ? '0 : slot + 1'b1;
  endfunction

  // ---- Writing ----

  logic write_q, after_last_q, top_q, left_q;
  logic [ColumnBits-1:0] write_column_q;
  logic [PairBits:0] write_slot_q, slot_above_q;
  logic [TexelBits-1:0] texel_q;
  always_ff @(posedge clk_i) begin
    {write_q, texel_q} <= {write_i, texel_i};
    if (write_i) begin
      after_last_q <= write_last_i;
      left_q <= write_first_i || after_last_q;
      write_column_q <= write_first_i || after_last_q ? '0 : write_column_q + 1'b1;
      if (write_first_i) {top_q, write_slot_q} <= {1'b1, (PairBits + 1)'(0)};
      else if (after_last_q) {top_q, slot_above_q, write_slot_q} <= {1'b0, write_slot_q, next_slot(write_slot_q)};
    end
  end

  logic write, marks_left, marks_above;
  logic [ColumnBits-1:0] write_column, column_before;
  logic [PairBits:0] write_slot, slot_above;
  logic [TexelBits-1:0] texel;
  if (Outlines) begin : gen_outlines
    unjag_outlines #(.MaxWidth(MaxWidth), .Limit(Limit)) u_outlines (
        .clk_i, .valid_i(write_q), .left_i(left_q), .top_i(top_q), .column_i(write_column_q),
        .tag_i(texel_q[TexelBits-1:PixelBits]), .left_o(marks_left), .above_o(marks_above)
    );
  end else begin : gen_no_outlines
    logic unused_borders;
    assign unused_borders = left_q ^ top_q;
    assign {marks_left, marks_above} = '0;
  end
  unjag_delay #(
      .Width(1 + 2 * ColumnBits + 2 * (PairBits + 1) + TexelBits), .Clocks(Outlines ? unjag_temporal_pkg::OutlineClocks : 0)
  ) u_write (
      .clk_i, .data_i({write_q, write_column_q, write_column_q - 1'b1, write_slot_q, slot_above_q, texel_q}),
      .data_o({write, write_column, column_before, write_slot, slot_above, texel})
  );

  // ---- Where the taps are ----

  logic [unjag_pkg::SizeBits-1:0] x_q, y_q;
  logic [PairBits:0] slot_q;
  always_ff @(posedge clk_i) begin
    if (token_i.pixel) x_q <= token_i.first ? '0 : x_q + 1'b1;
    if (token_i.pixel && token_i.first) {y_q, slot_q} <= token_i.top ? '0 : {y_q + 1'b1, next_slot(slot_q)};
    line_read_o <= rst_ni && unjag_pkg::ends_line(token_i) && !token_i.past;
  end

  logic [5:0] unused_step_x, step_y;
  logic [unjag_pkg::SizeBits-1:0] low_x, unused_low_y;
  logic [2*PartBits-1:0] parts_q4;
  logic [2:0] columns_q4, rows_q4, columns, tag_rows;
  logic [1:0] rows;
  logic [1:0] inside_q4;
  unjag_taps u_x (
      .clk_i, .velocity_i(velocity_i[15:0]), .nudge_i(nudges_i ? 16'd128 : 16'd0), .size_i(width_i),
      .place_i(x_q), .step_o(unused_step_x), .low_o(low_x), .part_o(parts_q4[0+:PartBits]),
      .parities_o(columns_q4), .inside_o(inside_q4[0])
  );
  unjag_taps u_y (
      .clk_i, .velocity_i(velocity_i[31:16]), .nudge_i(nudges_i ? -16'd128 : 16'd0), .size_i(height_i),
      .place_i(y_q), .step_o(step_y), .low_o(unused_low_y), .part_o(parts_q4[PartBits+:PartBits]),
      .parities_o(rows_q4), .inside_o(inside_q4[1])
  );

  logic unused_bits;
  assign unused_bits = ^{low_x, column_before[0], slot_above[0]};

  // uj_tag_row. A fetch from the last two lines within the limit reads just those, and takes its
  // tags from the upper one.
  logic at_limit;
  logic [6:0] low_slot_q2;  // signed, and up to a ring's length outside it
  logic [1:0] at_limit_q4;  // {is, the parity of that upper line}
  assign at_limit = Outlines && !step_y[5] && step_y[4:0] >= 5'(Limit - 1);
  always_ff @(posedge clk_i) low_slot_q2 <= 7'(slot_q) + (at_limit ? 7'(Limit - 1) : {step_y[5], step_y});
  unjag_delay #(.Width(2), .Clocks(unjag_temporal_pkg::TapsClocks - 1)) u_at_limit (
      .clk_i, .data_i({at_limit, slot_q[0] ^ 1'(Limit - 1)}), .data_o(at_limit_q4)
  );

  // The even tap is the higher one if the lower is odd.
  for (genvar odd = 0; odd < 2; odd++) begin : gen_parity
    logic [ColumnBits-2:0] column_q3, column_q4;
    logic [5:0] pair_q3;
    logic [PairBits-1:0] pair_q4;
    always_ff @(posedge clk_i) begin
      column_q3 <= low_x[ColumnBits-1:1] + (ColumnBits - 1)'(odd == 0 && low_x[0]);
      pair_q3 <= low_slot_q2[6:1] + 6'(odd == 0 && low_slot_q2[0]);
      column_q4 <= column_q3;
      if (pair_q3[5]) pair_q4 <= pair_q3[PairBits-1:0] + PairBits'(Pairs);
      else if (pair_q3 >= 6'(Pairs)) pair_q4 <= pair_q3[PairBits-1:0] - PairBits'(Pairs);
      else pair_q4 <= pair_q3[PairBits-1:0];
    end
  end

  // ---- The banks, and which has each tap ----

  logic [4*TexelBits-1:0] banks;
  for (genvar bank = 0; bank < 4; bank++) begin : gen_bank
    logic [1:0] apart;  // from the bank of the pixel that arrives: {in line, in column}
    logic [PairBits+ColumnBits-2:0] read_address;
    assign apart = {write_slot[0], write_column[0]} ^ 2'(bank);
    assign read_address = {gen_parity[bank/2].pair_q4, gen_parity[bank%2].column_q4};
    unjag_ram_chain #(.Width(TexelBits - MarkBits), .PlaceBits(ColumnBits), .Links(Links)) u_memory (
        .clk_i,
        .write_i        (write && apart == 2'b00),
        .write_address_i({write_slot[PairBits:1], write_column[ColumnBits-1:1]}),
        .write_data_i   (texel[TexelBits-MarkBits-1:0]),
        .read_address_i (read_address),
        .read_data_o    (banks[bank*TexelBits+:TexelBits-MarkBits])
    );
    unjag_ram_chain #(.Width(MarkBits), .PlaceBits(ColumnBits), .Links(Links)) u_marks (
        .clk_i,
        .write_i(write && (apart == 2'b00 || apart == 2'b01 && marks_left || apart == 2'b10 && marks_above)),
        .write_address_i({
          Outlines && apart[1] ? slot_above[PairBits:1] : write_slot[PairBits:1],
          Outlines && apart[0] ? column_before[ColumnBits-1:1] : write_column[ColumnBits-1:1]
        }),
        .write_data_i(texel[TexelBits-1-:MarkBits] | {MarkBits{marks_left || marks_above}}),
        .read_address_i(read_address),
        .read_data_o(banks[(bank+1)*TexelBits-1-:MarkBits])
    );
  end

  logic in_frame;
  unjag_delay #(.Width(9), .Clocks(ChainClocks)) u_parities (
      .clk_i, .data_i({&inside_q4, at_limit_q4[1] ? {3{at_limit_q4[0]}} : rows_q4, rows_q4[1:0], columns_q4}),
      .data_o({in_frame, tag_rows, rows, columns})
  );
  unjag_delay #(.Width(2 * PartBits), .Clocks(ChainClocks + 1)) u_parts (.clk_i, .data_i(parts_q4), .data_o(parts_o));

  function automatic logic [TexelBits-1:0] pick(input logic [4*TexelBits-1:0] four, input logic row, input logic column);
    logic [2*TexelBits-1:0] two;
    two  = row ? four[2*TexelBits+:2*TexelBits] : four[0+:2*TexelBits];
    pick = column ? two[TexelBits+:TexelBits] : two[0+:TexelBits];
  endfunction

  logic [3:0] marked, takes_marked;  // by bank, and by tap
  for (genvar n = 0; n < 4; n++) begin : gen_mark
    assign marked[n] = Outlines && &banks[(n+1)*TexelBits-1-:MarkBits];
    assign takes_marked[n] = marked[{tag_rows[n/2], columns[n%2]}];
  end

  always_ff @(posedge clk_i) begin
    for (int tap = 0; tap < 4; tap++) taps_o[tap*PixelBits+:PixelBits] <= PixelBits'(pick(banks, rows[tap/2], columns[tap%2]));
    nearest_o <= pick(banks, tag_rows[2], columns[2]);
    usable_o <= in_frame && takes_marked == '0;
  end

endmodule
