#pragma once

#include <string>

#include "tests/harness/files.hpp"

namespace gpdconv::test {

/// A printer that can't print, with each kind of hardware and some attributes to ask for.
inline constexpr const char* kOfficeGpd = R"(*GPDSpecVersion: "1.0"
*GPDFileVersion: "2.5"
*ModelName: "Acme Office 1"
*MasterUnits: PAIR(600, 600)
*PrinterType: PAGE
*MaxCopies: 99
*CodePage: 1252
*Feature: Orientation {
  *Name: "Orientation"
  *DefaultOption: PORTRAIT
  *HelpIndex: 7
  *Option: PORTRAIT { *Name: "Portrait" }
  *Option: LANDSCAPE_CC90 { *Name: "Landscape" }
}
*Feature: PaperSize {
  *Name: "Paper"
  *DefaultOption: LETTER
  *ConflictPriority: 2
  *rcIconID: 40
  *Option: LETTER {
    *Name: "Letter"
    *PrintableOrigin: PAIR(150, 150)
    *PrintableArea: PAIR(4800, 6300)
  }
  *Option: A4 {
    *Name: "A4"
    *PrintableOrigin: PAIR(150, 150)
    *Switch: Resolution {
      *Case: Fine { *PrintableArea: PAIR(4600, 6700) }
      *Default { *PrintableArea: PAIR(4500, 6600) }
    }
  }
  *Option: CUSTOMSIZE {
    *Name: "Other"
    *MinSize: PAIR(1200, 1800)
    *MaxSize: PAIR(5100, 8400)
    *MaxPrintableWidth: 5100
  }
}
*Feature: Resolution {
  *Name: "Aufl<F6>sung"
  *DefaultOption: Fine
  *Option: Fine {
    *Name: "Fine"
    *DPI: PAIR(600, 600)
    *TextDPI: PAIR(600, 600)
    *SpotDiameter: 100
  }
  *Option: Coarse {
    *Name: "Coarse"
    *DPI: PAIR(300, 300)
    *TextDPI: PAIR(300, 300)
    *SpotDiameter: 100
  }
}
*Feature: InputBin {
  *Name: "Source"
  *DefaultOption: UPPER
  *Option: UPPER { *Name: "Upper tray" }
  *Option: LOWER { *Name: "Lower tray" }
  *Option: MIDDLE { *Name: "Middle tray" }
  *Option: ENVFEED {
    *Name: "Envelopes"
    *Installable?: TRUE
    *InstallableFeatureName: "Envelope feeder"
  }
}
*InstalledOptionName: "Fitted"
*NotInstalledOptionName: "Absent"
*Feature: Duplex {
  *Name: "Two-sided"
  *DefaultOption: NONE
  *Option: NONE { *Name: "Off" }
  *Option: VERTICAL { *Name: "Long edge" }
  *Option: HORIZONTAL { *Name: "Short edge" }
}
*Feature: DuplexUnit {
  *Name: "Duplex unit"
  *FeatureType: PRINTER_PROPERTY
  *DefaultOption: NotInstalled
  *Option: NotInstalled {
    *Name: "Not installed"
    *Constraints: LIST(Duplex.VERTICAL, Duplex.HORIZONTAL)
  }
  *Option: Installed { *Name: "Installed" }
}
*Feature: Feeders {
  *Name: "Extra trays"
  *FeatureType: PRINTER_PROPERTY
  *DefaultOption: None
  *Option: None {
    *Name: "None"
    *Constraints: LIST(InputBin.MIDDLE, InputBin.LOWER)
  }
  *Option: One {
    *Name: "One tray"
    *Constraints: InputBin.LOWER
  }
  *Option: Two { *Name: "Two trays" }
}
*Feature: Secret {
  *Name: "Hidden"
  *FeatureType: DOC_PROPERTY
  *ConcealFromUI?: TRUE
  *Option: Only { *Name: "Only" }
}
)";

/// That driver in a folder of its own, with `more` after it.
class OfficeDriver {
 public:
  explicit OfficeDriver(const std::string& more = "")
      : path(folder.write("office.gpd", kOfficeGpd + more)) {}

  TempDir folder;
  std::string path;
};

}  // namespace gpdconv::test
