// Runs litex_test.py's SoC by its script, and prints each beat of video and each word that it reads.
// A line of the script is the beats to wait for, whether to write, an address and data, in 32 bits each.
module soc_bench #(
    parameter Lines = 1,
    parameter Stalls = 0  // whether the video's sink does
);

  reg sys_clk = 1'b0, video_clk = 1'b0, reset = 1'b1;
  initial forever #7 sys_clk = !sys_clk;
  initial forever #5 video_clk = !video_clk;
  initial #50 reset = 1'b0;

  reg [127:0] script[0:Lines-1];
  initial $readmemh("script.hex", script);

  integer line_q = 0, beats_q = 0, clocks_q = 0;
  reg busy_q = 1'b0, ready_q = 1'b1;
  wire [31:0] due, writes, address, data, read;
  wire [50:0] beat;
  wire ack, irq, valid;
  assign {due, writes, address, data} = script[line_q];

  soc u_soc (
      .sys_clk_in(sys_clk), .video_clk_in(video_clk), .reset(reset), .irq(irq), .video_valid(valid), .video_ready(ready_q),
      .video_beat(beat), .bus_cyc(busy_q), .bus_stb(busy_q), .bus_we(writes[0]), .bus_adr(address[31:2]), .bus_sel(4'hf),
      .bus_dat_w(data), .bus_cti(3'd0), .bus_bte(2'd0), .bus_dat_r(read), .bus_ack(ack), .bus_err()
  );

  // A long stall fills the wrapper's FIFO.
  always @(posedge video_clk) begin
    clocks_q <= clocks_q + 1;
    ready_q <= !Stalls || (clocks_q % 2000 < 1200 && $random % 4 != 0);
    if (!reset && valid && ready_q) begin
      $display("beat %h", beat);
      beats_q <= beats_q + 1;
    end
    if (clocks_q == 100000) $finish;
  end

  always @(posedge sys_clk) begin
    busy_q <= !reset && !ack && beats_q >= due;
    if (busy_q && ack) begin
      if (!writes) $display("read %h %b", read, irq);
      line_q <= line_q + 1;
      if (line_q == Lines - 1) $finish;
    end
  end

endmodule
