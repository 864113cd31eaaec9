// uj_end_state, from the edges near a pixel alone. Latency: SearchClocks.
// In each input, bit 0 is of the next place towards the end, or of the boundary before that place.
module unjag_end_state (
    input  logic       clk_i,
    input  logic [2:0] edges_i,             // of the run itself
    input  logic [2:0] crossings_before_i,
    input  logic [2:0] crossings_after_i,
    input  logic [4:0] onward_before_i,     // the edges alongside the run, a pixel to either side
    input  logic [4:0] onward_after_i,
    output logic [4:0] state_o
);

  logic [2:0] stops_q;
  logic [3*5-1:0] states_q;
  for (genvar steps = 0; steps < 3; steps++) begin : gen_end
    logic turns_after;
    logic [2:0] next;
    logic [1:0] onward;
    assign turns_after = crossings_after_i[steps];
    assign next = turns_after ? onward_after_i[steps+:3] : onward_before_i[steps+:3];
    assign onward = !next[0] ? 2'd0 : !next[1] ? 2'd1 : !next[2] ? 2'd2 : 2'd3;
    always_ff @(posedge clk_i) begin
      stops_q[steps] <= !edges_i[steps] || crossings_before_i[steps] || turns_after;
      states_q[5*steps+:5] <=
          crossings_before_i[steps] != turns_after ? {2'(steps), turns_after, onward} : {2'd3, turns_after, 2'(steps)};
    end
  end

  unjag_delay #(.Width(5), .Clocks(unjag_morph_pkg::SearchClocks - 1)) u_nearest (
      .clk_i,
      .data_i(stops_q[0] ? states_q[4:0] : stops_q[1] ? states_q[9:5] : stops_q[2] ? states_q[14:10] : 5'd31),
      .data_o(state_o)
  );

endmodule
