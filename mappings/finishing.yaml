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
        {phrases: [staple dual left, dual left, two left, 2 left, left 2, double left],
         ipp: staple-dual-left, label: Two on the Left}
      DualTop:
        {phrases: [staple dual top, dual top, two top, 2 top, top 2, double top],
         ipp: staple-dual-top, label: Two at the Top}
      DualRight:
        {phrases: [staple dual right, dual right, two right, 2 right, right 2, double right],
         ipp: staple-dual-right, label: Two on the Right}
      DualBottom:
        {phrases: [staple dual bottom, dual bottom, two bottom, 2 bottom],
         ipp: staple-dual-bottom, label: Two at the Bottom}
      Saddle: {phrases: [saddle stitch, saddle], ipp: saddle-stitch, label: Saddle Stitch}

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
      DualLeft: {phrases: [2 hole, 2 holes, two hole, dual left], ipp: punch-dual-left, label: Two Holes}
      DualTop: {phrases: [2 hole top, 2 holes top, dual top], ipp: punch-dual-top, label: Two Holes at the Top}
      TripleLeft: {phrases: [3 hole, 3 holes, three hole, triple left], ipp: punch-triple-left, label: Three Holes}
      QuadLeft: {phrases: [4 hole, 4 holes, four hole, quad left], ipp: punch-quad-left, label: Four Holes}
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
      ZFold: {phrases: z fold, ipp: fold-z, label: Z Fold}
      GateFold: {phrases: gate fold, ipp: fold-gate, label: Gate Fold}
      DoubleGate: {phrases: double gate, ipp: fold-double-gate, label: Double Gate Fold}
      ParallelFold: {phrases: parallel, ipp: fold-parallel, label: Parallel Fold}
      Booklet: {phrases: [fold and staple, booklet], ipp: booklet-maker, label: Fold and Staple}
