`timescale 1ns / 1ps

// The first pass: the edges of the line above the newest. A pixel has a left edge and a top edge, and
// there are none outside the frame.
module unjag_edge_detector #(
    parameter unjag_pkg::config_t Config = unjag_pkg::default_config(unjag_pkg::FilterSmaa),
    localparam int Edges = unjag_pkg::setting(Config, unjag_pkg::SettingEdges),
    localparam int Predication = unjag_pkg::setting(Config, unjag_pkg::SettingPredication),
    localparam int PlaneBits = unjag_pkg::morph_plane_bits(Edges, Predication),
    localparam int PortBits = PlaneBits > 0 ? PlaneBits : 8,
    localparam int Lanes = unjag_video_pkg::lanes(Config),  // 1 with planes
    localparam int BeatBits = unjag_video_pkg::beat_bits(Config)
) (
    input  logic                                                     clk_i,
    input  logic                                                     rst_ni,
    input  logic              [            unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic                                                     bypass_i,  // finds no edges, and so rests all that follows
    input  unjag_pkg::token_t                                        token_i,
    input  logic              [                        BeatBits-1:0] pixel_i,
    input  logic              [                        PortBits-1:0] plane_i,  // that pixel's word of the planes
    output unjag_pkg::token_t                                        token_o,
    output logic              [Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_o,
    output logic              [  Lanes*unjag_morph_pkg::SumBits-1:0] sum_o,    // of that pixel's levels
    // The same line's pixels, some clocks ahead of their edges. The blend takes them, and saves a line buffer.
    output logic                                                     early_o,
    output logic              [                        BeatBits-1:0] early_pixel_o
);

  localparam int MaxWidth = unjag_pkg::setting(Config, unjag_pkg::SettingMaxWidth);
  localparam int ThresholdMin = unjag_pkg::setting(Config, unjag_pkg::SettingThresholdMin);
  localparam int PixelBits = unjag_pkg::PixelBits;
  localparam int LevelBits = unjag_pkg::LevelBits;
  localparam int SumBits = unjag_morph_pkg::SumBits;
  localparam int ColorEdges = Edges & unjag_pkg::ColorEdges;
  localparam int SurfaceBits = unjag_pkg::morph_plane_bits(Edges, unjag_pkg::PredicationOff);
  localparam bit Predicated = Predication != unjag_pkg::PredicationOff;
  localparam bit LocalContrast = unjag_pkg::setting(Config, unjag_pkg::SettingLocalContrast) != 0 && ColorEdges != 0;
  localparam bit Signs = unjag_pkg::setting(Config, unjag_pkg::SettingSplitting) != 0 && ColorEdges != 0;

  // With predication, unjag_scaled_test finds a relative edge's limit, so the difference is that of colour.
  localparam int Source =
      ColorEdges == 0 || Predicated && ColorEdges == unjag_pkg::EdgesRelative ? unjag_pkg::EdgesColor : ColorEdges;
  localparam bit Linear = Source == unjag_pkg::EdgesLinear;

  localparam int FeatureBits = unjag_morph_pkg::feature_bits(Source);
  localparam int FeatureClocks = unjag_morph_pkg::feature_clocks(Source);
  localparam int ContrastBits = unjag_morph_pkg::contrast_bits(Source);
  localparam int CompareClocks = unjag_morph_pkg::compare_clocks(Source, LocalContrast);
  localparam int PlaneClocks =
      Predicated ? unjag_morph_pkg::scaled_test_clocks(ColorEdges) : SurfaceBits > 0 ? unjag_morph_pkg::SurfacesClocks : 0;
  localparam int SideClocks = PlaneClocks > CompareClocks ? PlaneClocks : CompareClocks;
  localparam int ColorBits = FeatureBits + PixelBits;
  localparam int WordBits = PlaneBits + ColorBits;  // of a pixel as it is compared
  localparam int SampleBits = unjag_video_pkg::pixel_bits(Config);
  localparam int StoredBits = PlaneBits + FeatureBits + SampleBits;  // and as it is stored
  localparam bit SeesChroma = ColorEdges == unjag_pkg::EdgesColor;

  // uj_edge_test_of. A threshold of 0 counts as 1.
  localparam int FloorLight = ThresholdMin < 2 ? 1 : ThresholdMin > 65535 ? 32767 : ThresholdMin / 2;
  localparam int FloorDelta = unjag_pkg::delta_of(ThresholdMin);
  localparam int Floor = Linear ? FloorLight : FloorDelta >> 4;
  logic [unjag_pkg::DeltaBits-1:0] threshold_q;
  logic bypass_q;
  always_ff @(posedge clk_i) {threshold_q, bypass_q} <= {threshold_i | unjag_pkg::DeltaBits'(threshold_i == '0), bypass_i};

  // A line of several lanes may pass in so few clocks that the next frame's settings would overtake it.
  logic [unjag_pkg::DeltaBits-1:0] threshold;
  logic bypass;
  unjag_delay #(.Width(unjag_pkg::DeltaBits + 1), .Clocks(Lanes > 1 ? FeatureClocks + unjag_pkg::ColumnClocks : 0)) u_settings (
      .clk_i, .data_i({threshold_q, bypass_q}), .data_o({threshold, bypass})
  );

  // ---- Each pixel with its feature and planes, beside the one on its left and the one below ----

  unjag_pkg::token_t feature_token, pair_token, token;
  logic [Lanes*StoredBits-1:0] newest_q;
  logic [Lanes*2*StoredBits-1:0] pairs;
  logic [Lanes*WordBits-1:0] owns, belows;
  logic [WordBits-1:0] previous_q;
  logic own_is_past_q, unused_plane;
  assign {early_o, unused_plane} = {token.pixel, ^plane_i};
  unjag_token_delay #(.Clocks(FeatureClocks + 1)) u_feature_token (.clk_i, .rst_ni, .token_i, .token_o(feature_token));
  unjag_line_buffer #(.Width(StoredBits), .Lanes(Lanes), .MaxWidth(MaxWidth)) u_line (
      .clk_i, .rst_ni, .token_i(feature_token), .data_i(newest_q), .token_o(pair_token), .column_o(pairs)
  );
  unjag_token_delay u_pair_token (.clk_i, .rst_ni, .token_i(pair_token), .token_o(token));
  always_ff @(posedge clk_i) begin
    if (token.pixel) previous_q <= owns[Lanes*WordBits-1-:WordBits];
    if (unjag_pkg::ends_line(token)) own_is_past_q <= token.past;
  end

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_pixel
    logic [SampleBits-1:0] pixel, late_pixel;
    logic [PixelBits-1:0] levels, own_levels, below_levels;
    logic [FeatureBits-1:0] feature;
    logic [PortBits-1:0] late_plane;
    logic [StoredBits-1:0] own_q, below_q;
    assign pixel = pixel_i[lane*SampleBits+:SampleBits];
    unjag_top_bits #(.Format(Config), .SeesChroma(SeesChroma), .Pixels(3)) u_levels (
        .pixels_i({pixel, own_q[0+:SampleBits], below_q[0+:SampleBits]}), .levels_o({levels, own_levels, below_levels})
    );
    unjag_feature #(.Source(Source), .Floor(Floor)) u_feature (.clk_i, .threshold_i(threshold_q), .pixel_i(levels), .feature_o(feature));
    unjag_delay #(.Width(PortBits + SampleBits), .Clocks(FeatureClocks)) u_wait (
        .clk_i, .data_i({plane_i, pixel}), .data_o({late_plane, late_pixel})
    );
    always_ff @(posedge clk_i) begin
      newest_q[lane*StoredBits+:StoredBits] <= StoredBits'({late_plane, feature, late_pixel});
      {own_q, below_q} <= pairs[lane*2*StoredBits+:2*StoredBits];
    end
    assign owns[lane*WordBits+:WordBits] = {own_q[StoredBits-1:SampleBits], own_levels};
    assign belows[lane*WordBits+:WordBits] = {below_q[StoredBits-1:SampleBits], below_levels};
    assign early_pixel_o[lane*SampleBits+:SampleBits] = own_q[0+:SampleBits];
  end

  // ---- Two boundaries of each: the one on its left, and then the one below. Each is {rises, is an edge, contrast}. ----

  // Local contrast cannot drop an edge between surfaces, so those then have a further bit, on top.
  localparam bit Marked = LocalContrast && SurfaceBits > 0;
  localparam int KeptBits = LocalContrast ? ContrastBits : 1;
  localparam int SideBits = (Marked ? 3 : 2) + KeptBits;

  logic [(2*Lanes+1)*WordBits-1:0] words;
  logic [(2*Lanes+1)*SumBits-1:0] sums_q2;
  assign words = {belows, owns, previous_q};
  for (genvar n = 0; n <= 2 * Lanes; n++) begin : gen_sum
    logic [PixelBits-1:0] levels;
    logic [SumBits-1:0] sum_q2;
    assign {levels, sums_q2[n*SumBits+:SumBits]} = {words[n*WordBits+:PixelBits], sum_q2};
    unjag_sum_of_three u_sum (.clk_i, .channels_i(levels), .sum_o(sum_q2));
  end

  logic [Lanes*2*SideBits-1:0] sides;
  for (genvar n = 0; n < 2 * Lanes; n++) begin : gen_side
    localparam bit Below = n % 2 == 1;
    localparam int Own = 1 + n / 2;
    localparam int Other = Below ? Own + Lanes : Own - 1;
    logic [WordBits-1:0] own, other;
    logic in_frame, rises_q3;
    assign {own, other} = {words[Own*WordBits+:WordBits], words[Other*WordBits+:WordBits]};
    assign in_frame = token.pixel && !token.top && !bypass && (Below ? !token.past : !(n == 0 && token.first) && !own_is_past_q);
    always_ff @(posedge clk_i) rises_q3 <= sums_q2[(Below ? Other : Own)*SumBits+:SumBits] > sums_q2[(Below ? Own : Other)*SumBits+:SumBits];

    logic [ContrastBits-1:0] early_contrast;
    logic [KeptBits-1:0] contrast;
    logic rises, plain_edge, of_color, of_surfaces, unused_results;
    unjag_compare #(.Source(Source), .Floor(Floor), .WithContrast(LocalContrast)) u_compare (
        .clk_i, .threshold_i(threshold), .inside_i(in_frame), .a_i(own[0+:ColorBits]),
        .b_i(other[0+:ColorBits]), .edge_o(plain_edge), .contrast_o(early_contrast)
    );
    unjag_delay #(.Width(KeptBits), .Clocks(SideClocks - CompareClocks)) u_contrast (
        .clk_i, .data_i(early_contrast[KeptBits-1:0]), .data_o(contrast)
    );
    unjag_delay #(.Clocks(SideClocks - unjag_pkg::SumOfThreeClocks - 1)) u_rises (.clk_i, .data_i(rises_q3), .data_o(rises));

    if (Predicated) begin : gen_predicated
      logic [unjag_morph_pkg::FactorBits-1:0] factor;
      unjag_predicate #(.Config(Config)) u_predicate (
          .clk_i, .a_i(own[WordBits-1-:LevelBits]), .b_i(other[WordBits-1-:LevelBits]), .factor_o(factor)
      );
      unjag_scaled_test #(
          .Source(ColorEdges), .Floor(Linear ? FloorLight : FloorDelta), .FeatureBits(FeatureBits), .CompareClocks(CompareClocks)
      ) u_test (
          .clk_i, .threshold_i(threshold), .inside_i(in_frame), .a_i(own[0+:ColorBits]),
          .b_i(other[0+:ColorBits]), .contrast_i(early_contrast), .factor_i(factor), .edge_o(of_color)
      );
    end else begin : gen_plain
      unjag_delay #(.Clocks(SideClocks - CompareClocks)) u_edge (
          .clk_i, .data_i(ColorEdges != 0 && plain_edge), .data_o(of_color)
      );
    end

    if (SurfaceBits > 0) begin : gen_surfaces
      unjag_surfaces #(.Config(Config), .Clocks(SideClocks)) u_surfaces (
          .clk_i, .inside_i(in_frame), .a_i(own[ColorBits+:SurfaceBits]),
          .b_i(other[ColorBits+:SurfaceBits]), .edge_o(of_surfaces)
      );
    end else begin : gen_no_surfaces
      assign of_surfaces = 1'b0;
    end

    assign sides[n*SideBits+:SideBits] = SideBits'(
        {of_surfaces, Signs && rises, of_color || of_surfaces, contrast & {KeptBits{LocalContrast}}});
    assign unused_results = ^{early_contrast, plain_edge};
  end

  // ---- With the boundaries around them ----

  unjag_pkg::token_t sides_token;
  logic [Lanes*SumBits-1:0] sums;
  unjag_token_delay #(.Clocks(SideClocks)) u_sides_token (.clk_i, .rst_ni, .token_i(token), .token_o(sides_token));
  unjag_delay #(.Width(Lanes * SumBits), .Clocks(SideClocks - unjag_pkg::SumOfThreeClocks)) u_sums (
      .clk_i, .data_i(sums_q2[SumBits+:Lanes*SumBits]), .data_o(sums)
  );
  unjag_strong_sides #(
      .Lanes(Lanes), .MaxWidth(MaxWidth), .LocalContrast(LocalContrast), .KeptBits(KeptBits), .Marked(Marked), .Signs(Signs),
      .Shift(Source == unjag_pkg::EdgesLab ? 2 : 1)  // its contrasts are squares
  ) u_strong (.clk_i, .rst_ni, .token_i(sides_token), .sides_i(sides), .sum_i(sums), .token_o, .edges_o, .sum_o);

endmodule
