// unjag_inlet keeps the stream rules, so a word's data leaves with its own marks.
module inlet_proof (
    input logic       clk_i,
    input logic       rst_ni,
    input logic       follow_i,
    input logic       valid_i,
    input logic       mark_i,
    input logic [2:0] data_i,
    input logic       ready_i
);

  logic ready, valid, mark;
  logic [2:0] data;
  unjag_inlet #(.MarkBits(1), .Width(3)) u_inlet (
      .clk_i, .rst_ni, .valid_i, .ready_o(ready), .marks_i(mark_i), .data_i, .valid_o(valid), .ready_i,
      .marks_o(mark), .data_o(data)
  );
  stream_rules #(.Width(4), .Capacity(2), .Patience(0)) u_rules (
      .clk_i, .rst_ni, .follow_i, .put_i(valid_i && ready), .put_data_i({mark_i, data_i}),
      .valid_i(valid), .ready_i, .data_i({mark, data})
  );

  // For the induction: the words inside have had the last turns, and the second is in its register.
  logic second_waits, second_turn, second_mark;
  assign second_waits = u_inlet.u_marks.spare_full_q;
  assign {second_turn, second_mark} = u_inlet.u_marks.spare_q;
  always_comb begin
    if (u_rules.started_q) begin
      assert (u_rules.inside_q == 2'(valid) + 2'(second_waits));
      assert (!second_waits || (valid && !ready && second_turn != u_inlet.turn_q));
      assert (!valid || (u_inlet.turn == u_inlet.turn_q) == second_waits);
      if (u_rules.following_q && u_rules.ahead_q == 2'd1)
        assert (u_rules.followed_q == {second_mark, second_turn ? u_inlet.odd_q : u_inlet.even_q});
    end
  end

endmodule
