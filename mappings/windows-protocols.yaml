# Stand-ins for the includes that Windows supplies: the bytes of PJL and PCL XL. `bytes` are in
# hexadecimal, and `macros` in GPD notation.
version: 1
includes:
  pjl.gpd:
    macros:
      PJL_BITSPERPIXEL_1: '"@PJL SET BITSPERPIXEL=1<0A>"'
      PJL_BITSPERPIXEL_2: '"@PJL SET BITSPERPIXEL=2<0A>"'
      PJL_COLLATE_OFF: '"@PJL SET QTY=1<0A>"'
      PJL_COLLATE_ON: '"@PJL SET QTY=" %d{NumOfCopies}"<0A>"'
      PJL_COMMENT: '"@PJL COMMENT MS PCLXL NT Driver<0A>"'
      PJL_ECONOMODE_OFF: '"@PJL SET ECONOMODE=OFF<0A>"'
      PJL_ECONOMODE_ON: '"@PJL SET ECONOMODE=ON<0A>"'
      PJL_ENDJOB: '"<1B>%%-12345X@PJL EOJ<0A><1B>%%-12345X"'
      PJL_ENTER_PCLXL: '"@PJL ENTER LANGUAGE=PCLXL<0A>"'
      PJL_PAGEPROTECT_OFF: '"@PJL SET PAGEPROTECT=OFF<0A>"'
      PJL_PAGEPROTECT_ON: '"@PJL SET PAGEPROTECT=ON<0A>"'
      PJL_RESOLUTION_1200: '"@PJL SET RESOLUTION=1200<0A>"'
      PJL_RESOLUTION_300: '"@PJL SET RESOLUTION=300<0A>"'
      PJL_RESOLUTION_600: '"@PJL SET RESOLUTION=600<0A>"'
      PJL_RET_DARK: '"@PJL SET RET=DARK<0A>"'
      PJL_RET_LIGHT: '"@PJL SET RET=LIGHT<0A>"'
      PJL_RET_MEDIUM: '"@PJL SET RET=MEDIUM<0A>"'
      PJL_RET_OFF: '"@PJL SET RET=OFF<0A>"'
      PJL_STARTJOB: '"<1B>%%-12345X@PJL JOB<0A>"'
      PJL_TIMEOUT_90: '"@PJL SET TIMEOUT=90<0A>"'
  pclxl.gpd:
    bytes: {
      ArcPath: 91, ArgDirection: 41, attr_ubyte: f8, attr_uint16: f9, BeginChar: 52,
      BeginFontHeader: 4f, BeginImage: b0, BeginPage: 43, BeginRestPattern: b3, BeginScan: b6,
      BeginSession: 41, BeginStream: 5b, BezierPath: 93, BezierRelPath: 95, BlockHeight: 63,
      BoundingBox: 42, CharAngle: a1, CharBoldValue: b1, CharCode: a2, CharDataSize: a3,
      CharScale: a4, CharShear: a5, CharSize: a6, CharSubModeArray: ac, Chord: 96, ChordPath: 97,
      ClipMode: 54, ClipRegion: 53, CloseDataSource: 49, CloseSubPath: 84, ColorDepth: 62,
      ColorMapping: 64, ColorSpace: 03, Comment: 47, CommentData: 81, CompressMode: 65,
      ControlPoint1: 51, ControlPoint2: 52, CR: 0d, CustomMediaSize: 2f, CustomMediaSizeUnits: 30,
      DashOffset: 43, dataLength: fa, dataLengthByte: fb, DataOrg: 82, DestinationBox: 66,
      DestinationSize: 67, DeviceMatrix: 21, DitherMatrixDataType: 22, DitherMatrixDepth: 33,
      DitherMatrixSize: 32, DitherOrigin: 23, DuplexPageMode: 35, DuplexPageSize: 36, e1Bit: 00,
      e4Bit: 01, e8Bit: 02, eA3Paper: 05, eA4Paper: 02, eA5Paper: 10, eA6Paper: 11,
      eAutoSelect: 01, eB5Envelope: 0c, eBackChAndErrPage: 03, eBackChannel: 01,
      eBackMediaSide: 01, eBevelJoin: 02, eBinaryHighByteFirst: 00, eBinaryLowByteFirst: 01,
      eButtCap: 00, eC5Envelope: 08, eClockWise: 00, eCOM10Envelope: 06, eCounterClockWise: 01,
      eDefault: 00, eDefaultDestination: 00, eDefaultSource: 00, eDeviceBest: 00,
      eDirectPixel: 00, eDLEnvelope: 09, eDuplexHorizontalBinding: 00, eDuplexVerticalBinding: 01,
      eEnvelopeTray: 06, eErrorPage: 02, eEvenOdd: 01, eExecPaper: 03, eExterior: 01,
      eFaceDownBin: 01, eFaceUpBin: 02, eFrontMediaSide: 00, eGray: 01, eHorizontal: 00,
      eInch: 00, eIndexedPixel: 01, eInterior: 00, eJB4Paper: 0a, eJB5Paper: 0b, eJB6Paper: 12,
      eJDoublePostcard: 0d, eJobOffsetBin: 03, eJPEGCompression: 02, eJPostcard: 0e,
      eLandscapeOrientation: 01, eLedgerPaper: 04, eLegalPaper: 01, eLetterPaper: 00, Ellipse: 98,
      EllipseDimension: 44, EllipsePath: 99, eLowerCassette: 05, eManualFeed: 02, eMillimeter: 01,
      eMiterJoin: 00, eMonarchEnvelope: 07, eMultiPurposeTray: 03, EndChar: 54, EndFontHeader: 51,
      EndImage: b2, EndPage: 44, EndPoint: 45, EndRastPattern: b5, EndScan: b8, EndSession: 42,
      EndStream: 5d, eNoCompression: 00, eNoJoin: 03, eNonZeroWinding: 00, eNoSubstitution: 00,
      eNWBackChAndErrPage: 06, eNWBackChannel: 04, eNWErrorPage: 05, eOpaque: 00,
      ePagePattern: 01, ePortraitOrientation: 00, eReverseLandscape: 03, eReversePortrait: 02,
      eRGB: 02, eRLECompression: 01, eRoundCap: 01, eRoundJoin: 01, ErrorReport: 8f, eSByte: 01,
      eSessionPattern: 02, eSimplexFrontSide: 00, eSint16: 03, eSquareCap: 02, eSRGB: 06,
      eTempPattern: 00, eTenthsOfAMillimeter: 02, eThirdCassette: 07, eTransparent: 01,
      eTriangleCap: 03, eUByte: 00, eUint16: 02, eUpperCassette: 04, eVertical: 01,
      eVerticalSubstitution: 01, ExecStream: 5e, FF: 0c, FillMode: 46, FontFormat: a9,
      FontHeaderLength: a7, FontName: a8, GrayLevel: 09, HT: 09, LF: 0a, LineCapStyle: 47,
      LineJointStyle: 48, LinePath: 9b, LineRelPath: 9d, Measure: 86, MediaDestination: 24,
      MediaSize: 25, MediaSource: 26, MediaType: 27, MiterLength: 49, NewDestinationSize: 0d,
      NewPath: 85, NullBrush: 04, NullPen: 05, NumberOfPoints: 4d, NumberOfScanLines: 72,
      NumberOfXPairs: 6f, OpenDataSource: 48, Orientation: 28, PageAngle: 29, PageCopies: 31,
      PageOrigin: 2a, PageScale: 2b, PaintPath: 86, PaletteData: 06, PaletteDepth: 02,
      PatternDefineID: 69, PatternOrigin: 0c, PatternPersistence: 68, PatternSelectID: 08,
      PenDashStyle: 4a, PenWidth: 4b, Pie: 9e, PiePath: 9f, Point: 4c, PointType: 50, PopGS: 60,
      PushGS: 61, ReadChar: 53, ReadFontHeader: 50, ReadImage: b1, ReadRastPattern: b4,
      ReadStream: 5c, real32: c5, real32_array: cd, real32_box: e5, real32_xy: d5, Rectangle: a0,
      RectanglePath: a1, RemoveFont: 55, RGBColor: 0b, ROP3: 2c, RoundRectangle: a2,
      RoundRectanglePath: a3, ScanLineRel: b9, SetBrushSource: 63, SetCharAngle: 64,
      SetCharBoldValue: 7d, SetCharScale: 65, SetCharShear: 66, SetCharSubMode: 81,
      SetClipIntersect: 67, SetClipMode: 7f, SetClipRectangle: 68, SetClipReplace: 62,
      SetClipToPage: 69, SetColorSpace: 6a, SetCursor: 6b, SetCursorRel: 6c, SetFillMode: 6e,
      SetFont: 6f, SetHalftoneMethod: 6d, SetLineCap: 71, SetLineDash: 70, SetLineJoin: 72,
      SetMiterLimit: 73, SetPageDefaultCTM: 74, SetPageOrigin: 75, SetPageRotation: 76,
      SetPageScale: 77, SetPathToClip: 80, SetPatternTxMode: 78, SetPenSource: 79,
      SetPenWidth: 7a, SetROP: 7b, SetSourceTxMode: 7c, SimplexPageMode: 34, sint16: c3,
      sint16_array: cb, sint16_box: e3, sint16_xy: d3, sint32: c4, sint32_array: cc,
      sint32_box: e4, sint32_xy: d4, SolidLine: 4e, SourceHeight: 6b, SourceType: 88,
      SourceWidth: 6c, StartLine: 6d, StartPoint: 4f, StreamDataLength: 8c, StreamName: 8b,
      SymbolSet: aa, Text: a8, TextData: ab, TextPath: a9, TxMode: 2d, ubyte: c0, ubyte_array: c8,
      ubyte_box: e0, ubyte_xy: d0, uint16: c1, uint16_array: c9, uint16_box: e1, uint16_xy: d1,
      uint32: c2, uint32_array: ca, uint32_box: e2, uint32_xy: d2, UnitsPerMeasure: 89, VT: 0b,
      XEnd: 71, XPairType: 6e, XSpacingData: af, XStart: 70, YSpacingData: b0}
    macros:
      eBond: '"Bond"'
      eCRGB: '5'
      eCardstock: '"Card Stock"'
      eColor: '"Color"'
      eLabels: '"Labels"'
      eLetterhead: '"Letterhead"'
      ePlain: '"Plain"'
      ePreprinted: '"Preprinted"'
      ePrepunched: '"Prepunched"'
      eRecycled: '"Recycled"'
      eRough: '"Rough"'
      eTransparency: '"Transparency"'
      eVellum: '"Vellum"'
      sA3Paper: '=ubyte "<02>" "A3"'
      sA4Paper: '=ubyte "<02>" "A4"'
      sA5Paper: '=ubyte "<02>" "A5"'
      sA6Paper: '=ubyte "<02>" "A6"'
      sB5Envelope: '=ubyte "<06>" "B5 ENV"'
      sC5Envelope: '=ubyte "<02>" "C5"'
      sCOM10Envelope: '=ubyte "<05>" "COM10"'
      sDLEnvelope: '=ubyte "<02>" "DL"'
      sExecPaper: '=ubyte "<04>" "EXEC"'
      sJB4Paper: '=ubyte "<06>" "JIS B4"'
      sJB5Paper: '=ubyte "<06>" "JIS B5"'
      sJB6Paper: '=ubyte "<06>" "JIS B6"'
      sJDoublePostcard: '=ubyte "<06>" "JPOSTD"'
      sJPostcard: '=ubyte "<05>" "JPOST"'
      sLedgerPaper: '=ubyte "<06>" "LEDGER"'
      sLegalPaper: '=ubyte "<05>" "LEGAL"'
      sLetterPaper: '=ubyte "<06>" "LETTER"'
      sMonarchEnvelope: '=ubyte "<07>" "MONARCH"'
