`timescale 1ns / 1ps

// lutaa's shell. It takes the place of the hand-written module of the same name.
module unjag_lutaa #(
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
  localparam int ReachX = unjag_lutaa_pkg::ReachX;
  localparam int ReachY = unjag_lutaa_pkg::ReachY;
  localparam int Alongside = unjag_lutaa_pkg::Aside;  // the edges beside an arm that its end's state depends on
  localparam int Lines = Alongside + 2 + ReachY;
  localparam int ArmBits = unjag_shell_pkg::ArmBits;
  localparam int PairBits = unjag_shell_pkg::PairBits;
  localparam int Clocks = unjag_kernels_pkg::SideClocks + unjag_kernels_pkg::EdgesClocks + ReachX + unjag_kernels_pkg::RightArmClocks +
      unjag_kernels_pkg::SharesClocks + unjag_kernels_pkg::EntryClocks + unjag_kernels_pkg::WeightsClocks + unjag_kernels_pkg::BlendClocks;

  logic unused_check;
  unjag_shell_check #(.Config(Config), .Clocks(Clocks)) u_check (.unused_o(unused_check));

  unjag_pkg::token_t edges_token, runs_token, shares_token, token;
  logic [1:0] edges;
  logic [(2*Alongside+1)*Lines-1:0] lefts, tops;
  logic [2*ArmBits-1:0] backs, forths;
  logic unused_edges;
  assign unused_edges = ^{lefts, tops};
  unjag_shell_edges #(.MaxWidth(MaxWidth)) u_edges (.clk_i, .rst_ni, .threshold_i, .token_i, .pixel_i, .token_o(edges_token), .edges_o(edges));
  unjag_shell_runs #(.MaxWidth(MaxWidth), .ReachX(ReachX), .ReachY(ReachY), .Above(Alongside + 1), .Aside(Alongside)) u_runs (
      .clk_i, .rst_ni, .token_i(edges_token), .edges_i(edges), .token_o(runs_token), .lefts_o(lefts), .tops_o(tops), .backs_o(backs),
      .forths_o(forths)
  );

  logic [2*PairBits-1:0] shares;  // {across the left edge, across the top edge}
  for (genvar run = 0; run < 2; run++) begin : gen_run
    localparam bit Vertical = run == 1;
    localparam int Own = Alongside * Lines + ReachY + run;
    localparam int Forth = Vertical ? -1 : Lines;
    localparam int After = Vertical ? Lines : -1;

    logic [Alongside-1:0] back_before, back_after, forth_before, forth_after;
    for (genvar n = 1; n <= Alongside; n++) begin : gen_alongside
      localparam int Back = Own - n * Forth, Ahead = Own + n * Forth;
      assign {back_before[n-1], back_after[n-1], forth_before[n-1], forth_after[n-1]} =
          Vertical ? {lefts[Back-After], lefts[Back+After], lefts[Ahead-After], lefts[Ahead+After]}
                   : {tops[Back-After], tops[Back+After], tops[Ahead-After], tops[Ahead+After]};
    end
    unjag_shares_kernel #(.Width(PairBits)) u_shares (
        .clk_i, .rst_ni, .present_i({31'd0, Vertical ? lefts[Own] : tops[Own]}), .back_i(32'(backs[run*ArmBits+:ArmBits])),
        .back_before_i(32'(back_before)), .back_after_i(32'(back_after)), .forth_i(32'(forths[run*ArmBits+:ArmBits])),
        .forth_before_i(32'(forth_before)), .forth_after_i(32'(forth_after)), .result_o(shares[run*PairBits+:PairBits])
    );
  end
  unjag_token_delay #(.Clocks(unjag_kernels_pkg::SharesClocks)) u_shares_token (.clk_i, .rst_ni, .token_i(runs_token), .token_o(shares_token));

  unjag_shell_pkg::window_t window;
  logic [PairBits-1:0] vertical, horizontal, late_vertical, late_horizontal;
  logic [1:0] unused_marks;
  unjag_shell_gather #(.MaxWidth(MaxWidth), .Late(ReachY + 2)) u_gather (
      .clk_i, .rst_ni, .put_i(token_i.pixel), .pixel_i, .token_i(shares_token), .top_edge_i({1'b0, shares[0+:PairBits]}),
      .left_edge_i(shares[PairBits+:PairBits]), .token_o(token), .window_o(window), .vertical_o(vertical), .horizontal_o(horizontal),
      .marks_o(unused_marks)
  );
  unjag_shift_ram #(.Width(2 * PairBits), .Length(unjag_kernels_pkg::EntryClocks)) u_wait (
      .clk_i, .rst_ni, .shift_i(1'b1), .data_i({vertical, horizontal}), .data_o({late_vertical, late_horizontal})
  );
  unjag_shell_fitted u_fitted (
      .clk_i, .rst_ni, .threshold_i, .token_i(token), .window_i(window), .vertical_i(late_vertical), .horizontal_i(late_horizontal),
      .token_o, .pixel_o
  );

endmodule
