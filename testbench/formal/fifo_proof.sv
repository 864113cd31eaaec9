// unjag_fifo keeps the stream rules, for any writer that stops within its slack. The depth is 16, not
// the cores' 256, at which the solver does not finish in minutes.
module fifo_proof (
    input logic clk_i,
    input logic rst_ni,
    input logic follow_i,
    input logic wish_i,
    input logic data_i,
    input logic ready_i
);

  localparam int Depth = 16;
  localparam int Slack = 8;
  localparam int FetchedAhead = 9;

  logic room, valid, data, put;
  logic [3:0] puts_without_room_q;
  assign put = wish_i && (room || puts_without_room_q < 4'(Slack));
  always_ff @(posedge clk_i) puts_without_room_q <= room || !rst_ni ? '0 : puts_without_room_q + 4'(put);

  unjag_fifo #(.Width(1), .Depth(Depth), .Slack(Slack)) u_fifo (
      .clk_i, .rst_ni, .put_i(put), .data_i, .room_o(room), .valid_o(valid), .ready_i, .data_o(data)
  );
  stream_rules #(.Width(1), .Capacity(Depth - 1 + FetchedAhead), .Patience(4)) u_rules (
      .clk_i, .rst_ni, .follow_i, .put_i(put), .put_data_i(data_i), .valid_i(valid), .ready_i,
      .data_i(data)
  );

  // For the induction: the counts agree, and the followed word is where its place in line says.
  localparam int Limit = Depth - Slack - 3;
  logic [3:0] arrived;
  logic [4:0] past_output, past_arrived, past_fetched, past_fetching;
  assign arrived = u_fifo.arrived_q - u_fifo.passed_q;
  assign past_output = u_rules.ahead_q - 5'(valid);
  assign past_arrived = past_output - 5'(arrived);
  assign past_fetched = past_arrived - 5'(u_fifo.fetching_q[1]);
  assign past_fetching = past_fetched - 5'(u_fifo.fetching_q[0]);

  always_comb begin
    if (u_rules.started_q) begin
      assert (u_fifo.stored_q == 4'(u_fifo.u_queue.put_address_q - u_fifo.u_queue.take_address_q));
      assert (u_fifo.any_stored_q == (u_fifo.stored_q != '0));
      assert (u_fifo.any_arrived_q == (arrived != '0));
      assert (arrived <= 4'd8 && u_fifo.claimed_q <= 4'd8);
      assert (u_fifo.claimed_q == arrived + 4'(u_fifo.fetching_q[0]) + 4'(u_fifo.fetching_q[1]));
      assert (u_rules.inside_q == 5'(u_fifo.stored_q) + 5'(u_fifo.claimed_q) + 5'(valid));
      assert (puts_without_room_q <= 4'(Slack));
      assert (u_fifo.stored_q <= (room ? 4'(Limit) : 4'(Limit + 1) + puts_without_room_q));
      if (u_rules.following_q && !(valid && u_rules.ahead_q == '0)) begin
        assert (u_rules.followed_q == (
            past_output < 5'(arrived) ? u_fifo.ahead[3'(u_fifo.passed_q + 4'(past_output))] :
            past_arrived < 5'(u_fifo.fetching_q[1]) ? u_fifo.fetched :
            past_fetched < 5'(u_fifo.fetching_q[0]) ? u_fifo.u_queue.u_ram.gen_reader[0].data_q :
            u_fifo.u_queue.u_ram.memory[4'(u_fifo.u_queue.take_address_q + 4'(past_fetching))]));
      end
    end
  end

endmodule
