`timescale 1ns / 1ps

// The back end of the morphological, fitted and geometry filters. They find weights; this mixes each
// pixel with its neighbours by them, in any of the video's formats.
//
//   weights_i --> which pixels change --------------------------.-------------.
//                        |                        |             v             v
//   column_i -----.--> decode --> window --> mix --> encode --> choose --> pixel_o
//                 '---------------------------------------------^
//
// A pixel with no weight, or whose token says keep, goes round the arithmetic, which holds still.
// The colour comes as a column of three, so that each pixel is decoded three times and not five.
module unjag_neighbor_blend #(
    parameter unjag_pkg::config_t Format = '0,
    parameter int Axes = unjag_pkg::BothAxes,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int WeightBits = 15,  // all of them fraction bits
    parameter bit Clamped = 1'b1,  // the line's ends repeat outwards; if not, no weight may point outside the frame
    parameter bit ShiftAdd = 1'b0,  // mixes 8-bit RGB by unjag_shift_add_mix, which says what the weights must be
    parameter bit Pipelined = 1'b1,  // if not, it is built for a slow clock and a device with few LUTs
    parameter bit Encoded = 1'b1,  // if not, pixel_o is three lights, for more to be mixed in
    parameter bit WithOriginal = 1'b0,  // pixel_o has the pixel as it came above that
    localparam int Lanes = unjag_video_pkg::lanes(Format),
    localparam int PixelBits = unjag_video_pkg::pixel_bits(Format),
    localparam int WeightsBits = Axes == unjag_pkg::OneAxis ? 2 * WeightBits + 1 : 4 * WeightBits,
    localparam int OutBits = (Encoded ? PixelBits : 3 * unjag_pkg::LightBits) + (WithOriginal ? PixelBits : 0)
) (
    input logic clk_i,
    input logic rst_ni,

    // Which lanes are kept, as each beat enters the filter. With one lane the token says it.
    input logic             enters_i,
    input logic [Lanes-1:0] keeps_i,

    // {right, left, down, up}, or for OneAxis {is horizontal, after, before}.
    input unjag_pkg::token_t                         token_i,
    input logic              [Lanes*WeightsBits-1:0] weights_i,

    // {up, own, down}, a step and ColumnLagClocks after that pixel's weights.
    input unjag_pkg::token_t                         column_token_i,
    input logic              [Lanes*3*PixelBits-1:0] column_i,

    output unjag_pkg::token_t                     token_o,
    output logic              [Lanes*OutBits-1:0] pixel_o
);

  localparam int Channels = unjag_video_pkg::mixed_channels(Format);
  localparam int LightBits = unjag_video_pkg::light_bits(Format);
  localparam int MixedBits = Channels * unjag_video_pkg::sample_bits(Format);  // of a pixel's samples
  localparam int ColorBits = Channels * LightBits;
  localparam int PairBits = 2 * WeightBits;
  localparam bit Deep = unjag_video_pkg::blends_deep(Format);
  localparam bit InTurn = Axes == unjag_pkg::AxesInTurn;
  localparam int Sides = Axes == unjag_pkg::BothAxes ? 4 : 2;
  localparam int FirstMixClocks = InTurn ? unjag_pkg::mix_clocks(2) : 0;
  localparam int MixClocks = ShiftAdd ? unjag_pkg::shift_add_mix_clocks(Pipelined) : unjag_pkg::mix_clocks(Sides);
  localparam int EncodeClocks = Encoded ? unjag_video_pkg::encode_clocks(Format) : 0;
  localparam int LightClocks = 1 + unjag_video_pkg::decode_clocks(Format);  // from the column
  localparam int ToMixClocks = LightClocks + FirstMixClocks + unjag_pkg::WindowClocks;  // likewise, and a step

  // ---- Which pixels change. Light that goes on to be mixed is needed for every one. ----

  localparam int LastBits = InTurn ? PairBits : WeightsBits;  // of the weights of the last mix, or the only one
  unjag_pkg::token_t weights_token, changes_token;
  logic [Lanes*LastBits-1:0] weights_q;
  logic [Lanes-1:0] changes_q;
  logic [Lanes+1:0] changes;  // with a pixel on each side of the beat
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_changes
    logic weighted;
    assign weighted = weights_i[lane*WeightsBits+:(Axes == unjag_pkg::OneAxis ? PairBits : WeightsBits)] != '0;
    always_ff @(posedge clk_i) begin
      changes_q[lane] <= token_i.pixel && (!Encoded || !token_i.keep && weighted);
      weights_q[lane*LastBits+:LastBits] <= token_i.pixel && !token_i.keep ? weights_i[(lane+1)*WeightsBits-1-:LastBits] : '0;
    end
  end
  unjag_token_delay u_weights_token (.clk_i, .rst_ni, .token_i, .token_o(weights_token));
  unjag_window #(.Lanes(Lanes)) u_changes (
      .clk_i, .rst_ni, .token_i(weights_token), .data_i(changes_q), .token_o(changes_token), .window_o(changes)
  );
  unjag_in_step u_column_in_step (.clk_i, .rst_ni, .early_i(changes_token), .late_i(column_token_i));

  // ---- The light that those pixels read. The middle row is read the most, so its table is in logic. ----

  logic [Lanes*PixelBits-1:0] beat;
  logic [Lanes*MixedBits-1:0] middles_q, ups_q, downs_q;
  logic [Lanes*ColorBits-1:0] ups, middles, downs;
  logic [Lanes-1:0] needs_middle_q, needs_vertical_q;
  logic unused_chroma;
  assign unused_chroma = ^column_i;
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_reads
    localparam int At = lane * MixedBits;
    localparam int Own = (3 * lane + 1) * PixelBits;
    logic needs_middle, needs_vertical;
    assign beat[lane*PixelBits+:PixelBits] = column_i[Own+:PixelBits];
    assign needs_middle = changes_token.pixel && changes[lane+:3] != '0;
    assign needs_vertical = InTurn ? needs_middle : changes_token.pixel && changes[lane+1];
    always_ff @(posedge clk_i) begin
      {needs_middle_q[lane], needs_vertical_q[lane]} <= {needs_middle, needs_vertical};
      if (needs_middle) middles_q[At+:MixedBits] <= column_i[Own+:MixedBits];
      if (needs_vertical) {ups_q[At+:MixedBits], downs_q[At+:MixedBits]} <= {column_i[Own+PixelBits+:MixedBits], column_i[Own-PixelBits+:MixedBits]};
    end
  end
  unjag_video_decode #(.Format(Format), .Blend(Blend), .Pixels(Lanes), .InLogic(Pipelined)) u_middle (
      .clk_i, .read_i(needs_middle_q), .samples_i(middles_q), .lights_o(middles)
  );
  unjag_video_decode #(.Format(Format), .Blend(Blend), .Pixels(2 * Lanes)) u_vertical (
      .clk_i, .read_i({2{needs_vertical_q}}), .samples_i({ups_q, downs_q}), .lights_o({ups, downs})
  );

  logic [Lanes*3*ColorBits-1:0] columns;
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_column
    logic [ColorBits-1:0] up, middle, down;
    assign {up, middle, down} = {ups[lane*ColorBits+:ColorBits], middles[lane*ColorBits+:ColorBits], downs[lane*ColorBits+:ColorBits]};
    if (InTurn) begin : gen_vertical_first
      // The unmixed pixel takes the place of the one above, in case it is to be kept.
      unjag_pkg::token_t unused_token;
      logic [PairBits-1:0] early_vertical, vertical;
      logic [ColorBits-1:0] blurred, unmixed;
      assign early_vertical = weights_i[lane*WeightsBits+:PairBits];
      unjag_step_delay #(.Width(PairBits), .Clocks(unjag_pkg::ColumnLagClocks + LightClocks)) u_weights (
          .clk_i, .rst_ni, .token_i, .data_i(early_vertical), .token_o(unused_token), .data_o(vertical)
      );
      unjag_mix #(.Channels(Channels), .LightBits(LightBits), .WeightBits(WeightBits), .RoundsOnce(Deep), .Guarded(!Clamped)) u_mix (
          .clk_i, .own_i(middle), .others_i({down, up}), .weights_i(vertical), .mixed_o(blurred)
      );
      unjag_delay #(.Width(ColorBits), .Clocks(FirstMixClocks)) u_unmixed (.clk_i, .data_i(middle), .data_o(unmixed));
      assign columns[lane*3*ColorBits+:3*ColorBits] = {Encoded ? ColorBits'(0) : unmixed, blurred, ColorBits'(0)};
    end else begin : gen_unmixed
      assign columns[lane*3*ColorBits+:3*ColorBits] = {up, middle, down};
    end
  end

  unjag_pkg::token_t light_token, token, due_token;
  logic [Lanes*ColorBits-1:0] owns;
  logic [Lanes*4*ColorBits-1:0] crosses;
  unjag_token_delay #(.Clocks(ToMixClocks - unjag_pkg::WindowClocks)) u_light_token (
      .clk_i, .rst_ni, .token_i(changes_token), .token_o(light_token)
  );
  unjag_cross_window #(.Width(ColorBits), .Lanes(Lanes), .Clamped(Clamped)) u_window (
      .clk_i, .rst_ni, .token_i(light_token), .column_i(columns), .token_o(token), .own_o(owns), .neighbors_o(crosses)
  );

  // ---- The mix ----

  logic [Lanes*LastBits-1:0] due_weights;
  logic [Lanes-1:0] changed;
  unjag_step_delay #(.Width(Lanes * (1 + LastBits)), .Steps(2), .Clocks(unjag_pkg::WindowClocks + ToMixClocks), .InRam(Pipelined)) u_weights (
      .clk_i, .rst_ni, .token_i(weights_token), .data_i({changes_q, weights_q}), .token_o(due_token), .data_o({changed, due_weights})
  );
  unjag_in_step u_weights_in_step (.clk_i, .rst_ni, .early_i(token), .late_i(due_token));

  logic [Lanes*ColorBits-1:0] mixes;
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_mix
    logic [LastBits-1:0] weights;
    logic [4*ColorBits-1:0] neighbors;
    logic [Sides*ColorBits-1:0] others;
    logic [ColorBits-1:0] from, mixed;
    logic horizontal;
    assign {weights, neighbors} = {due_weights[lane*LastBits+:LastBits], crosses[lane*4*ColorBits+:4*ColorBits]};
    assign horizontal = InTurn || Axes == unjag_pkg::OneAxis && weights[LastBits-1];
    assign others = (Sides * ColorBits)'(horizontal ? neighbors >> 2 * ColorBits : neighbors);
    assign from = InTurn && !Encoded && token.keep ? neighbors[0+:ColorBits] : owns[lane*ColorBits+:ColorBits];
    assign mixes[lane*ColorBits+:ColorBits] = mixed;
    if (ShiftAdd) begin : gen_adders
      unjag_shift_add_mix #(.Pipelined(Pipelined)) u_mix (.clk_i, .own_i(from), .others_i(others), .weights_i(weights), .mixed_o(mixed));
    end else begin : gen_multipliers
      unjag_mix #(
          .Sides(Sides), .Channels(Channels), .LightBits(LightBits), .WeightBits(WeightBits), .RoundsOnce(Deep), .Guarded(!Clamped)
      ) u_mix (.clk_i, .own_i(from), .others_i(others), .weights_i(weights[0+:Sides*WeightBits]), .mixed_o(mixed));
    end
  end

  // ---- Back to samples, or the pixel as it came ----

  unjag_pkg::token_t unused_original_token;
  logic [Lanes*PixelBits-1:0] originals;
  unjag_step_delay #(.Width(Lanes * PixelBits), .Clocks(ToMixClocks + MixClocks + EncodeClocks), .InRam(Pipelined)) u_original (
      .clk_i, .rst_ni, .token_i(changes_token), .data_i(beat), .token_o(unused_original_token), .data_o(originals)
  );

  logic unused_keeps;
  assign unused_keeps = ^{enters_i, keeps_i};

  if (Encoded) begin : gen_samples
    localparam int KeepClocks = unjag_pkg::RamClocks + 1;  // from the queue to the choice
    localparam logic [PixelBits-1:0] Unmixed = PixelBits'({{PixelBits{1'b1}}, MixedBits'(0)});
    unjag_pkg::token_t keep_token;
    logic [Lanes*MixedBits-1:0] encoded;
    logic [Lanes-1:0] is_mixed, is_encoded, kept, chosen_q;
    unjag_token_delay #(.Clocks(MixClocks + EncodeClocks - KeepClocks)) u_keep_token (.clk_i, .rst_ni, .token_i(token), .token_o(keep_token));
    unjag_token_delay #(.Clocks(KeepClocks + 1)) u_token (.clk_i, .rst_ni, .token_i(keep_token), .token_o);
    if (Lanes > 1) begin : gen_keeps
      unjag_queue #(.Width(Lanes)) u_keeps (
          .clk_i, .rst_ni, .put_i(enters_i), .data_i(keeps_i), .take_i(unjag_pkg::pixel_with(keep_token, '0)), .data_o(kept)
      );
    end else begin : gen_token_keeps
      assign kept = 1'b0;
    end

    unjag_delay #(.Width(Lanes), .Clocks(MixClocks)) u_is_mixed (.clk_i, .data_i({Lanes{token.pixel}} & changed), .data_o(is_mixed));
    unjag_video_encode #(.Format(Format), .Blend(Blend), .Pixels(Lanes)) u_encode (
        .clk_i, .read_i(is_mixed), .lights_i(mixes), .samples_o(encoded)
    );
    unjag_delay #(.Width(Lanes), .Clocks(EncodeClocks - 1)) u_is_encoded (.clk_i, .data_i(is_mixed), .data_o(is_encoded));
    always_ff @(posedge clk_i) chosen_q <= is_encoded & ~kept;
    for (genvar lane = 0; lane < Lanes; lane++) begin : gen_choice
      logic [PixelBits-1:0] original, filtered;
      assign original = originals[lane*PixelBits+:PixelBits];
      assign filtered = original & Unmixed | PixelBits'(encoded[lane*MixedBits+:MixedBits]);
      always_ff @(posedge clk_i) pixel_o[lane*OutBits+:OutBits] <= OutBits'({original, chosen_q[lane] ? filtered : original});
    end
  end else begin : gen_lights
    logic unused_changed;
    unjag_token_delay #(.Clocks(MixClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);
    assign {pixel_o, unused_changed} = {OutBits'({originals, mixes}), changed};
  end

endmodule
