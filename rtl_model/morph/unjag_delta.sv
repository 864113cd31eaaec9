// uj_delta: the largest difference of one or three channels. Latency: 4 clocks.
module unjag_delta #(
    parameter int Width = 8,  // of a channel
    parameter int Channels = 3
) (
    input  logic                      clk_i,
    input  logic                      inside_i,  // both pixels are in the frame; if not, gives 0
    input  logic [Channels*Width-1:0] a_i,
    input  logic [Channels*Width-1:0] b_i,
    output logic [         Width-1:0] delta_o
);

  logic inside_q;
  logic [3*Width-1:0] distances_q2;
  always_ff @(posedge clk_i) inside_q <= inside_i;

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    if (c < Channels) begin : gen_distance
      logic [Width:0] difference_q;
      logic negative;
      assign negative = difference_q[Width];
      always_ff @(posedge clk_i) begin
        difference_q <= {1'b0, a_i[c*Width+:Width]} - {1'b0, b_i[c*Width+:Width]};
        distances_q2[c*Width+:Width] <=
            inside_q ? (difference_q[Width-1:0] ^ {Width{negative}}) + Width'(negative) : '0;
      end
    end else begin : gen_none
      always_ff @(posedge clk_i) distances_q2[c*Width+:Width] <= '0;
    end
  end

  unjag_largest #(.Width(Width), .Count(3)) u_largest (
      .clk_i, .values_i(distances_q2), .largest_o(delta_o)
  );

endmodule
