# The groups of a PPD, in order. A vendor's feature goes to the group whose phrase fits best.
version: 1
groups:
  General: {label: General}
  Media:
    label: Paper Handling
    phrases: [paper, media, tray, bin, feed, feeder, input bin, media type, cover, margins, borderless]
  Quality:
    label: Print Quality
    phrases: [quality, resolution, halftone, dither, toner, ink, density, darkness, economode, econo,
              eco, smoothing, ret, enhance, enhanced, enhancement, sharpness, contrast, brightness,
              draft, speed, direction, directional, gloss, boost]
  Color:
    label: Color
    phrases: [color, colour, rgb, cmyk, icm, gray, grey, grayscale, saturation, black]
  Finishing:
    label: Finishing
    phrases: [staple, stapling, punch, fold, bind, binding, booklet, offset, jog, cut, cutter, trim,
              finisher, sort, duplex]
  Advanced: {label: Advanced}
  PrinterSettings: {label: Printer Settings}
  InstallableOptions: {label: Installable Options}
  WindowsOnly: {label: Windows Only (No Effect Here)}
