# Paper sources, media types and output bins. The PPD keywords are those that cupsd turns into the
# same IPP values.
version: 1
features:
  InputSlot:
    role: input-bin
    gpd: InputBin
    schema: [JobInputBin, DocumentInputBin, PageInputBin]
    ipp: media-source
    label: Paper Source
    group: Media
    options:
      Auto:
        {gpd: [AUTO, FORMSOURCE], schema: AutoSelect, ipp: auto, label: Automatic, tray: other, means: automatic,
         phrases: [auto, auto select, automatic, automatically select, printer select, first available]}
      Upper: {gpd: UPPER, phrases: [upper, top], ipp: top, label: Upper Tray}
      Middle: {gpd: MIDDLE, phrases: middle, ipp: middle, label: Middle Tray}
      Lower: {gpd: LOWER, phrases: [lower, bottom], ipp: bottom, label: Lower Tray}
      Cassette:
        {gpd: CASSETTE, schema: Cassette, phrases: [cassette, main tray], ipp: main, label: Cassette, first-of: "Tray#"}
      Manual:
        {gpd: MANUAL, schema: Manual, phrases: [manual, manual feed, manual + tray], ipp: manual,
         label: Manual Feed, tray: sheetFeedManual}
      ManualEnvelope:
        {gpd: ENVMANUAL, phrases: [manual env, manual envelope, env manual, envelope manual],
         ipp: manual-envelope, label: Manual Envelope Feed, tray: sheetFeedManual}
      Envelope: {gpd: ENVFEED, phrases: [envelope, env feed, env feeder], ipp: envelope, label: Envelope Feeder}
      Tractor:
        {gpd: TRACTOR, schema: [Tractor, ContinuousFeed], phrases: [tractor, continuous, fanfold, fan fold, pin feed],
         ipp: tractor, label: Tractor Feed, tray: continuousFanFold, means: tractor}
      LargeCapacity:
        {gpd: LARGECAPACITY, schema: High, ipp: large-capacity, label: Large Capacity Tray,
         phrases: [large capacity, large cap, high capacity, high cap, hcf, bulk feeder]}
      LargeFormat: {gpd: LARGEFMT, phrases: large format, ipp: large-format, label: Large Format}
      SmallFormat: {gpd: SMALLFMT, phrases: small format, ipp: small-format, label: Small Format}
      Multipurpose:
        {phrases: [multipurpose, multi purpose, mp tray, mpt, mpf, bypass, by pass], added-phrases: mp,
         certain: [multipurpose, multi purpose, mp tray, mp feeder, mpt, mpf, bypass, by pass],
         ipp: by-pass-tray, label: Multipurpose Tray, tray: sheetFeedAutoNonRemovableTray}
      Tray#:
        {phrases: ["tray #", "cassette #", "drawer #", "bin #"], certain: "cassette #", ipp: "tray-#", label: "Tray #"}
      Side: {phrases: [side, side deck], ipp: side, label: Side Tray}
      Rear: {phrases: rear, ipp: rear, label: Rear Tray}
      Roll: {phrases: roll, ipp: main-roll, label: Roll, tray: continuousRoll, means: roll}
      Roll#: {phrases: "roll #", ipp: "roll-#", label: "Roll #", tray: continuousRoll, means: roll}
      PhotoTray: {phrases: photo tray, ipp: photo, label: Photo Tray}
      CDTray: {phrases: [cd, dvd, disc], ipp: disc, label: Disc Tray}

  MediaType:
    role: media-type
    gpd: MediaType
    schema: PageMediaType
    ipp: media-type
    label: Media Type
    group: Media
    options:
      Auto:
        {schema: AutoSelect, phrases: [auto, automatic, auto select, unspecified, printer default],
         ipp: auto, label: Automatic, means: automatic}
      Plain: {gpd: STANDARD, schema: Plain, phrases: [plain, standard, normal], ipp: stationery, label: Plain Paper, means: plain-paper}
      Transparency:
        {gpd: TRANSPARENCY, phrases: [transparency, transparencies, ohp], ipp: transparency, label: Transparency}
      Glossy:
        {gpd: GLOSSY, schema: PhotographicGlossy, phrases: [glossy, gloss, photo glossy],
         ipp: photographic-glossy, label: Glossy Paper}
      HighGloss: {phrases: high gloss, ipp: photographic-high-gloss, label: High-Gloss Paper}
      PhotographicSemiGloss: {phrases: semi gloss, ipp: photographic-semi-gloss, label: Semi-Gloss Paper}
      PhotographicSatin: {phrases: satin, ipp: photographic-satin, label: Satin Paper}
      Matte: {phrases: [matte, photo paper matte, non glossy], ipp: photographic-matte, label: Matte Paper}
      Photographic: {phrases: [photographic, photo], ipp: photographic, label: Photo Paper}
      PhotographicFilm: {phrases: photographic film, ipp: photographic-film, label: Photo Film}
      BackPrintFilm: {phrases: back print film, ipp: back-print-film, label: Back Print Film}
      Labels: {phrases: [label, labels], ipp: labels, label: Labels, means: labels}
      Envelope: {phrases: [envelope, envelopes, envelope plain], ipp: envelope, label: Envelope}
      CardStock: {phrases: [card stock, cardstock, card], ipp: cardstock, label: Card Stock}
      Letterhead: {schema: Stationery, phrases: letterhead, ipp: stationery-letterhead, label: Letterhead}
      Preprinted: {phrases: [pre printed, preprinted], ipp: stationery-preprinted, label: Preprinted}
      Recycled: {phrases: recycled, ipp: stationery-recycled, label: Recycled}
      Coated: {phrases: coated, ipp: stationery-coated, label: Coated Paper}
      Inkjet: {phrases: inkjet, ipp: stationery-inkjet, label: Inkjet Paper}
      StationeryBond: {phrases: bond, ipp: stationery-bond, label: Bond}
      StationeryArchival: {phrases: archival, ipp: stationery-archival, label: Archival Paper}
      StationeryColored: {phrases: [color, colored, colour, coloured], ipp: stationery-colored, label: Colored Paper}
      StationeryPrepunched:
        {phrases: [pre punched, prepunched, punched, drilled], ipp: stationery-prepunched, label: Prepunched}
      StationeryHeavyweight: {phrases: [heavy, heavyweight, thick], ipp: stationery-heavyweight, label: Heavy Paper}
      StationeryLightweight: {phrases: [light, lightweight, thin], ipp: stationery-lightweight, label: Light Paper}
      Continuous: {phrases: continuous, ipp: continuous, label: Continuous Paper}
      TabStock: {phrases: tab stock, ipp: tab-stock, label: Tab Stock}
      MultiPartForm: {phrases: multi part, ipp: multi-part-form, label: Multi-Part Form}
      Transfer: {phrases: [transfer, iron on], ipp: transfer, label: Iron-On Transfer}
      Fabric: {phrases: fabric, ipp: fabric, label: Fabric}
      StationeryFine: {added-phrases: [fine, high quality], ipp: stationery-fine, label: Fine Paper}
      StationeryCotton: {added-phrases: cotton, ipp: stationery-cotton, label: Cotton Paper}

  OutputBin:
    role: output-bin
    gpd: OutputBin
    schema: [JobOutputBin, DocumentOutputBin, PageOutputBin]
    ipp: output-bin
    label: Output Bin
    group: Finishing
    options:
      Auto:
        {phrases: [auto, automatic, auto select, printer default, use printer], ipp: auto, label: Automatic, means: automatic,
         added-phrases: dest printer default}
      FaceDown: {phrases: face down, ipp: face-down, label: Face Down, tray: faceDown}
      FaceUp: {phrases: face up, ipp: face-up, label: Face Up, tray: faceUp}
      Top: {phrases: [top, top tray, upper], ipp: top, label: Top Bin}
      Middle: {phrases: middle, ipp: middle, label: Middle Bin}
      Bottom: {phrases: [bottom, lower], ipp: bottom, label: Bottom Bin}
      Center: {phrases: center, ipp: center, label: Center Bin}
      Left: {phrases: left, ipp: left, label: Left Bin}
      Right: {phrases: right, ipp: right, label: Right Bin}
      Rear: {phrases: rear, ipp: rear, label: Rear Bin}
      Side: {phrases: side, ipp: side, label: Side Bin}
      LargeCapacity: {phrases: [large capacity, high capacity], ipp: large-capacity, label: Large Capacity Bin}
      Mailbox#:
        {phrases: &mailbox ["mailbox #", "mailbox bin #", "mail bin #"], certain: *mailbox, ipp: "mailbox-#", label: "Mailbox #",
         added-phrases: [mailbox 2 fd, "mailbox 2 fd #"]}  # the bins of a maker's second kind of mailbox
      Stacker#: {phrases: ["stacker #", stacker], ipp: "stacker-#", label: "Stacker #"}
      Tray#: {phrases: ["tray #", "bin #"], ipp: "tray-#", label: "Bin #"}
