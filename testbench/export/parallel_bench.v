// As stream_bench, for unjag_parallel, or with DISPLAY defined for unjag_display. The colours are X outside DE,
// the settings outside a frame's first line, and the whole port while its pixel enable is low.
module parallel_bench #(
    parameter Width  = 16,
    parameter Height = 16
);

  localparam Pixels = Width * Height, Frames = 2;
  localparam Columns = Width + 6, BlankLines = 26, Lines = BlankLines + Height;

  reg [15:0] frame[0:2];  // width, height, threshold
  reg [25:0] stimulus[0:Pixels-1], expected[0:Pixels-1];
  initial begin
    $readmemh("frame.hex", frame);
    $readmemh("stimulus.hex", stimulus);
    $readmemh("expected.hex", expected);
  end

  reg clk = 1'b0;
  initial forever #5 clk = !clk;

  // Each frame has its blank lines first. Those of one more frame drain the last.
  integer place_q = 0;
  wire signed [31:0] x = place_q % Columns, y = place_q / Columns % Lines - BlankLines;
  wire rst_n = place_q != 0, de = x < Width && y >= 0 && place_q < Frames * Lines * Columns;
  wire enable_in, enable_out;
  wire [2:0] timing_in = enable_in ? {de, x == Width + 2, y == -3} : 3'bx;
  wire [23:0] pixel_in = enable_in && de ? stimulus[y*Width+x][23:0] : 24'bx;
  wire [15:0] blur = y == 0 ? 16'd0 : 16'bx;

  wire [2:0] timing;  // DE, HSYNC, VSYNC
  wire [23:0] pixel_out;
  wire [5:0] faults;
`ifdef DISPLAY
  wire pause;
  pauses #(.Seed(16'h7ea0)) u_pauses (.clk_i(clk), .pause_o(pause));
  assign enable_in = !pause;
`ifdef MASKED
  reg keep[0:Pixels-1];
  initial $readmemh("keep.hex", keep);
  wire keep_in = enable_in && de ? keep[y*Width+x] : 1'bx;
`else
  wire keep_in = 1'bx;
`endif
  unjag_display `PARAMETERS u_core (
      .pixel_en_i(enable_in), .pixel_en_o(enable_out), .keep_i(keep_in),
`else
  assign {enable_in, enable_out} = 2'b11;
  unjag_parallel `PARAMETERS u_core (
`endif
      .clk_i(clk), .rst_ni(rst_n), .de_i(timing_in[2]), .hsync_i(timing_in[1]), .vsync_i(timing_in[0]),
      .red_i(pixel_in[23:16]), .blue_i(pixel_in[15:8]), .green_i(pixel_in[7:0]),
      .de_o(timing[2]), .hsync_o(timing[1]), .vsync_o(timing[0]),
      .red_o(pixel_out[23:16]), .blue_o(pixel_out[15:8]), .green_o(pixel_out[7:0]),
      .threshold_i(frame[2][11:0] + blur[11:0]), .bypass_i(blur[0]), .keep_left_i(blur), .keep_top_i(blur),
      .keep_right_i(blur), .keep_bottom_i(blur), .faults_o(faults), .clear_faults_i(6'd0)
  );

  integer taken_q = 0;
  wire [23:0] wanted = timing[2] ? expected[taken_q%Pixels][23:0] : 24'd0;
  always @(posedge clk) begin
    if (enable_in) place_q <= place_q + 1;
    if (enable_out && timing[2]) taken_q <= taken_q + 1;
    if (rst_n && (^{enable_out, timing, pixel_out} === 1'bx || enable_out && pixel_out !== wanted || faults !== 0)) begin
      $display("FAIL: at place %0d, after %0d pixels, DE and the syncs are %b, the colour %h for %h, and the faults %b",
               place_q, taken_q, timing, pixel_out, wanted, faults);
      $finish;
    end
    if (place_q == (Frames + 1) * Lines * Columns) begin
      $display("%0s: %0d pixels", taken_q == Frames * Pixels ? "PASS" : "FAIL", taken_q);
      $finish;
    end
  end

endmodule
