`timescale 1ns / 1ps

// unjag_mix for four neighbours whose weights are 64ths below a half, by shifts and adds. A multiplier
// made of logic would be twice the size. Latency: shift_add_mix_clocks.
module unjag_shift_add_mix #(
    parameter bit Pipelined = 1'b1  // if not, it leaves out the registers that only a fast clock needs
) (
    input  logic                                clk_i,
    input  logic [  3*unjag_pkg::LightBits-1:0] own_i,
    input  logic [4*3*unjag_pkg::LightBits-1:0] others_i,
    input  logic [                     4*5-1:0] weights_i,
    output logic [  3*unjag_pkg::LightBits-1:0] mixed_o
);

  localparam int LightBits = unjag_pkg::LightBits;
  localparam int Bits = LightBits + 2;  // of twice a difference, with its sign
  localparam int Cut = Pipelined ? 1 : 0;  // the clocks at each place where only a pipelined one has registers

  // One shift and add, from the weight's lowest bit. A multiplexer after the adder fits in its LUTs.
  function automatic logic [Bits-1:0] step(input logic [Bits-1:0] so_far, input logic [LightBits:0] term,
                                           input logic takes);
    logic [Bits-1:0] half;
    half = {so_far[Bits-1], (Bits - 1)'(so_far >> 1)};
    step = takes ? half + {term[LightBits], term} : half;
  endfunction

  logic [3*LightBits-1:0] own;
  unjag_delay #(.Width(3 * LightBits), .Clocks(2 + 3 * Cut)) u_own (.clk_i, .data_i(own_i), .data_o(own));

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [4*LightBits-1:0] pulls;
    logic [3:0] halves;
    for (genvar side = 0; side < 4; side++) begin : gen_side
      logic [LightBits:0] to_other_q;
      logic [4:0] weight_q;
      // The lowest bit has the longest path, through the first adder, so each channel keeps a copy near its own.
      logic lowest_q;
      (* keep *) always_ff @(posedge clk_i) lowest_q <= weights_i[5*side];
      always_ff @(posedge clk_i) begin
        weight_q <= weights_i[5*side+:5];
        to_other_q <= {1'b0, others_i[(3*side+c)*LightBits+:LightBits]} - {1'b0, own_i[c*LightBits+:LightBits]};
      end

      for (genvar n = 0; n < 5; n++) begin : gen_bit
        logic [4:0] weight;
        logic [LightBits:0] term;
        logic [Bits-1:0] product;
        if (n == 0) begin : gen_first
          assign {weight, term, product} = {weight_q, to_other_q, step('0, to_other_q, lowest_q)};
        end else begin : gen_later
          logic [5+LightBits+Bits:0] next;
          assign next = {gen_bit[n-1].weight, gen_bit[n-1].term, step(gen_bit[n-1].product, gen_bit[n-1].term, gen_bit[n-1].weight[n])};
          unjag_delay #(.Width(6 + LightBits + Bits), .Clocks(n == 4 ? 1 : Cut)) u_stage (
              .clk_i, .data_i(next), .data_o({weight, term, product})
          );
        end
      end

      logic unused_operands;
      assign {pulls[side*LightBits+:LightBits], halves[side]} = (Bits - 1)'(gen_bit[4].product >> 1);
      assign unused_operands = ^{gen_bit[4].weight, gen_bit[4].term};
    end

    // Each pull is rounded by a carry in. The sum is in range, so the signs can wrap away.
    logic [LightBits-1:0] first, middle, most, last;
    logic third_half, last_half;
    unjag_delay #(.Width(2 * LightBits + 1), .Clocks(Cut)) u_pairs (
        .clk_i,
        .data_i({own[c*LightBits+:LightBits] + pulls[0+:LightBits] + LightBits'(halves[0]),
                 pulls[LightBits+:LightBits] + pulls[2*LightBits+:LightBits] + LightBits'(halves[1]), halves[2]}),
        .data_o({first, middle, third_half})
    );
    unjag_delay #(.Width(LightBits), .Clocks(Cut)) u_most (
        .clk_i, .data_i(first + middle + LightBits'(third_half)), .data_o(most)
    );
    unjag_delay #(.Width(LightBits + 1), .Clocks(2 * Cut)) u_last (
        .clk_i, .data_i({pulls[3*LightBits+:LightBits], halves[3]}), .data_o({last, last_half})
    );
    always_ff @(posedge clk_i) mixed_o[c*LightBits+:LightBits] <= most + last + LightBits'(last_half);
  end

endmodule
