# PCL XL, which drivers call PCL 6. The filter makes the stream and the images, so this supplies only
# the attributes that the GPD has no command for.
evidence:
  - because: the GPD opens a PCL XL stream, and leaves parts of it to its plug-in
    has: pclxl
    lacks: [pixels, sections]
  - because: the GPD enters PCL XL, and has none of its commands
    has: pclxl
    lacks: duplex
    never-sends: [HP-PCL XL, <F8 25>, <F8 26>, <F8 2F>, <F8 31>, <F8 34>, <F8 35>, SETDUPLEX, <1B>*b]
  - because: the GPD prints in PCL XL, and has no command for duplex
    has: pclxl
    lacks: duplex
    never-sends: [<F8 34>, <F8 35>, SETDUPLEX, <1B>*b]
    only: Duplex
  - because: its package names Microsoft's PCL 6 filter
    lacks: &page [raster, pixels, sections]
    programs: msxpspcl6.dll
  - because: its name or its INF says PCL 6
    lacks: *page
    names: [pcl 6, pcl xl, pclxl]

# PCL 5, and the PJL that would enter it or another language.
discards: [<1B>&, <1B>*, <1B>E, LANGUAGE=PCL<0A>, LANGUAGE=PCL<0D>, LANGUAGE=POSTSCRIPT, LANGUAGE=XPS]

insert:
  - {block: Stream}
  - {block: Copies, unless-sent: ["{NumOfCopies}", <F8 31>]}
  - {block: Pixels, feature: ColorMode, by-name: {color: "24"}}
  - {block: Pixels, feature: ColorMode, options: without-pixels, by-name: {gray: "8", black: "1"}}
  - block: RenderMode
    feature: ColorMode
    options: without-command
    by-name: {color: '"COLOR"', gray: '"GRAYSCALE"', black: '"GRAYSCALE"'}
    unless-sent: [RENDERMODE, ENTERLANGUAGE, <1B>%-12345X, HP-PCL XL]
  # Any other paper is sent by its dimensions.
  - block: MediaSize
    feature: PaperSize
    options: without-command
    unless-sent: [<F8 25>, <F8 2F>]
    by-name:
      na_letter_8.5x11in: =Letter
      na_legal_8.5x14in: =Legal
      iso_a4_210x297mm: =A4
      na_executive_7.25x10.5in: =Executive
      na_ledger_11x17in: =Ledger
      iso_a3_297x420mm: =A3
      na_number-10_4.125x9.5in: =Com10Envelope
      na_monarch_3.875x7.5in: =MonarchEnvelope
      iso_c5_162x229mm: =C5Envelope
      iso_dl_110x220mm: =DlEnvelope
      jis_b4_257x364mm: =JisB4
      jis_b5_182x257mm: =JisB5
      iso_b5_176x250mm: =B5Envelope
      jpn_hagaki_100x148mm: =JapanesePostcard
      iso_a5_148x210mm: =A5
      iso_a6_105x148mm: =A6
      jis_b6_128x182mm: =JisB6
  # Numbered trays are left out: Tray 1 is the multipurpose tray on one make, and the upper cassette
  # on another.
  - block: MediaSource
    feature: InputBin
    options: without-command
    unless-sent: <F8 26>
    by-name:
      auto: =AutoSelect
      manual: =ManualFeed
      by-pass-tray: =MultipurposeTray
      top: =UpperCassette
      bottom: =LowerCassette
      envelope: =EnvelopeTray
  - block: Duplex
    feature: Duplex
    options: without-command
    unless-sent: [<F8 34>, <F8 35>, SETDUPLEX]
    by-name:
      one-sided: =Simplex
      long-edge: =VerticalBinding
      short-edge: =HorizontalBinding
