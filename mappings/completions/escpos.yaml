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
# A form feed is sent only if it cuts, or feeds to the next label.
keeps-form-feed: [<1D>V, <1B>i, <1B>m, <1D 0C>]
# Page mode, in which the printer takes no raster image.
discards: <1B>L

insert:
  - {block: Rows}
  - {block: Bands, feature: Resolution}
  - block: DoubledRows
    feature: Resolution
    by-name:
      {90x180dpi: '"<01>"', 100x200dpi: '"<01>"', 101x203dpi: '"<01>"', 102x203dpi: '"<01>"',
       180x90dpi: '"<02>"', 200x100dpi: '"<02>"', 203x101dpi: '"<02>"', 203x102dpi: '"<02>"',
       90dpi: '"<03>"', 100dpi: '"<03>"', 101dpi: '"<03>"', 102dpi: '"<03>"'}
  - {block: OneBit, feature: ColorMode}
  - {block: Initialise, unless-has: CmdStartJob, unless-sent: <1B>@}
  - block: ChosenCut
    feature-words: &cutter [cut, cutter, cutting, autocut, papercut, cutmode, cuttype]
    options: with-callback
    by-word: &kinds
      {"no": "", not: "", non: "", none: "", dont: "", don: "", never: "", without: "", "off": "",
       disable: "", disabled: "", nocut: "", uncut: "", full: '"A"', fullcut: '"A"', partial: '"B"',
       partialcut: '"B"', half: '"B"', halfcut: '"B"', cut: '"B"'}
  # Only one feature gets it, or a receipt would be cut twice.
  - block: AddedCut
    feature-words: *cutter
    options: without-command
    by-word: *kinds
    unless-sent: &cuts [<1D>V, <1B>i, <1B>m]
    unless-has: CmdFF
    unless-used: [ChosenCut, AddedCut]
  - {block: CutAfterDocument, unless-sent: *cuts, unless-has: [CmdEndDoc, CmdFF],
     unless-used: [ChosenCut, AddedCut]}
  - {block: CutAfterJob, unless-sent: *cuts, unless-has: [CmdEndJob, CmdFF],
     unless-used: [ChosenCut, AddedCut, CutAfterDocument]}
