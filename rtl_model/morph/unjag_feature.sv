`timescale 1ns / 1ps

// uj_feature_of: what a source of edges makes of a pixel, beside its levels. Latency: feature_clocks.
module unjag_feature #(
    parameter int Source = unjag_pkg::EdgesColor,
    parameter int Floor = 1,  // as in uj_edge_test
    localparam int Bits = unjag_morph_pkg::feature_bits(Source)
) (
    input  logic                            clk_i,
    input  logic [unjag_pkg::DeltaBits-1:0] threshold_i,  // at least 1
    input  logic [unjag_pkg::PixelBits-1:0] pixel_i,
    // Luma: that. Relative: the largest difference that is no edge. Linear: {likewise, intensity}. Lab: {b, a, L}.
    output logic [                Bits-1:0] feature_o
);

  localparam int LevelBits = unjag_pkg::LevelBits;
  localparam int DeltaBits = unjag_pkg::DeltaBits;
  localparam int LightBits = unjag_pkg::LightBits;

  logic [DeltaBits-1:0] ratio_q2;
  logic unused_ratio;
  unjag_threshold_ratio u_ratio (.clk_i, .delta_i(threshold_i), .ratio_o(ratio_q2));
  assign unused_ratio = ^{ratio_q2, pixel_i, Floor};

  if (Source == unjag_pkg::EdgesLuma) begin : gen_luma
    unjag_luma u_luma (.clk_i, .pixel_i, .luma_o(feature_o));

  end else if (Source == unjag_pkg::EdgesRelative) begin : gen_relative
    logic [LevelBits-1:0] largest_q2, scaled_q6;
    unjag_max #(.Width(LevelBits), .Count(3)) u_largest (
        .clk_i, .values_i(pixel_i), .max_o(largest_q2)
    );
    unjag_product #(
        .WidthA(LevelBits), .WidthB(DeltaBits), .Width(LevelBits), .Dropped(DeltaBits), .Round(1'b0)
    ) u_scaled (.clk_i, .a_i(largest_q2), .b_i(ratio_q2), .product_o(scaled_q6));
    unjag_max #(.Width(LevelBits)) u_limit (
        .clk_i, .values_i({scaled_q6, LevelBits'(Floor)}), .max_o(feature_o)
    );

  end else if (Source == unjag_pkg::EdgesLinear) begin : gen_linear
    logic [LightBits-1:0] intensity_q8, floored_q9;
    unjag_xyz #(.First(1), .Rows(1)) u_intensity (.clk_i, .pixel_i, .lights_o(intensity_q8));
    unjag_max #(.Width(LightBits)) u_floored (
        .clk_i, .values_i({intensity_q8, LightBits'(Floor)}), .max_o(floored_q9)
    );
    unjag_product #(
        .WidthA(LightBits), .WidthB(DeltaBits), .Width(LightBits), .Dropped(DeltaBits), .Round(1'b0)
    ) u_limit (.clk_i, .a_i(floored_q9), .b_i(ratio_q2), .product_o(feature_o[LightBits+:LightBits]));
    unjag_delay #(.Width(LightBits), .Clocks(unjag_pkg::max_clocks(2) + unjag_pkg::ProductClocks)) u_value (
        .clk_i, .data_i(intensity_q8), .data_o(feature_o[0+:LightBits])
    );

  end else if (Source == unjag_pkg::EdgesLab) begin : gen_lab
    localparam int IndexBits = $clog2(unjag_tables_pkg::LabEntries);
    localparam int LabBits = Bits / 3;
    logic [3*LightBits-1:0] xyz_q8;
    logic [3*IndexBits-1:0] indexes_q9;
    logic [3*DeltaBits-1:0] roots_q11;
    unjag_xyz u_xyz (.clk_i, .pixel_i, .lights_o(xyz_q8));
    for (genvar c = 0; c < 3; c++) begin : gen_index
      always_ff @(posedge clk_i)
        indexes_q9[c*IndexBits+:IndexBits] <= unjag_pkg::encode_index(xyz_q8[c*LightBits+:LightBits]);
    end
    unjag_rom #(
        .Width(DeltaBits), .Entries(unjag_tables_pkg::LabEntries),
        .Contents(unjag_tables_pkg::LabTable), .Readers(3)
    ) u_roots (.clk_i, .read_i(3'b111), .address_i(indexes_q9), .data_o(roots_q11));

    // Flipping the top bit adds UJ_LAB_ZERO.
    localparam logic [LabBits-1:0] Zero = LabBits'(1 << (LabBits - 1));
    logic [DeltaBits-1:0] x_q12, y_q12, z_q12;
    logic [LabBits-1:0] xy_q13, yz_q13, a_q14, b_q14;
    always_ff @(posedge clk_i) begin
      {z_q12, y_q12, x_q12} <= roots_q11;
      xy_q13 <= LabBits'(x_q12) - LabBits'(y_q12);
      yz_q13 <= LabBits'(y_q12) - LabBits'(z_q12);
      a_q14 <= (xy_q13 << 2) + xy_q13;
      b_q14 <= yz_q13 << 1;
    end
    unjag_product #(.WidthA(DeltaBits), .WidthB(15), .Width(LabBits), .Dropped(14)) u_lightness (
        .clk_i, .a_i(y_q12), .b_i(15'd19005), .product_o(feature_o[0+:LabBits])
    );
    unjag_delay #(.Width(2 * LabBits), .Clocks(unjag_pkg::ProductClocks - 2)) u_chroma (
        .clk_i, .data_i({b_q14 ^ Zero, a_q14 ^ Zero}), .data_o(feature_o[LabBits+:2*LabBits])
    );

  end else begin : gen_color
    assign feature_o = pixel_i[Bits-1:0];  // unread
  end

endmodule
