`timescale 1ns / 1ps

// Sends each lane's word two bits at a time, since the pins on an ECP5's top edge have no wider gearing.
//
// The clocks come from one PLL, and their edges line up. The end of the reset crosses once, and fixes when
// the words are taken: three or four serial clocks after they change. So all is well if every path from the
// pixel clock takes under two serial clocks, which the build checks.
module ulx3s_serializer (
    input  logic                                               serial_clk_i,  // five times the pixel clock
    input  logic                                               rst_ni,        // these two are in the pixel clock
    input  logic [demo_pkg::Lanes-1:0][demo_pkg::WordBits-1:0] words_i,
    output logic [demo_pkg::Lanes-1:0]                         lanes_o
);

  import demo_pkg::*;

  logic rst_nq, rst_nq2;
  logic [4:0] phase_q;  // one-hot
  always_ff @(posedge serial_clk_i) begin
    {rst_nq2, rst_nq} <= {rst_nq, rst_ni};
    phase_q <= rst_nq2 ? {phase_q[3:0], phase_q[4]} : 5'b00001;
  end

  // At this clock a path has time for one LUT and a short wire, and the lanes lie far apart. So the strobe goes to each
  // through registers of its own, the bits rotate, which takes no reset or enable, and the last register can be placed
  // on the way to the pin.
  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [1:0] relay_q;
    logic load_q;
    (* keep *) always_ff @(posedge serial_clk_i) {load_q, relay_q} <= {relay_q, phase_q[2]};

    logic [WordBits-1:0] bits_q;
    logic [1:0] pair_q;
    always_ff @(posedge serial_clk_i) begin
      bits_q <= load_q ? words_i[lane] : {bits_q[1:0], bits_q[WordBits-1:2]};
      pair_q <= bits_q[1:0];
    end
    ODDRX1F u_ddr (.SCLK(serial_clk_i), .RST(1'b0), .D0(pair_q[0]), .D1(pair_q[1]), .Q(lanes_o[lane]));
  end

endmodule
