// A window along the line, clamped to its ends, and other data of its centre pixel.
// Latency: WindowClocks and Reach steps.
module unjag_dlaa_window #(
    parameter int Width = 1,
    parameter int OtherWidth = 1,
    parameter int Reach = 1  // at most half of the least width
) (
    input  logic                                      clk_i,
    input  logic                                      rst_ni,
    input  unjag_pkg::token_t                         token_i,
    input  logic              [            Width-1:0] data_i,
    input  logic              [       OtherWidth-1:0] other_i,
    output unjag_pkg::token_t                         token_o,   // the centre's
    output logic              [(2*Reach+1)*Width-1:0] window_o,  // the leftmost in the lowest bits
    output logic              [       OtherWidth-1:0] other_o
);

  unjag_pkg::token_t token;
  logic [OtherWidth-1:0] other;
  logic [Reach*OtherWidth-1:0] unused_others;
  unjag_window #(.Width(OtherWidth), .Behind(0), .Ahead(Reach)) u_other (
      .clk_i, .rst_ni, .token_i, .data_i(other_i), .token_o(token), .window_o({unused_others, other})
  );
  unjag_token_delay u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

  // A line's first pixel fills the places behind as it reaches the centre. The next line may follow
  // without a gap, so the last pixel cannot do likewise: it is held aside, for the places beyond it.
  logic [Reach*Width-1:0] ahead_q;
  logic [(Reach+1)*Width-1:0] behind_q;  // and the centre
  logic [Width-1:0] last_q;
  logic [Reach-1:0] firsts_q, lasts_q, beyond_q;  // a bit for each place ahead
  always_ff @(posedge clk_i) begin
    if (token_i.pixel && token_i.last) last_q <= data_i;
    if (token_i.step) begin
      ahead_q <= (Reach * Width)'({data_i, ahead_q} >> Width);
      behind_q <= {ahead_q[Width-1:0], firsts_q[0] ? {Reach{ahead_q[Width-1:0]}} : behind_q[Width+:Reach*Width]};
      firsts_q <= Reach'({token_i.first, firsts_q} >> 1);
      lasts_q <= Reach'({token_i.pixel && token_i.last, lasts_q} >> 1);
      for (int i = 0; i < Reach; i++) beyond_q[i] <= |Reach'(lasts_q << (Reach - 1 - i));
    end

    other_o <= other;
    window_o[0+:(Reach+1)*Width] <= behind_q;
    for (int i = 0; i < Reach; i++)
      window_o[(Reach+1+i)*Width+:Width] <= beyond_q[i] ? last_q : ahead_q[i*Width+:Width];
  end

endmodule
