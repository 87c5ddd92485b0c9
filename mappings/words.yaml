# Words with a meaning of their own. docs/mappings.md describes the format.
version: 1
words:
  "off": [none, "off", "false", "no", disabled, disable, simplex, one sided, not used, unused,
          no staple, no stapling, no punch, no fold, no offset, no cut]
  "yes": ["true", "yes", "on", enabled, enable]
  installed: [installed, present, available, attached, fitted, equipped]
  not-installed: [not installed, uninstalled, not present, absent, not available, unavailable,
                  not attached, not fitted, not equipped]
  installed-label: Installed
  not-installed-label: Not Installed
  meaningless: ["option #", "opt #", "choice #", "item #", "feature #", "value #"]
  filler: [display, dislpay, ids, idr, rc, rcid, str, id, name]
  scopes: [Job, Document]  # with which Print Schema keywords start
  spellings: [dpi, mm, x, bpp, of, HP, PCL, PCLXL, PJL, HPGL, RGB, CMYK, CMY, sRGB, ICM, RAM, SD, SSD,
              HDD, MP, HCF, HCO, KB, MB, JIS, ISO, PRC, US, DL, OHP, CD, DVD, REt, XPS, PDL, UI]
  # A paper with one of these words in its name keeps its geometry, even on a receipt printer.
  labels: [label, labels, tag, tags, ticket, tickets, sticker, badge, die cut, black mark, etiket, etiqueta]
  # On a label printer, a long paper with one of these words comes off a roll.
  continuous: [continuous, endless]
  # The Print Schema keywords of colour modes.
  color: [Color]
  monochrome: [Monochrome, Grayscale]
  # How a bin's name says which way its pages lie.
  face-up: [face up, faceup, fu]
  face-down: [face down, facedown, fd]
  # What makes a model's name that of a driver: words at its end, and all from a driver's kind on.
  driver-words: [driver, printer driver, class driver, mini driver, minidriver, scalable font, unidrv,
                 xps, gdi, gpd, kx, pcl, "pcl #", pcl 5 c, pcl 5 e, pcl xl, "pcl # v #", hpgl 2, esc p, esc p 2, x 64]
  driver-kinds: [v 3, v 4]
  # For options without a label, whose keywords would read badly as one.
  keyword-labels:
    {"true": "On", "false": "Off", option on: "On", option off: "Off", use printer: Printer Setting,
     form source: Automatic, raster mode: Raster, fold and staple: Fold and Staple,
     auto select: Automatic, pre printed: Preprinted, pre punched: Prepunched, envelope plain: Envelope,
     prc 8 k: PRC 8K, prc 16 k: PRC 16K, sra 3: SRA3, sra 4: SRA4}
  # Where Letter, not A4, is the usual paper.
  letter-regions: [US, CA, MX, PR, GT, CR, PA, DO, VE, CO, PE, AR, EC, CL, UY, PY, BO, SV, HN, NI, BZ, PH]

  # PPD keywords and CUPS job options that mean something already.
  reserved: [
    AdvanceMedia, BindEdge, Binding, Booklet, brightness, ColorDevice, ColorSep, columns, copies, cpi,
    CutMedia, Emulators, End, FileSystem, FileVersion, finishings, fitplot, FoldWhen, Font,
    FormatVersion, FreeVM, gamma, hue, HWMargins, ImageableArea, Include, Jog, landscape,
    LandscapeOrientation, LanguageEncoding, LanguageLevel, LanguageVersion, LeadingEdge, lpi,
    ManualFeed, Manufacturer, MaxMediaHeight, MaxMediaWidth, media, MediaColor, MediaWeight, mirror,
    MirrorPrint, ModelName, NegativePrint, NickName, NonUIConstraints, OrderDependency, OutputMode,
    OutputOrder, PageStackOrder, PaperDimension, Password, PCFileName, position, ppi, prettyprint,
    PrintMode, Product, Protocols, PSVersion, raw, Reset, saturation, scaling, ShortNickName, sides,
    Status, SymbolValue, Throughput, Translation, TTRasterizer, UIConstraints, VariablePaperSize, wrap]
  # cupsd reads a bare NoFoo as Foo=false.
  reserved-prefixes: ["No", Close, cups, Custom, Default, gpdconv, JCL, Open, Param]
