// Models of the two ECP5 cells that Yosys has none for, in the modes that the flow uses. Any other
// mode stops the simulation.
// verilator lint_off DECLFILENAME

// One port of a block RAM. The array is 1,024 words of two 9-bit bytes; widths below 9 skip the ninth bits.
module ecp5_ram_port #(
    parameter int Width = 18,
    parameter RegMode = "NOREG"
) (
    input  logic        clk_i,
    input  logic        enable_i,
    input  logic        output_enable_i,
    input  logic        reset_i,
    input  logic [ 3:0] address_i,  // within the word
    input  logic [17:0] write_data_i,
    input  logic [17:0] word_i,
    output logic [17:0] written_o,  // that word after a write
    output logic [17:0] read_data_o
);
  localparam logic [17:0] Ones = 18'((1 << Width) - 1);
  localparam logic [2:0] Within = Width < 8 ? ~3'(Width - 1) : 3'd0;

  logic [4:0] shift;
  logic [17:0] mask, latched_q, registered_q;
  assign shift = Width == 18 ? 5'd0 : (address_i[3] ? 5'd9 : 5'd0) + {2'd0, address_i[2:0] & Within};
  assign mask = Width == 18 ? {{9{address_i[1]}}, {9{address_i[0]}}} : Ones << shift;
  assign written_o = (word_i & ~mask) | (write_data_i << shift & mask);
  assign read_data_o = 48'(RegMode) == "OUTREG" ? registered_q : latched_q;

  always_ff @(posedge clk_i) begin
    if (enable_i) latched_q <= word_i >> shift & Ones;
    if (output_enable_i) registered_q <= latched_q;
    if (reset_i || Width > 18) $fatal(1, "this mode of DP16KD is not modelled");
  end
endmodule

// verilator lint_off UNUSEDPARAM
module ecp5_dp16kd #(
    parameter int DATA_WIDTH_A = 18, DATA_WIDTH_B = 18,
    parameter REGMODE_A = "NOREG", REGMODE_B = "NOREG", WRITEMODE_A = "", WRITEMODE_B = "",
    parameter CSDECODE_A = "", CSDECODE_B = "", CLKAMUX = "", CLKBMUX = "",
    parameter RESETMODE = "", ASYNC_RESET_RELEASE = "", GSR = "",
    parameter logic [319:0]
    INITVAL_00=320'h0, INITVAL_01=320'h0, INITVAL_02=320'h0, INITVAL_03=320'h0, INITVAL_04=320'h0,
    INITVAL_05=320'h0, INITVAL_06=320'h0, INITVAL_07=320'h0, INITVAL_08=320'h0, INITVAL_09=320'h0,
    INITVAL_0A=320'h0, INITVAL_0B=320'h0, INITVAL_0C=320'h0, INITVAL_0D=320'h0, INITVAL_0E=320'h0,
    INITVAL_0F=320'h0, INITVAL_10=320'h0, INITVAL_11=320'h0, INITVAL_12=320'h0, INITVAL_13=320'h0,
    INITVAL_14=320'h0, INITVAL_15=320'h0, INITVAL_16=320'h0, INITVAL_17=320'h0, INITVAL_18=320'h0,
    INITVAL_19=320'h0, INITVAL_1A=320'h0, INITVAL_1B=320'h0, INITVAL_1C=320'h0, INITVAL_1D=320'h0,
    INITVAL_1E=320'h0, INITVAL_1F=320'h0, INITVAL_20=320'h0, INITVAL_21=320'h0, INITVAL_22=320'h0,
    INITVAL_23=320'h0, INITVAL_24=320'h0, INITVAL_25=320'h0, INITVAL_26=320'h0, INITVAL_27=320'h0,
    INITVAL_28=320'h0, INITVAL_29=320'h0, INITVAL_2A=320'h0, INITVAL_2B=320'h0, INITVAL_2C=320'h0,
    INITVAL_2D=320'h0, INITVAL_2E=320'h0, INITVAL_2F=320'h0, INITVAL_30=320'h0, INITVAL_31=320'h0,
    INITVAL_32=320'h0, INITVAL_33=320'h0, INITVAL_34=320'h0, INITVAL_35=320'h0, INITVAL_36=320'h0,
    INITVAL_37=320'h0, INITVAL_38=320'h0, INITVAL_39=320'h0, INITVAL_3A=320'h0, INITVAL_3B=320'h0,
    INITVAL_3C=320'h0, INITVAL_3D=320'h0, INITVAL_3E=320'h0, INITVAL_3F=320'h0
) (
    input logic CLKA, CEA, OCEA, WEA, RSTA, CSA2, CSA1, CSA0, CLKB, CEB, OCEB, WEB, RSTB, CSB2, CSB1, CSB0,
    ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0, ADB13,
    ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0, DIA17, DIA16,
    DIA15, DIA14, DIA13, DIA12, DIA11, DIA10, DIA9, DIA8, DIA7, DIA6, DIA5, DIA4, DIA3, DIA2, DIA1,
    DIA0, DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6, DIB5,
    DIB4, DIB3, DIB2, DIB1, DIB0,
    output logic
    DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6, DOA5, DOA4,
    DOA3, DOA2, DOA1, DOA0, DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8,
    DOB7, DOB6, DOB5, DOB4, DOB3, DOB2, DOB1, DOB0
);
  // verilator lint_on UNUSEDPARAM
  localparam logic [64*320-1:0] Initial = {
    INITVAL_3F, INITVAL_3E, INITVAL_3D, INITVAL_3C, INITVAL_3B, INITVAL_3A, INITVAL_39, INITVAL_38,
    INITVAL_37, INITVAL_36, INITVAL_35, INITVAL_34, INITVAL_33, INITVAL_32, INITVAL_31, INITVAL_30,
    INITVAL_2F, INITVAL_2E, INITVAL_2D, INITVAL_2C, INITVAL_2B, INITVAL_2A, INITVAL_29, INITVAL_28,
    INITVAL_27, INITVAL_26, INITVAL_25, INITVAL_24, INITVAL_23, INITVAL_22, INITVAL_21, INITVAL_20,
    INITVAL_1F, INITVAL_1E, INITVAL_1D, INITVAL_1C, INITVAL_1B, INITVAL_1A, INITVAL_19, INITVAL_18,
    INITVAL_17, INITVAL_16, INITVAL_15, INITVAL_14, INITVAL_13, INITVAL_12, INITVAL_11, INITVAL_10,
    INITVAL_0F, INITVAL_0E, INITVAL_0D, INITVAL_0C, INITVAL_0B, INITVAL_0A, INITVAL_09, INITVAL_08,
    INITVAL_07, INITVAL_06, INITVAL_05, INITVAL_04, INITVAL_03, INITVAL_02, INITVAL_01, INITVAL_00
  };

  // verilator lint_off MULTIDRIVEN
  logic [17:0] words[1024];
  // verilator lint_on MULTIDRIVEN
  initial for (int i = 0; i < 1024; i++) words[i] = Initial[20*i+:18];

  logic [13:0] address_a;
  logic [17:0] written_a;
  logic enable_a;
  assign address_a = {ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0};
  assign enable_a = CEA && {CSA2, CSA1, CSA0} == 3'b000;
  always_ff @(posedge CLKA) if (enable_a && WEA) words[address_a[13:4]] <= written_a;
  ecp5_ram_port #(.Width(DATA_WIDTH_A), .RegMode(REGMODE_A)) u_a (
      .clk_i(CLKA), .enable_i(enable_a), .output_enable_i(OCEA), .reset_i(RSTA), .address_i(address_a[3:0]),
      .word_i(words[address_a[13:4]]), .written_o(written_a),
      .write_data_i({DIA17, DIA16, DIA15, DIA14, DIA13, DIA12, DIA11, DIA10, DIA9, DIA8, DIA7, DIA6,
      DIA5, DIA4, DIA3, DIA2, DIA1, DIA0}),
      .read_data_o({DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6,
      DOA5, DOA4, DOA3, DOA2, DOA1, DOA0})
  );

  logic [13:0] address_b;
  logic [17:0] written_b;
  logic enable_b;
  assign address_b = {ADB13, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0};
  assign enable_b = CEB && {CSB2, CSB1, CSB0} == 3'b000;
  always_ff @(posedge CLKB) if (enable_b && WEB) words[address_b[13:4]] <= written_b;
  ecp5_ram_port #(.Width(DATA_WIDTH_B), .RegMode(REGMODE_B)) u_b (
      .clk_i(CLKB), .enable_i(enable_b), .output_enable_i(OCEB), .reset_i(RSTB), .address_i(address_b[3:0]),
      .word_i(words[address_b[13:4]]), .written_o(written_b),
      .write_data_i({DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6,
      DIB5, DIB4, DIB3, DIB2, DIB1, DIB0}),
      .read_data_o({DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6,
      DOB5, DOB4, DOB3, DOB2, DOB1, DOB0})
  );
