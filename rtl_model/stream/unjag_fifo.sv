`timescale 1ns / 1ps

// Turns a pipeline that cannot stall into a stream that takes back-pressure.
//
// room_o is an inverted almost-full flag: after a clock in which it is low, Slack more words may be put.
// The words wait in block RAM, and a few are prefetched to hide its latency.
module unjag_fifo #(
    parameter int Width = 8,
    parameter int Depth = 256,  // a power of two
    parameter int Slack = 224   // at most Depth - 8
) (
    input  logic             clk_i,
    input  logic             rst_ni,
    input  logic             put_i,
    input  logic [Width-1:0] data_i,
    output logic             room_o,
    output logic             valid_o,
    input  logic             ready_i,
    output logic [Width-1:0] data_o
);

  localparam int CountBits = $clog2(Depth);
  localparam int AheadBits = 3;
  localparam int Ahead = 1 << AheadBits;

  logic [CountBits-1:0] stored_q;  // in the block RAM
  logic [AheadBits:0] claimed_q;  // fetched from it, and not yet passed to the output register
  logic [unjag_pkg::RamClocks-1:0] fetching_q;
  logic [AheadBits:0] arrived_q, passed_q;  // running counts
  logic any_stored_q, any_arrived_q, fetch, pass;
  logic [Width-1:0] fetched;
  logic [Width-1:0] ahead[Ahead];

  assign fetch = any_stored_q && !claimed_q[AheadBits];
  assign pass  = any_arrived_q && (!valid_o || ready_i);

  unjag_queue #(.Width(Width), .Depth(Depth)) u_queue (
      .clk_i, .rst_ni, .put_i, .data_i, .take_i(fetch), .data_o(fetched)
  );

  always_ff @(posedge clk_i) begin
    if (!rst_ni) begin
      {stored_q, any_stored_q, any_arrived_q, claimed_q, fetching_q, arrived_q, passed_q, valid_o, room_o} <= '0;
    end else begin
      if (put_i != fetch) stored_q <= put_i ? stored_q + 1'b1 : stored_q - 1'b1;
      any_stored_q <= put_i || stored_q[CountBits-1:1] != '0 || (any_stored_q && !fetch);
      room_o <= stored_q < CountBits'(Depth - Slack - 3);
      if (fetch != pass) claimed_q <= fetch ? claimed_q + 1'b1 : claimed_q - 1'b1;
      fetching_q <= {fetching_q[unjag_pkg::RamClocks-2:0], fetch};
      if (fetching_q[unjag_pkg::RamClocks-1]) arrived_q <= arrived_q + 1'b1;
      if (pass) passed_q <= passed_q + 1'b1;
      any_arrived_q <= fetching_q[unjag_pkg::RamClocks-1] || (any_arrived_q && (!pass || arrived_q != passed_q + 1'b1));
      valid_o <= pass || (valid_o && !ready_i);
    end
    if (fetching_q[unjag_pkg::RamClocks-1]) ahead[arrived_q[AheadBits-1:0]] <= fetched;
    if (!rst_ni) data_o <= '0;
    else if (pass) data_o <= ahead[passed_q[AheadBits-1:0]];
  end

endmodule
