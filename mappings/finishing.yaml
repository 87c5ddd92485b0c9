# Finishing features. An option's `ipp` is a value of the IPP attribute `finishings`, and `other`
# is that of an option that fits no entry.
version: 1
features:
  StapleLocation:
    role: finishing
    gpd: Stapling
    schema: [JobStapleAllDocuments, DocumentStaple]
    phrases: [staple, stapling, staples, staple location, staple position, staple mode, job staple]
    label: Staple
    group: Finishing
    other: staple
    options:
      None: &none
        {phrases: [none, "off", "false", "no"], ipp: none, label: "Off"}
      PrinterDefault: &printer
        {phrases: [use printer, printer default, printer setting], ipp: none, label: Printer Setting}
      SinglePortrait: {phrases: [staple top left, top left, upper left], ipp: staple-top-left, label: Top Left}
      UpperRight: {phrases: [staple top right, top right, upper right], ipp: staple-top-right, label: Top Right}
      SingleLandscape:
        {phrases: [staple bottom left, bottom left, lower left], ipp: staple-bottom-left, label: Bottom Left}
      LowerRight:
        {phrases: [staple bottom right, bottom right, lower right], ipp: staple-bottom-right, label: Bottom Right}
      DualLeft:
        {phrases: [staple dual left, 2 + left, two + left, dual + left, double + left],
         ipp: staple-dual-left, label: Two on the Left}
      DualTop:
        {phrases: [staple dual top, 2 + top, two + top, dual + top, double + top],
         ipp: staple-dual-top, label: Two at the Top}
      DualRight:
        {phrases: [staple dual right, 2 + right, two + right, dual + right, double + right],
         ipp: staple-dual-right, label: Two on the Right}
      DualBottom:
        {phrases: [staple dual bottom, 2 + bottom, two + bottom, dual + bottom, double + bottom],
         ipp: staple-dual-bottom, label: Two at the Bottom}
      TripleLeft:
        {phrases: [staple triple left, 3 + left, three + left, triple + left],
         ipp: staple-triple-left, label: Three on the Left}
      TripleTop:
        {phrases: [staple triple top, 3 + top, three + top, triple + top],
         ipp: staple-triple-top, label: Three at the Top}
      TripleRight:
        {phrases: [staple triple right, 3 + right, three + right, triple + right],
         ipp: staple-triple-right, label: Three on the Right}
      TripleBottom:
        {phrases: [staple triple bottom, 3 + bottom, three + bottom, triple + bottom],
         ipp: staple-triple-bottom, label: Three at the Bottom}
      Saddle: {phrases: [saddle stitch, saddle, center, centre], ipp: saddle-stitch, label: Saddle Stitch}
      Booklet: {phrases: booklet, ipp: booklet-maker, label: Booklet}

  PunchMedia:
    role: finishing
    schema: [JobHolePunch, DocumentHolePunch]
    phrases: [punch, punching, hole punch, job hole punch, punch mode, punch position]
    label: Punch
    group: Finishing
    other: punch
    options:
      None: *none
      PrinterDefault: *printer
      # Holes without an edge are on the left, so that entry comes last.
      DualTop:
        {phrases: [2 + top, two + top, dual + top], ipp: punch-dual-top, label: Two Holes at the Top}
      DualRight:
        {phrases: [2 + right, two + right, dual + right], ipp: punch-dual-right, label: Two Holes on the Right}
      DualBottom:
        {phrases: [2 + bottom, two + bottom, dual + bottom], ipp: punch-dual-bottom, label: Two Holes at the Bottom}
      DualLeft:
        {phrases: [2 + left, two + left, dual + left, 2 hole, 2 holes, two hole, two holes],
         ipp: punch-dual-left, label: Two Holes}
      TripleTop:
        {phrases: [3 + top, three + top, triple + top], ipp: punch-triple-top, label: Three Holes at the Top}
      TripleRight:
        {phrases: [3 + right, three + right, triple + right], ipp: punch-triple-right, label: Three Holes on the Right}
      TripleBottom:
        {phrases: [3 + bottom, three + bottom, triple + bottom], ipp: punch-triple-bottom, label: Three Holes at the Bottom}
      TripleLeft:
        {phrases: [3 + left, three + left, triple + left, 3 hole, 3 holes, three hole, three holes],
         ipp: punch-triple-left, label: Three Holes}
      QuadTop:
        {phrases: [4 + top, four + top, quad + top], ipp: punch-quad-top, label: Four Holes at the Top}
      QuadRight:
        {phrases: [4 + right, four + right, quad + right], ipp: punch-quad-right, label: Four Holes on the Right}
      QuadBottom:
        {phrases: [4 + bottom, four + bottom, quad + bottom], ipp: punch-quad-bottom, label: Four Holes at the Bottom}
      QuadLeft:
        {phrases: [4 + left, four + left, quad + left, 4 hole, 4 holes, four hole, four holes],
         ipp: punch-quad-left, label: Four Holes}
      LeftEdge: {phrases: [left edge, left], ipp: punch-multiple-left, label: Left Edge}
      TopEdge: {phrases: [top edge, top], ipp: punch-multiple-top, label: Top Edge}
      RightEdge: {phrases: [right edge, right], ipp: punch-multiple-right, label: Right Edge}
      BottomEdge: {phrases: [bottom edge, bottom], ipp: punch-multiple-bottom, label: Bottom Edge}

  FoldType:
    role: finishing
    schema: [JobFold, DocumentFold]
    phrases: [fold, folding, fold type, fold mode, job fold, job finisher fold value]
    label: Fold
    group: Finishing
    other: fold
    options:
      None: *none
      PrinterDefault: *printer
      HalfFold: {phrases: [half fold, bi fold, center fold, half], ipp: fold-half, label: Half Fold}
      LetterFold: {phrases: [letter fold, tri fold, c fold], ipp: fold-letter, label: Letter Fold}
      HalfZFold: {phrases: [half z fold, half z], ipp: fold-half-z, label: Half Z Fold}
      ZFold: {phrases: z fold, ipp: fold-z, label: Z Fold}
      GateFold: {phrases: gate fold, ipp: fold-gate, label: Gate Fold}
      DoubleGate: {phrases: double gate, ipp: fold-double-gate, label: Double Gate Fold}
      ParallelFold: {phrases: parallel, ipp: fold-parallel, label: Parallel Fold}
      Booklet: {phrases: [fold and staple, booklet], ipp: booklet-maker, label: Fold and Staple}

  BindEdge:
    role: finishing
    schema: [JobBindAllDocuments, DocumentBinding]
    label: Binding
    group: Finishing
    other: bind
    options:
      None: *none
      PrinterDefault: *printer
      Left: {phrases: [bind left, left], ipp: bind-left, label: Left}
      Top: {phrases: [bind top, top], ipp: bind-top, label: Top}
      Right: {phrases: [bind right, right], ipp: bind-right, label: Right}
      Bottom: {phrases: [bind bottom, bottom], ipp: bind-bottom, label: Bottom}
      StitchLeft: {phrases: edge stitch left, ipp: edge-stitch-left, label: Stitch on the Left}
      StitchTop: {phrases: edge stitch top, ipp: edge-stitch-top, label: Stitch at the Top}
      StitchRight: {phrases: edge stitch right, ipp: edge-stitch-right, label: Stitch on the Right}
      StitchBottom: {phrases: edge stitch bottom, ipp: edge-stitch-bottom, label: Stitch at the Bottom}
      Booklet: {phrases: booklet, ipp: booklet-maker, label: Booklet}
      Bale: {phrases: bale, ipp: bale, label: Bale}
      Fold: {phrases: fold, ipp: fold, label: Fold}
      Jog: {phrases: jog offset, ipp: jog-offset, label: Offset}
      Trim: {phrases: trim, ipp: trim, label: Trim}
