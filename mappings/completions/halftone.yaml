# A colour mode with *DevBPP 0 hands the page to the plug-in. If the GPD spells out the raster
# command and the start of the job all the same, the plug-in had only halftoning left to do.
evidence:
  - because: the GPD has the whole raster command, so its plug-in only halftones
    lacks: pixels
    has: [raster, monochrome, opening]
    sends-some: ["{NumOfDataBytes}", "{RasterDataWidthInBytes}"]

insert:
  - {block: OneBit, feature: ColorMode, options: without-pixels, by-name: {black: "1", gray: "1"}}
