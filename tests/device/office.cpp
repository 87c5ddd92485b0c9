#include "tests/device/office.hpp"

#include <fmt/core.h>

namespace gpdconv::test {

std::vector<Packed> officeFiles() {
  const auto own = [](const std::string& name) {
    return readFile(sourcePath("tests/device/office") / name);
  };
  const std::string gpd = readFile(sourcePath("docs/examples/laser.gpd")) + own("hardware.gpd");
  std::vector<Packed> files{{"office.gdl", own("office.gdl")}, {"office.xml", own("office.xml")}};
  std::string models;
  std::string sections;
  for (const std::string number : {"20", "200", "200c", "2000"}) {
    const std::string name = "Example Laser " + number + " PCL5";
    files.push_back({"l" + number + ".gpd", replaced(gpd, "\"Example Laser\"", '"' + name + '"')});
    files.push_back(
        {"l" + number + "-manifest.ini", fmt::format("[DriverConfig]\nDataFile=l{}.gpd\n"
                                                     "[BidiFiles]\nBidiSPMFile=office.xml\n",
                                                     number)});
    models += fmt::format("\"{}\" = L{}\n", name, number);
    sections += fmt::format("[L{0}]\nCopyFiles=@l{0}.gpd,@l{0}-manifest.ini\n", number);
  }
  models += "\"Example Laser 210 PCL5\" = L200, 1284_CID_EX_PCL5\n";
  files.push_back({"office.inf", "[Manufacturer]\nExample\n[Example]\n" + models + sections});
  return files;
}

SnmpObjects officePrinter() {
  return {{kDeviceIdObject, {"MFG:Example;CMD:PCL;MDL:Laser 200;"}},
          {"1.3.6.1.2.1.25.2.2.0", snmpNumber(65536)},
          {"1.3.6.1.2.1.25.2.3.1.2.1", snmpName("1.3.6.1.2.1.25.2.1.2")},
          {"1.3.6.1.2.1.25.3.2.1.2.1", snmpName("1.3.6.1.2.1.25.3.1.3")},
          {"1.3.6.1.2.1.25.3.2.1.2.7", snmpName("1.3.6.1.2.1.25.3.1.5")},
          {"1.3.6.1.2.1.25.3.2.1.3.1", {"Processor"}},
          {"1.3.6.1.2.1.25.3.2.1.3.7", {"Example Laser 200"}},
          {"1.3.6.1.2.1.43.8.2.1.13.7.1", {"Tray 1"}},
          {"1.3.6.1.2.1.43.8.2.1.13.7.2", {std::string("Tray 3\0", 7)}},
          {"1.3.6.1.2.1.43.13.4.1.9.7.1", snmpNumber(5)},
          {"1.3.6.1.2.1.43.13.4.1.9.7.2", snmpNumber(3)},
          {"1.3.6.1.4.1.32473.1.7.1", {"F-500"}},
          {"1.3.6.1.4.1.32473.2.0", snmpNumber(10)}};
}

}  // namespace gpdconv::test
