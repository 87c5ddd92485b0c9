# Receipt printers that speak ESC/POS. ESC @ and ESC p are also ESC/P, so they prove nothing alone.
# Impact printers have no raster image command, and are kept out by their resolution.
evidence:
  - because: the GPD has the raster image command of ESC/POS
    lacks: &page [raster, pixels, sections]
    sends: <1D>v0
  - because: the GPD initialises, and cuts or sets up the printer, in ESC/POS
    lacks: *page
    sends: <1B>@
    # Cut, left margin, print width, motion units, graphics, print control, stored image.
    sends-some: [<1D>V<..>, <1D>L<.. ..>, <1D>W<.. ..>, <1D>P<.. ..>, <1D>(L, <1D>(K, <1C>p<.. ..>]
    least-dpi: 180
    widest-mm: 130
  - because: several of the GPD's commands are ESC/POS
    lacks: *page
    has: opening
    # The same, and the pulses for two cash drawers.
    sends-some: &marks [<1D>V<..>, <1D>L<.. ..>, <1D>W<.. ..>, <1D>P<.. ..>, <1D>(L, <1D>(K,
                        <1C>p<.. ..>, <1B>p<00 .. ..>, <1B>p0<.. ..>, <10 14 01>]
    least: 2
    least-dpi: 180
    widest-mm: 130

hints:
  # Some printers have a second language, which the plug-in may choose when it opens the job.
  - because: its commands suggest ESC/POS without proving it
    lacks: *page
    sends-some: *marks
    widest-mm: 170

keeps: []

insert:
  - {block: Rows}
  - {block: Bands, feature: Resolution}
  - {block: OneBit, feature: ColorMode}
  - {block: Initialise, unless-has: CmdStartJob, unless-sent: <1B>@}
  - block: ChosenCut
    feature-words: [cut, cutter, cutting, autocut]
    options: with-callback
    by-word: {"no": "", none: "", "off": "", full: '"A"', partial: '"B"', half: '"B"', cut: '"B"'}
  - {block: CutAfterDocument, unless-sent: &cuts [<1D>V, <1B>i, <1B>m], unless-has: CmdEndDoc,
     unless-used: ChosenCut}
  - {block: CutAfterJob, unless-sent: *cuts, unless-has: CmdEndJob,
     unless-used: [ChosenCut, CutAfterDocument]}
