`timescale 1ns / 1ps

// The library as a golden model, through DPI-C. A pixel is 'hRRGGBB.
package unjag_dpi_pkg;

  import "DPI-C" function chandle unjag_dpi_new();
  import "DPI-C" function void unjag_dpi_delete(input chandle model);

  // Starts a frame, and drops the one before. The options are the program's, such as "-f smaa --reach-y 4",
  // for a filter that reads no plane. Returns "", or else what is wrong.
  import "DPI-C" function string unjag_dpi_start(input chandle model, input string options, input int width, input int height);

  // Leaves a rectangle of this frame unfiltered. Call it before the first pixel is put. Right and bottom are outside it.
  import "DPI-C" function void unjag_dpi_set_keep(input chandle model, input int left, input int top, input int right, input int bottom);

  // Each takes the frame's next pixel, in raster order. The second leaves it unfiltered, as the mask's bit does.
  import "DPI-C" function void unjag_dpi_put(input chandle model, input int rgb);
  import "DPI-C" function void unjag_dpi_put_kept(input chandle model, input int rgb);

  // Gives the next filtered pixel, or -1 until more lines have been put. The last pixel brings out all the rest.
  import "DPI-C" function int unjag_dpi_get(input chandle model);

  // The same for any format, which the options give as the cores' --component-bits and --color-space. A pixel is its
  // samples with nothing between them: {R, G, B}, {Y, Cb, Cr}, or in 4:2:2 {Y, its chroma}.
  import "DPI-C" function void unjag_dpi_put_samples(input chandle model, input longint pixel, input int kept);
  import "DPI-C" function longint unjag_dpi_get_samples(input chandle model);

endpackage
