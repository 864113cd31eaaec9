`timescale 1ns / 1ps

// The back end of the morphological, fitted and geometry filters. They find weights; this mixes each
// pixel with its neighbours by them.
//
//   weights_i --> which pixels change --------------------------.-------------.
//                        |                        |             v             v
//   column_i -----.--> decode --> window --> mix --> encode --> choose --> pixel_o
//                 '---------------------------------------------^
//
// A pixel with no weight, or whose token says keep, goes round the arithmetic, which holds still.
// The colour comes as a column of three, so that each pixel is decoded three times and not five.
module unjag_neighbor_blend #(
    parameter int Axes = unjag_pkg::BothAxes,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int WeightBits = 15,  // all of them fraction bits
    parameter bit Clamped = 1'b1,  // the line's ends repeat outwards; if not, no weight may point outside the frame
    parameter bit ShiftAdd = 1'b0,  // mixes by unjag_shift_add_mix, which says what the weights must be
    parameter bit Deep = 1'b1,  // if not, it is built for a slow clock and a device with few LUTs
    parameter bit Encoded = 1'b1,  // if not, pixel_o is three lights, for more to be mixed in
    parameter bit WithOriginal = 1'b0,  // pixel_o has the pixel as it came above that
    localparam int WeightsBits = Axes == unjag_pkg::OneAxis ? 2 * WeightBits + 1 : 4 * WeightBits,
    localparam int OutBits = (Encoded ? unjag_pkg::PixelBits : 3 * unjag_pkg::LightBits) + (WithOriginal ? unjag_pkg::PixelBits : 0)
) (
    input logic clk_i,
    input logic rst_ni,

    // {right, left, down, up}, or for OneAxis {is horizontal, after, before}.
    input unjag_pkg::token_t                   token_i,
    input logic              [WeightsBits-1:0] weights_i,

    // {up, own, down}, a step and ColumnLagClocks after that pixel's weights.
    input unjag_pkg::token_t                              column_token_i,
    input logic              [3*unjag_pkg::PixelBits-1:0] column_i,

    output unjag_pkg::token_t               token_o,
    output logic              [OutBits-1:0] pixel_o
);

  localparam int PixelBits = unjag_pkg::PixelBits;
  localparam int ColorBits = 3 * unjag_pkg::LightBits;
  localparam int PairBits = 2 * WeightBits;
  localparam bit InTurn = Axes == unjag_pkg::AxesInTurn;
  localparam int Sides = Axes == unjag_pkg::BothAxes ? 4 : 2;
  localparam int FirstMixClocks = InTurn ? unjag_pkg::mix_clocks(2) : 0;
  localparam int MixClocks = ShiftAdd ? unjag_pkg::shift_add_mix_clocks(Deep) : unjag_pkg::mix_clocks(Sides);
  localparam int LightClocks = 1 + unjag_pkg::DecodeClocks;  // from the column
  localparam int ToMixClocks = LightClocks + FirstMixClocks + unjag_pkg::WindowClocks;  // likewise, and a step

  // ---- Which pixels change. Light that goes on to be mixed is needed for every one. ----

  localparam int LastBits = InTurn ? PairBits : WeightsBits;  // of the weights of the last mix, or the only one
  unjag_pkg::token_t weights_token, changes_token;
  logic [LastBits-1:0] weights_q;
  logic changes_q, weighted;
  logic [2:0] changes;  // {right, own, left}
  assign weighted = weights_i[0+:(Axes == unjag_pkg::OneAxis ? PairBits : WeightsBits)] != '0;
  always_ff @(posedge clk_i) begin
    changes_q <= token_i.pixel && (!Encoded || !token_i.keep && weighted);
    weights_q <= token_i.pixel && !token_i.keep ? weights_i[WeightsBits-1-:LastBits] : '0;
  end
  unjag_token_delay u_weights_token (.clk_i, .rst_ni, .token_i, .token_o(weights_token));
  unjag_window u_changes (.clk_i, .rst_ni, .token_i(weights_token), .data_i(changes_q), .token_o(changes_token), .window_o(changes));
  unjag_in_step u_column_in_step (.clk_i, .rst_ni, .early_i(changes_token), .late_i(column_token_i));

  // ---- The light that those pixels read. The middle row is read the most, so its table is in logic. ----

  logic [ColorBits-1:0] up, middle, down;
  logic [3*ColorBits-1:0] column;
  logic [PixelBits-1:0] up_q, middle_q, down_q;
  logic needs_middle, needs_vertical, needs_middle_q, needs_vertical_q;
  assign needs_middle = changes_token.pixel && changes != '0;
  assign needs_vertical = InTurn ? needs_middle : changes_token.pixel && changes[1];
  always_ff @(posedge clk_i) begin
    {needs_middle_q, needs_vertical_q} <= {needs_middle, needs_vertical};
    if (needs_middle) middle_q <= column_i[PixelBits+:PixelBits];
    if (needs_vertical) {up_q, down_q} <= {column_i[2*PixelBits+:PixelBits], column_i[0+:PixelBits]};
  end
  unjag_decode #(.Blend(Blend), .InLogic(Deep)) u_middle (.clk_i, .read_i(needs_middle_q), .levels_i(middle_q), .lights_o(middle));
  unjag_decode #(.Channels(6), .Blend(Blend)) u_vertical (
      .clk_i, .read_i(needs_vertical_q), .levels_i({up_q, down_q}), .lights_o({up, down})
  );

  if (InTurn) begin : gen_vertical_first
    // The unmixed pixel takes the place of the one above, in case it is to be kept.
    unjag_pkg::token_t unused_token;
    logic [PairBits-1:0] vertical;
    logic [ColorBits-1:0] blurred, unmixed;
    unjag_step_delay #(.Width(PairBits), .Clocks(unjag_pkg::ColumnLagClocks + LightClocks)) u_weights (
        .clk_i, .rst_ni, .token_i, .data_i(weights_i[0+:PairBits]), .token_o(unused_token), .data_o(vertical)
    );
    unjag_mix #(.WeightBits(WeightBits), .Guarded(!Clamped)) u_mix (
        .clk_i, .own_i(middle), .others_i({down, up}), .weights_i(vertical), .mixed_o(blurred)
    );
    unjag_delay #(.Width(ColorBits), .Clocks(FirstMixClocks)) u_unmixed (.clk_i, .data_i(middle), .data_o(unmixed));
    assign column = {Encoded ? ColorBits'(0) : unmixed, blurred, ColorBits'(0)};
  end else begin : gen_unmixed
    assign column = {up, middle, down};
  end

  unjag_pkg::token_t light_token, token, due_token;
  logic [ColorBits-1:0] own;
  logic [4*ColorBits-1:0] neighbors;
  unjag_token_delay #(.Clocks(ToMixClocks - unjag_pkg::WindowClocks)) u_light_token (
      .clk_i, .rst_ni, .token_i(changes_token), .token_o(light_token)
  );
  unjag_cross_window #(.Width(ColorBits), .Clamped(Clamped)) u_window (
      .clk_i, .rst_ni, .token_i(light_token), .column_i(column), .token_o(token), .own_o(own), .neighbors_o(neighbors)
  );

  // ---- The mix ----

  logic [LastBits-1:0] weights;
  logic changed, horizontal;
  unjag_step_delay #(.Width(1 + LastBits), .Steps(2), .Clocks(unjag_pkg::WindowClocks + ToMixClocks), .InRam(Deep)) u_weights (
      .clk_i, .rst_ni, .token_i(weights_token), .data_i({changes_q, weights_q}), .token_o(due_token), .data_o({changed, weights})
  );
  unjag_in_step u_weights_in_step (.clk_i, .rst_ni, .early_i(token), .late_i(due_token));

  logic [ColorBits-1:0] from, mixed;
  logic [Sides*ColorBits-1:0] others;
  assign horizontal = InTurn || Axes == unjag_pkg::OneAxis && weights[LastBits-1];
  assign others = (Sides * ColorBits)'(horizontal ? neighbors >> 2 * ColorBits : neighbors);
  assign from = InTurn && !Encoded && token.keep ? neighbors[0+:ColorBits] : own;
  if (ShiftAdd) begin : gen_adders
    unjag_shift_add_mix #(.Deep(Deep)) u_mix (.clk_i, .own_i(from), .others_i(others), .weights_i(weights), .mixed_o(mixed));
  end else begin : gen_multipliers
    unjag_mix #(.Sides(Sides), .WeightBits(WeightBits), .Guarded(!Clamped)) u_mix (
        .clk_i, .own_i(from), .others_i(others), .weights_i(weights[0+:Sides*WeightBits]), .mixed_o(mixed)
    );
  end

  // ---- Back to levels, or the pixel as it came ----

  localparam int OutClocks = Encoded ? unjag_pkg::EncodeClocks + 1 : 0;
  unjag_token_delay #(.Clocks(MixClocks + OutClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

  unjag_pkg::token_t unused_original_token;
  logic [PixelBits-1:0] original;
  unjag_step_delay #(
      .Width(PixelBits), .Clocks(ToMixClocks + MixClocks + (Encoded ? unjag_pkg::EncodeClocks : 0)), .InRam(Deep)
  ) u_original (
      .clk_i, .rst_ni, .token_i(changes_token), .data_i(column_i[PixelBits+:PixelBits]), .token_o(unused_original_token),
      .data_o(original)
  );

  if (Encoded) begin : gen_levels
    logic [PixelBits-1:0] encoded;
    logic is_mixed, is_encoded;
    unjag_delay #(.Clocks(MixClocks)) u_is_mixed (.clk_i, .data_i(token.pixel && changed), .data_o(is_mixed));
    unjag_encode #(.Blend(Blend)) u_encode (.clk_i, .read_i(is_mixed), .lights_i(mixed), .pixel_o(encoded));
    unjag_delay #(.Clocks(unjag_pkg::EncodeClocks)) u_is_encoded (.clk_i, .data_i(is_mixed), .data_o(is_encoded));
    always_ff @(posedge clk_i) pixel_o <= OutBits'({original, is_encoded ? encoded : original});
  end else begin : gen_lights
    logic unused_changed;
    assign {pixel_o, unused_changed} = {OutBits'({original, mixed}), changed};
  end

endmodule
