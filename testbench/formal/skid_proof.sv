// unjag_skid keeps the stream rules, and is ready whenever it is empty.
module skid_proof (
    input logic       clk_i,
    input logic       rst_ni,
    input logic       follow_i,
    input logic       valid_i,
    input logic [3:0] data_i,
    input logic       ready_i
);

  logic ready, valid;
  logic [3:0] data;
  unjag_skid #(.Width(4)) u_skid (
      .clk_i, .rst_ni, .valid_i, .ready_o(ready), .data_i, .valid_o(valid), .ready_i, .data_o(data)
  );
  stream_rules #(.Width(4), .Capacity(2), .Patience(0)) u_rules (
      .clk_i, .rst_ni, .follow_i, .put_i(valid_i && ready), .put_data_i(data_i), .valid_i(valid),
      .ready_i, .data_i(data)
  );

  logic flowing_q = 1'b0;
  always_ff @(posedge clk_i) flowing_q <= rst_ni && (ready_i || !valid);
  always_comb if (flowing_q) a_word_a_clock : assert (ready);

  // For the induction: where the words are.
  always_comb begin
    if (u_rules.started_q) begin
      assert (u_rules.inside_q == 2'(valid) + 2'(u_skid.spare_full_q));
      assert (!u_skid.spare_full_q || (valid && !ready));
      if (u_rules.following_q && u_rules.ahead_q == 2'd1) assert (u_skid.spare_q == u_rules.followed_q);
    end
  end

endmodule