endmodule

// Without its registers, its C input or its shift chain.
module ecp5_mult18x18d (
    input logic SIGNEDA, SIGNEDB, SOURCEA, SOURCEB,
    A17, A16, A15, A14, A13, A12, A11, A10, A9, A8, A7, A6, A5, A4, A3, A2, A1, A0, B17, B16, B15,
    B14, B13, B12, B11, B10, B9, B8, B7, B6, B5, B4, B3, B2, B1, B0, C17, C16, C15, C14, C13, C12,
    C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, C0,
    output logic
    P35, P34, P33, P32, P31, P30, P29, P28, P27, P26, P25, P24, P23, P22, P21, P20, P19, P18, P17,
    P16, P15, P14, P13, P12, P11, P10, P9, P8, P7, P6, P5, P4, P3, P2, P1, P0
);
  logic [35:0] a, b;
  logic unused_inputs;
  assign a = {{18{SIGNEDA && A17}}, A17, A16, A15, A14, A13, A12, A11, A10, A9, A8, A7, A6, A5, A4,
  A3, A2, A1, A0};
  assign b = {{18{SIGNEDB && B17}}, B17, B16, B15, B14, B13, B12, B11, B10, B9, B8, B7, B6, B5, B4,
  B3, B2, B1, B0};
  assign {P35, P34, P33, P32, P31, P30, P29, P28, P27, P26, P25, P24, P23, P22, P21, P20, P19, P18,
  P17, P16, P15, P14, P13, P12, P11, P10, P9, P8, P7, P6, P5, P4, P3, P2, P1, P0} = a * b;
  assign unused_inputs = ^{SOURCEA, SOURCEB, C17, C16, C15, C14, C13, C12, C11, C10, C9, C8, C7, C6,
  C5, C4, C3, C2, C1, C0};
endmodule
