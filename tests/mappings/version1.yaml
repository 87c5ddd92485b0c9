# A user's mapping file of format 1. Every later release must read it: don't change it.
version: 1
papers:
  BADGE: {size: 54x86mm, label: Badge}
groups:
  Receipts: {label: Receipt Options, phrases: [drawer, logo]}
features:
  InputSlot:
    options:
      Rear: {gpd: Option2}
      Chute: {gpd: Option3, ipp: alternate, label: Card Chute, tray: sheetFeedManual}
  Cutter:
    role: finishing
    gpd: Knife
    options:
      None: {gpd: Option1, ipp: none}
      EachPage: {gpd: Option2, ipp: trim-after-pages}
hardware:
  HasScales: {gpd: Weigher, label: Scales}
manufacturers:
  Acme Corp: [acme]
words:
  installed: [vorhanden]
  not-installed: [fehlt]
includes:
  house.gpd:
    macros: {HOUSE_COPIES: "42"}
