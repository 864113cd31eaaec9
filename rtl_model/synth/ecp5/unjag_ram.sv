// unjag_ram for Yosys's ECP5 flow, which does not infer a block RAM's output register.
//
// The memory is cut into tiles of exactly one block RAM, each written with a single clock of latency.
// The flow then turns on the output register of every block RAM, which adds the second clock. So
// this file is right only in that flow, and never in a simulation of the sources.
//
// No tile is 36 bits wide: in that mode half of the word leaves through port A, whose output
// register Yosys holds disabled.
module unjag_ram #(
    parameter int Width = 8,
    parameter int Depth = 16,
    parameter int Readers = 1,
    parameter bit Rom = 1'b0,
    parameter int Entries = 1,
    parameter logic [Entries*Width-1:0] Contents = '0,
    localparam int AddressBits = $clog2(Depth)
) (
    input  logic                           clk_i,
    input  logic                           write_i,
    input  logic [        AddressBits-1:0] write_address_i,
    input  logic [              Width-1:0] write_data_i,
    input  logic [Readers*AddressBits-1:0] read_address_i,
    output logic [      Readers*Width-1:0] read_data_o
);

  localparam int TileAddressBits = AddressBits < 11 ? AddressBits : 11;
  localparam int TileDepth = 1 << TileAddressBits;
  localparam int TileWidth = TileDepth == 2048 ? 9 : 18;
  localparam int Banks = (Depth + TileDepth - 1) / TileDepth;

  logic [Readers*Banks*Width-1:0] banks;

  for (genvar bank = 0; bank < Banks; bank++) begin : gen_bank
    localparam int First = bank * TileDepth;
    localparam int Used = Depth - First < TileDepth ? Depth - First : TileDepth;
    for (genvar low = 0; low < Width; low += TileWidth) begin : gen_tile
      localparam int Bits = Width - low < TileWidth ? Width - low : TileWidth;
      (* no_rw_check, ram_style = "block" *)
      logic [Bits-1:0] tile[TileDepth];

      if (Rom) begin : gen_contents
        initial for (int i = 0; i < Used; i++) tile[i] = Contents[(First+i)*Width+low+:Bits];
      end else begin : gen_writer
        always_ff @(posedge clk_i) begin
          if (write_i && 32'(write_address_i) >> TileAddressBits == bank)
            tile[write_address_i[TileAddressBits-1:0]] <= write_data_i[low+:Bits];
        end
      end
      for (genvar r = 0; r < Readers; r++) begin : gen_reader
        always_ff @(posedge clk_i)
          banks[(r*Banks+bank)*Width+low+:Bits] <= tile[read_address_i[r*AddressBits+:TileAddressBits]];
      end
    end
  end

  for (genvar r = 0; r < Readers; r++) begin : gen_bank_choice
    logic [AddressBits:0] bank_q, bank_q2;
    logic [Banks*Width-1:0] choices;
    always_ff @(posedge clk_i)
      {bank_q2, bank_q} <= {bank_q, {1'b0, read_address_i[r*AddressBits+:AddressBits]} >> TileAddressBits};
    assign choices = banks[r*Banks*Width+:Banks*Width];
    assign read_data_o[r*Width+:Width] = Banks == 1 ? choices[Width-1:0] : choices[bank_q2*Width+:Width];
  end

endmodule
