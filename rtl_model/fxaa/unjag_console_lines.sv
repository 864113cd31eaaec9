// unjag_line_delay, in which the frame's first and last lines stand for those beyond them.
// Latency: LinesClocks.
module unjag_console_lines #(
    parameter int Width = 8,
    parameter int Lines = 1,
    parameter int MaxWidth = 1920
) (
    input  logic                                    clk_i,
    input  logic                                    rst_ni,
    input  unjag_pkg::token_t                       token_i,
    input  logic              [          Width-1:0] data_i,
    output unjag_pkg::token_t                       token_o,
    output logic              [(Lines+1)*Width-1:0] column_o  // the newest in the lowest bits
);

  // The memory's answer has a register to itself before the choice.
  localparam int ReadClocks = unjag_console_pkg::LinesClocks - 1;

  unjag_pkg::token_t token;
  logic [Width-1:0] newest;
  logic [Lines*Width-1:0] stored, older_q;
  unjag_token_delay #(.Clocks(ReadClocks)) u_token (.clk_i, .rst_ni, .token_i, .token_o(token));
  unjag_delay #(.Width(Width), .Clocks(ReadClocks)) u_newest (.clk_i, .data_i, .data_o(newest));
  unjag_column_memory #(.Width(Lines * Width), .MaxWidth(MaxWidth), .WriteLag(2)) u_memory (
      .clk_i, .rst_ni, .pixel_i(token_i.pixel), .last_i(token_i.last), .stored_o(stored),
      .store_i(column_o[Lines*Width-1:0])
  );

  always_ff @(posedge clk_i) begin
    older_q <= stored;
    column_o[Width-1:0] <= token.past ? older_q[Width-1:0] : newest;
    column_o[Width+:Lines*Width] <= token.top ? {Lines{newest}} : older_q;
  end
  unjag_token_delay u_column_token (.clk_i, .rst_ni, .token_i(token), .token_o);

endmodule
