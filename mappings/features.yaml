# Standard features, by PPD keyword. Trays and media are in media.yaml, finishers in finishing.yaml.
version: 1
features:
  PageSize:
    role: paper-size
    gpd: PaperSize
    ipp: media
    label: Page Size
    group: General
    options:
      Custom: {gpd: CUSTOMSIZE, label: Custom Size}

  Duplex:
    role: duplex
    gpd: Duplex
    schema: [JobDuplexAllDocumentsContiguously, DocumentDuplex]
    phrases: [duplex, two sided printing, 2 sided printing]
    ipp: sides
    label: Two-Sided Printing
    group: General
    options:
      None:
        {gpd: NONE, schema: OneSided, phrases: [none, "off", simplex, one sided, 1 sided],
         ipp: one-sided, label: "Off", means: one-sided}
      DuplexNoTumble:
        {gpd: VERTICAL, schema: TwoSidedLongEdge, phrases: [vertical, long edge, no tumble, long side],
         ipp: two-sided-long-edge, label: Long Edge, means: long-edge}
      DuplexTumble:
        {gpd: HORIZONTAL, schema: TwoSidedShortEdge, phrases: [horizontal, short edge, tumble, short side],
         ipp: two-sided-short-edge, label: Short Edge, means: short-edge}

  ColorModel:
    role: color-mode
    gpd: ColorMode
    ipp: print-color-mode
    label: Color Mode
    group: General
    options:  # told by what they put on the page, whatever they are called
      RGB: {value: color, ipp: color, label: Color}
      Gray: {value: gray, ipp: monochrome, label: Monochrome}
      Black: {value: black, ipp: monochrome, label: Black and White}

  Collate:
    role: collate
    gpd: Collate
    schema: [DocumentCollate, JobCollateAllDocuments]
    ipp: sheet-collate
    label: Collate
    group: Finishing
    options:
      "False": {gpd: "OFF", schema: Uncollated, phrases: ["off", "false", uncollated], ipp: uncollated, label: "Off", means: uncollated}
      "True": {gpd: "ON", schema: Collated, phrases: ["on", "true", collated], ipp: collated, label: "On", means: collated}

  Resolution: {role: resolution, gpd: Resolution, ipp: printer-resolution, label: Resolution, group: Quality}

  cupsPrintQuality:
    role: quality
    schema: PageOutputQuality
    phrases: [print quality, output quality, quality]
    ipp: print-quality
    label: Print Quality
    group: Quality
    other: normal
    options:
      Draft: {phrases: [draft, fast, economy, low, high speed], ipp: draft, label: Draft}
      Normal: {phrases: [normal, standard, better, near letter quality], ipp: normal, label: Normal}
      High: {phrases: [high, best, fine, letter quality, presentation], ipp: high, label: High}

  Halftone:
    role: halftone
    gpd: Halftone
    label: Halftoning
    group: Quality
    options:
      Auto: {gpd: HT_PATSIZE_AUTO, ipp: auto, label: Automatic, means: automatic}
      SuperCell: {gpd: [HT_PATSIZE_SUPERCELL_M, HT_PATSIZE_SUPERCELL], ipp: super-cell, label: Super Cell, means: super-cell}
      Dither#: {phrases: ["ht patsize # x # m", "ht patsize # x #"], ipp: "dither-#", label: "Dither #", means: dither}

  InstalledMemory: {role: memory, gpd: Memory, printer-property: true, label: Installed Memory}
  PageProtect: {gpd: PageProtect, printer-property: true, label: Page Protection, means: page-protection}

  # The options of our own filter. Each of their choices has a meaning, which the filter acts on.
  gpdconvShading:
    role: shading
    ipp: vendor-shading
    label: Shading
    group: Quality
    options:
      Dither: {ipp: dither, label: Dithered (Pictures), means: automatic}
      Threshold: {ipp: threshold, label: Sharp (Barcodes), means: threshold}
  gpdconvBlank:
    role: blank
    ipp: vendor-blank-paper
    label: Blank Paper on a Roll
    group: Media
    options:
      Trim: {ipp: trim, label: Skip Top and Bottom, means: trim-blank}
      Keep: {ipp: keep, label: Keep Top, means: keep-blank}
      FullPage: {ipp: full-page, label: Keep Top and Bottom, means: full-page}

  # These are never offered.
  Orientation:
    role: orientation
    gpd: Orientation
    label: Orientation
    options:
      Portrait: {gpd: PORTRAIT, label: Portrait, means: portrait}
      Landscape: {gpd: LANDSCAPE_CC90, label: Landscape, means: landscape}
      ReverseLandscape: {gpd: LANDSCAPE_CC270, label: Reverse Landscape, means: reverse-landscape}
  Locale: {role: locale, gpd: Locale, label: Locale}
  RESDLL: {role: resources, gpd: RESDLL, label: Resource DLLs}
