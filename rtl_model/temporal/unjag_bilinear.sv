`timescale 1ns / 1ps

// uj_bilinear, from four pixels to light. Latency: unjag_temporal's BilinearClocks.
module unjag_bilinear #(
    parameter int Blend = unjag_pkg::BlendLinear
) (
    input  logic                                      clk_i,
    input  logic [        4*unjag_pkg::PixelBits-1:0] taps_i,   // in raster order, from the lowest
    input  logic [2*unjag_temporal_pkg::PartBits-1:0] parts_i,  // {y, x}
    output logic [        3*unjag_pkg::LightBits-1:0] lights_o
);

  localparam int ColorBits = 3 * unjag_pkg::LightBits;
  localparam int PartBits = unjag_temporal_pkg::PartBits;

  logic [4*ColorBits-1:0] lights, lights_q;
  logic [PartBits-1:0] part_y, early_part_x, part_x;
  unjag_decode #(.Channels(12), .Blend(Blend)) u_decode (.clk_i, .read_i(1'b1), .levels_i(taps_i), .lights_o(lights));
  always_ff @(posedge clk_i) lights_q <= lights;
  unjag_delay #(.Width(2 * PartBits), .Clocks(unjag_pkg::DecodeClocks + 1)) u_parts (
      .clk_i, .data_i(parts_i), .data_o({part_y, early_part_x})
  );
  unjag_delay #(.Width(PartBits), .Clocks(unjag_pkg::mix_clocks(1))) u_part_x (
      .clk_i, .data_i(early_part_x), .data_o(part_x)
  );

  logic [2*ColorBits-1:0] columns;
  for (genvar x = 0; x < 2; x++) begin : gen_column
    unjag_mix #(.Sides(1), .WeightBits(PartBits)) u_down (
        .clk_i, .own_i(lights_q[x*ColorBits+:ColorBits]), .others_i(lights_q[(2+x)*ColorBits+:ColorBits]),
        .weights_i(part_y), .mixed_o(columns[x*ColorBits+:ColorBits])
    );
  end
  unjag_mix #(.Sides(1), .WeightBits(PartBits)) u_along (
      .clk_i, .own_i(columns[0+:ColorBits]), .others_i(columns[ColorBits+:ColorBits]), .weights_i(part_x),
      .mixed_o(lights_o)
  );

endmodule
