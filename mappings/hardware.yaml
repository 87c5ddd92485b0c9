# Hardware that is either fitted or not, and the names that CUPS lists makers under.
version: 1
hardware:
  HasDuplexer:
    {phrases: [duplex, duplexer, duplex unit, duplexing unit, duplex module, optional duplexing unit],
     label: Duplex Unit}
  HasEnvelopeFeeder:
    {phrases: [envelope feeder, env feeder, optional envelope feeder], label: Envelope Feeder}
  HasTray#: {phrases: ["tray #", "optional tray #", "paper tray #"], label: "Tray #"}
  HasLargeCapacityTray: {phrases: [large capacity, large capacity tray, hcf], label: Large Capacity Tray}
  HasStapler: {phrases: [staple, stapler, stapling], label: Stapler}
  HasPuncher: {phrases: [punch, punch unit, hole punch], label: Punch Unit}
  HasFolder: {phrases: [fold, folder, folding unit], label: Folding Unit}
  HasHardDisk: {phrases: [hard disk, printer hard disk, hdd], label: Hard Disk}

# A name that starts with one of the phrases becomes the key.
manufacturers:
  Brother: [brother]
  Canon: [canon]
  Epson: [epson, seiko epson]
  Fuji Xerox: [fuji xerox, fx]
  Fujifilm: [fujifilm, ff]
  Generic: [generic]
  HP: [hp, hewlett packard]
  Konica Minolta: [konica minolta]
  Kyocera: [kyocera]
  Lexmark: [lexmark]
  Oki: [oki, oki data]
  Ricoh: [ricoh]
  Xerox: [xerox]
