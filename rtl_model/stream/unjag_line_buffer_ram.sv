`timescale 1ns / 1ps

// The memory of a line buffer: a word for each column, which a pixel reads and then replaces for the
// pixel Lines below it. It is read and written only for a pixel.
module unjag_line_buffer_ram #(
    parameter int Width = 8,
    parameter int MaxWidth = 1920,  // in beats
    parameter int Lines = 1,
    parameter int WriteDelay = 0  // clocks from stored_o to store_i; at least 3 less than a line's beats
) (
    input  logic                          clk_i,
    input  logic                          rst_ni,
    input  unjag_pkg::token_t             token_i,
    output logic              [Width-1:0] stored_o,  // ColumnClocks after the token
    input  logic              [Width-1:0] store_i
);

  localparam int AddressBits = $clog2(Lines * MaxWidth);
  localparam int WriteClocks = unjag_pkg::ColumnClocks + WriteDelay;

  // The address starts again after every Lines lines, which are counted from the frame's first.
  logic restarts, wraps;
  if (Lines > 1) begin : gen_lines
    logic [Lines-1:0] line_q;  // one-hot
    always_ff @(posedge clk_i) begin
      if (restarts) line_q <= Lines'(1);
      else if (unjag_pkg::ends_line(token_i)) line_q <= {line_q[Lines-2:0], line_q[Lines-1]};
    end
    assign restarts = unjag_pkg::starts_frame(token_i);
    assign wraps = unjag_pkg::ends_line(token_i) && line_q[Lines-1];
  end else begin : gen_line
    assign restarts = 1'b0;
    assign wraps = unjag_pkg::ends_line(token_i);
  end

  // The read address has a register of its own, since it may drive block RAMs all over the chip.
  logic [AddressBits-1:0] next_q, read_address_q, write_address;
  logic [WriteClocks-1:0] write_q;
  always_ff @(posedge clk_i) begin
    if (!rst_ni || wraps) next_q <= '0;
    else if (token_i.pixel) next_q <= restarts ? AddressBits'(1) : next_q + 1'b1;
    read_address_q <= restarts ? '0 : next_q;
    write_q <= {write_q[WriteClocks-2:0], token_i.pixel};
  end

  unjag_delay #(.Width(AddressBits), .Clocks(WriteClocks - 1)) u_write_address (
      .clk_i, .data_i(read_address_q), .data_o(write_address)
  );

  unjag_ram #(.Width(Width), .Depth(Lines * MaxWidth)) u_ram (
      .clk_i,
      .write_i        (write_q[WriteClocks-1]),
      .write_address_i(write_address),
      .write_data_i   (store_i),
      .read_i         (write_q[0]),
      .read_address_i (read_address_q),
      .read_data_o    (stored_o)
  );

endmodule
