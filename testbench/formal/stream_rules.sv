// What is proved of anything that carries words from one place to another. The inputs are free, so
// the solver picks the words, their timing, and the one word to follow.
module stream_rules #(
    parameter int Width = 2,
    parameter int Capacity = 2,  // the most words that may be inside
    parameter int Patience = 1   // the most clocks that a word may stay unoffered
) (
    input logic             clk_i,
    input logic             rst_ni,
    input logic             follow_i,
    input logic             put_i,
    input logic [Width-1:0] put_data_i,
    input logic             valid_i,
    input logic             ready_i,
    input logic [Width-1:0] data_i
);

  localparam int CountBits = $clog2(Capacity + 2);

  logic started_q = 1'b0;
  logic [CountBits-1:0] inside_q, ahead_q;
  logic [3:0] waited_q;
  logic following_q, held_q, was_reset_q, taken;
  logic [Width-1:0] followed_q, offered_q;
  assign taken = valid_i && ready_i;

  always_ff @(posedge clk_i) begin
    started_q <= 1'b1;
    was_reset_q <= !rst_ni;
    held_q <= rst_ni && valid_i && !ready_i;
    offered_q <= data_i;
    inside_q <= rst_ni ? inside_q + CountBits'(put_i) - CountBits'(taken) : '0;
    waited_q <= rst_ni && inside_q != '0 && !valid_i ? waited_q + 1'b1 : '0;
    if (!rst_ni) begin
      following_q <= 1'b0;
    end else if (!following_q) begin
      {following_q, followed_q} <= {put_i && follow_i, put_data_i};
      ahead_q <= inside_q - CountBits'(taken);
    end else if (taken) begin
      following_q <= ahead_q != '0;
      ahead_q <= ahead_q - 1'b1;
    end
  end

  always_comb begin
    if (!started_q) assume (!rst_ni);
    if (started_q) begin
      quiet_after_reset : assert (!(was_reset_q && valid_i));
      offer_stands : assert (!held_q || (valid_i && data_i == offered_q));
      nothing_invented_or_repeated : assert (!valid_i || inside_q != '0);
      follows_a_word_inside : assert (!following_q || ahead_q < inside_q);
      never_overfull : assert (inside_q <= CountBits'(Capacity));
      nothing_lost_or_reordered : assert (!(following_q && valid_i && ahead_q == '0) || data_i == followed_q);
      valid_does_not_wait_for_ready : assert (waited_q <= 4'(Patience));
    end
  end

endmodule
