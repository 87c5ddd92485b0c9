#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "gpd/package/inf.hpp"

namespace gpdconv::gpd::package {

/// The programs and scripts that a package has Windows run for one GPD. We run none of them, but
/// their names tell the printer's language, and what the GPD may leave unsaid.
class Rendering {
 public:
  /// The DriverFile directive of the INF or manifest at `path`.
  void addDriverFile(std::string_view name, const std::string& path);

  void addManifest(const Inf& manifest);

  /// The text of a filter pipeline configuration file.
  void addPipeline(std::string xml);

  /// In lower case and without folders, each once.
  const std::vector<std::string>& programs() const { return programs_; }

  /// File names; empty if there is none.
  const std::string& ownRenderer() const { return ownRenderer_.name; }
  const std::string& script() const { return script_.name; }

  /// Tells the user of a renderer other than Windows' own, and of a v4 driver's script.
  std::vector<support::Diagnostic> unreadParts() const;

 private:
  struct Mention {
    std::string name;
    std::string path;  ///< of the file that names it
  };

  void addProgram(std::string_view name);

  std::vector<std::string> programs_;
  Mention ownRenderer_;
  Mention script_;
};

}  // namespace gpdconv::gpd::package
