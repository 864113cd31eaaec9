`timescale 1ns / 1ps

// smaa's shell. It takes the place of the hand-written module of the same name.
module unjag_morph #(
    parameter unjag_pkg::config_t Config = unjag_kernels_pkg::Config
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic              [unjag_pkg::DeltaBits-1:0] threshold_i,
    input  unjag_pkg::token_t                            token_i,
    input  logic              [unjag_pkg::PixelBits-1:0] pixel_i,
    output unjag_pkg::token_t                            token_o,
    output logic              [unjag_pkg::PixelBits-1:0] pixel_o
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int ReachX = unjag_pkg::setting(Config, unjag_pkg::SettingReachX);
  localparam int ReachY = unjag_pkg::setting(Config, unjag_pkg::SettingReachY);
  localparam int Diagonal = unjag_morph_pkg::useful_reach(unjag_pkg::setting(Config, unjag_pkg::SettingDiagonalReach), ReachY);
  localparam int SideBits = unjag_pkg::setting(Config, unjag_pkg::SettingEdges) == unjag_pkg::EdgesLab ? 32 : 16;
  localparam int Above = unjag_shell_pkg::larger(Diagonal, 2);
  localparam int Aside = Above + 1;
  localparam int Lines = Above + 1 + ReachY;
  localparam int ArmBits = unjag_shell_pkg::ArmBits;
  localparam int PairBits = unjag_shell_pkg::PairBits;
  localparam int SharesClocks = unjag_shell_pkg::larger(unjag_kernels_pkg::TopSharesClocks, unjag_kernels_pkg::LeftSharesClocks);
  localparam int Clocks = unjag_kernels_pkg::SideClocks + unjag_kernels_pkg::EdgesClocks + ReachX + unjag_kernels_pkg::RightArmClocks +
      SharesClocks + unjag_kernels_pkg::WeightsClocks + unjag_kernels_pkg::BlendClocks;

  function automatic int at(input int dx, input int dy);
    at = (Aside + dx) * Lines + ReachY - dy;
  endfunction

  logic unused_check;
  unjag_shell_check #(.Config(Config), .Clocks(Clocks)) u_check (.unused_o(unused_check));

  unjag_pkg::token_t edges_token, runs_token, shares_token, token;
  logic [1:0] edges;
  logic [(2*Aside+1)*Lines-1:0] lefts, tops;
  logic [ArmBits-1:0] left, right, up, down;
  logic unused_edges;
  assign unused_edges = ^{lefts, tops};
  unjag_shell_edges #(.MaxWidth(MaxWidth), .SideBits(SideBits)) u_edges (
      .clk_i, .rst_ni, .threshold_i, .token_i, .pixel_i, .token_o(edges_token), .edges_o(edges)
  );
  unjag_shell_runs #(
      .MaxWidth(MaxWidth), .ReachX(ReachX), .ReachY(ReachY), .Corners(unjag_pkg::setting(Config, unjag_pkg::SettingCorners) != 0),
      .Above(Above), .Aside(Aside)
  ) u_runs (
      .clk_i, .rst_ni, .token_i(edges_token), .edges_i(edges), .token_o(runs_token), .lefts_o(lefts), .tops_o(tops),
      .backs_o({up, left}), .forths_o({down, right})
  );

  // The words of uj_stair: down and then up the rising stair, and likewise the falling one.
  localparam int Steps = 17;  // of the longest diagonal reach, with its own
  logic [4*64-1:0] stairs;
  for (genvar stair = 0; stair < 4; stair++) begin : gen_stair
    localparam int Dx = stair < 2 ? -1 : 1;  // the way that it goes down
    localparam int Dy = stair % 2 == 0 ? 1 : -1;
    logic [Steps-1:0] risers, onward_tops, besides;
    for (genvar n = 0; n < Steps; n++) begin : gen_step
      localparam int RiserLine = Dy > 0 ? n : -n - 1;
      localparam int Next = (n + 1) * Dy;
      if (n < Diagonal + (Dy > 0 ? 1 : 0)) begin : gen_within
        localparam int Riser = at(RiserLine * Dx + (Dx > 0 ? 1 : 0), RiserLine);
        localparam int Beside = at(Next * Dx, n * Dy), Top = n < Diagonal ? at(Next * Dx, Next) : Beside;
        assign {risers[n], onward_tops[n], besides[n]} = {lefts[Riser], n < Diagonal && tops[Top], tops[Beside]};
      end else begin : gen_beyond
        assign {risers[n], onward_tops[n], besides[n]} = '0;
      end
    end
    assign stairs[stair*64+:64] = 64'({besides, onward_tops, risers});
  end

  logic [PairBits:0] top_edge;
  logic [PairBits-1:0] left_edge;
  unjag_top_shares_kernel #(.Width(PairBits + 1), .Clocks(SharesClocks)) u_top_shares (
      .clk_i, .rst_ni, .present_i(32'(tops[at(0, 0)])), .left_i(32'(left)), .right_i(32'(right)), .rising_down_i(stairs[0+:64]),
      .rising_up_i(stairs[64+:64]), .falling_down_i(stairs[128+:64]), .falling_up_i(stairs[192+:64]), .result_o(top_edge)
  );
  unjag_left_shares_kernel #(.Width(PairBits), .Clocks(SharesClocks)) u_left_shares (
      .clk_i, .rst_ni, .present_i(32'(lefts[at(0, -1)])), .up_i(32'(up)), .down_i(32'(down)), .result_o(left_edge)
  );
  unjag_token_delay #(.Clocks(SharesClocks)) u_shares_token (.clk_i, .rst_ni, .token_i(runs_token), .token_o(shares_token));

  unjag_shell_pkg::window_t window;
  logic [PairBits-1:0] vertical, horizontal;
  logic [1:0] marks;
  logic [31:0] weights;
  unjag_shell_gather #(.MaxWidth(MaxWidth), .Late(ReachY + 2)) u_gather (
      .clk_i, .rst_ni, .put_i(token_i.pixel), .pixel_i, .token_i(shares_token), .top_edge_i(top_edge), .left_edge_i(left_edge),
      .token_o(token), .window_o(window), .vertical_o(vertical), .horizontal_o(horizontal), .marks_o(marks)
  );
  unjag_weights_kernel u_weights (
      .clk_i, .rst_ni, .vertical_i(32'(vertical)), .horizontal_i(32'(horizontal)), .marks_i(32'(marks)), .result_o(weights)
  );
  unjag_shell_blend #(.WeightsClocks(unjag_kernels_pkg::WeightsClocks)) u_blend (
      .clk_i, .rst_ni, .token_i(token), .window_i(window), .weights_i(64'(weights)), .token_o, .pixel_o
  );

endmodule
