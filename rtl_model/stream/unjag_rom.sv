// A table with any number of readers, at one copy for every two. Latency: RamClocks.
module unjag_rom #(
    parameter int Width = 8,
    parameter int Entries = 16,
    parameter logic [Entries*Width-1:0] Contents = '0,
    parameter int Depth = Entries,  // the entries that are kept
    parameter int Readers = 1,
    localparam int AddressBits = $clog2(Depth)
) (
    input  logic                           clk_i,
    input  logic [Readers*AddressBits-1:0] address_i,
    output logic [      Readers*Width-1:0] data_o
);

  for (genvar r = 0; r < Readers; r += 2) begin : gen_copy
    localparam int Ports = r + 1 < Readers ? 2 : 1;
    unjag_ram #(
        .Width(Width), .Depth(Depth), .Readers(Ports), .Rom(1'b1), .Entries(Entries),
        .Contents(Contents)
    ) u_ram (
        .clk_i,
        .write_i        (1'b0),
        .write_address_i({AddressBits{1'b0}}),
        .write_data_i   ({Width{1'b0}}),
        .read_address_i (address_i[r*AddressBits+:Ports*AddressBits]),
        .read_data_o    (data_o[r*Width+:Ports*Width])
    );
  end

endmodule
