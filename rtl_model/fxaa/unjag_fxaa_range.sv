`timescale 1ns / 1ps

// uj_fxaa_range: the range of luma over a pixel and its four neighbours, and whether it makes an
// edge. Latency: EdgeClocks.
module unjag_fxaa_range #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterFxaa)
) (
    input  logic                                               clk_i,
    input  unjag_pkg::token_t                                  token_i,
    input  logic              [  unjag_fxaa_pkg::LumaBits-1:0] threshold_i,
    input  logic              [5*unjag_fxaa_pkg::LumaBits-1:0] lumas_i,
    output logic              [  unjag_fxaa_pkg::LumaBits-1:0] range_o,
    output logic                                               edge_o
);

  localparam int ThresholdMin = unjag_pkg::setting(Config, unjag_pkg::SettingThresholdMin);
  localparam int Bits = unjag_fxaa_pkg::LumaBits;
  localparam int RoundedMin = unjag_pkg::delta_of(ThresholdMin);
  localparam int Least = RoundedMin > 0 ? RoundedMin : 1;

  // The next frame's threshold arrives while this one's last line is still under way. The ratio
  // settles long before the first line comes out.
  logic [Bits-1:0] threshold_q, ratio_q3;
  always_ff @(posedge clk_i) if (unjag_pkg::starts_frame(token_i)) threshold_q <= threshold_i | Bits'(threshold_i == '0);
  unjag_threshold_ratio u_ratio (.clk_i, .delta_i(threshold_q), .ratio_o(ratio_q3));

  logic [Bits-1:0] high_q3, inverse_low_q3;
  unjag_max #(.Width(Bits), .Count(5)) u_high (.clk_i, .values_i(lumas_i), .max_o(high_q3));
  unjag_max #(.Width(Bits), .Count(5)) u_low (.clk_i, .values_i(~lumas_i), .max_o(inverse_low_q3));

  logic [Bits-1:0] range_q4, range_q5, range_q6;
  logic [Bits:0] bound_q5, bound_q6;  // with one fraction bit, which rounds it in the comparison
  logic enough_q5, enough_q6;
  unjag_multiplier #(.AWidth(Bits), .BWidth(Bits), .Low(Bits - 1)) u_bound (.clk_i, .a_i(high_q3), .b_i(ratio_q3), .product_o(bound_q5));
  always_ff @(posedge clk_i) begin
    range_q4 <= high_q3 - ~inverse_low_q3;
    enough_q5 <= range_q4 >= Bits'(Least);
    {bound_q6, enough_q6} <= {bound_q5, enough_q5};
    {range_o, range_q6, range_q5} <= {range_q6, range_q5, range_q4};
    edge_o <= enough_q6 && {range_q6, 1'b0} >= bound_q6;
  end

endmodule
