# DYMO's LabelWriter 300, 400 and 450 families and the 4XL. Their GPDs set up the printer, and leave
# the lines of the label to the plug-in.
against:
  - because: it sets the density with ESC C, as the LabelWriter 550 family does, which has a protocol of its own
    names: &maker [dymo, label writer]
    sends: [<1B>L<.. ..>, <1B>C<..>]
    never-sends: &dot-tab <1B>B<00>
  - because: it chooses a tape with ESC C, so it is a tape printer, whose protocol is not the LabelWriter's
    names: *maker
    sends: <1B>C<..>
    never-sends: <1B>L<.. ..>

evidence:
  - because: the GPD sets the label length, dot tab and density with LabelWriter commands
    lacks: [raster, pixels, sections]
    sends: [<1B>L<.. ..>, *dot-tab, <1B>e, <1B>g]

keeps: [CmdCR, CmdFF, CmdYMoveRelDown]

insert:
  - {block: Lines}
  - {block: OneLine, feature: Resolution}
  - {block: OneBit, feature: ColorMode}
  - {block: StartOfLabel, feature: PaperSize, value-of: PrintableOrigin}
  - {block: Synchronise, unless-has: CmdStartJob}
  - {block: ShortFormFeed, unless-has: [CmdFF, CmdEndPage], if-sent: <1B>E}
  - {block: FormFeed, unless-has: CmdFF, unless-used: ShortFormFeed}
  - block: Roll
    feature: InputBin
    options: without-command
    by-word: {left: '"1"', right: '"2"'}
    unless-sent: <1B>q
