#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "gpdconv/export.h"

/// Converts Windows GPD drivers in memory. All text is UTF-8. Nothing here writes to a stream, and
/// nothing writes a file or starts a program unless Options::runUnpackers() allows it. Const
/// objects can be shared between threads.
namespace gpdconv {

/// The library's version: "1.2.3".
GPDCONV_EXPORT const char* version() noexcept;

/// `what()` is the message as the command prints it.
class GPDCONV_EXPORT Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  ~Error() override;
};

/// How a PPD names the paper sizes that have no standard keyword.
enum class PaperNames : std::uint8_t {
  Standard,  ///< 48x210mm
  Points,    ///< w136h595
};

/// The flags of the command line. Each call adds one, and those that take one value keep the last.
class GPDCONV_EXPORT Options {
 public:
  Options& set(const std::string& feature, const std::string& choice);  ///< --set
  Options& installed(const std::string& hardware);                      ///< --installed
  Options& model(const std::string& text);                              ///< --model
  Options& locale(const std::string& name);           ///< --locale; throws Error if it names none
  Options& includeFolder(const std::string& folder);  ///< -I
  Options& define(const std::string& symbol);         ///< -D
  Options& mappings(const std::string& file);         ///< --mappings
  Options& filter(const std::string& mimeType,
                  const std::string& program);        ///< --filter; may throw
  Options& patch(const std::string& file);            ///< --patch
  Options& printerLanguage(const std::string& name);  ///< --printer-language
  Options& describeAll(bool all = true);              ///< --describe-all
  Options& paperNames(PaperNames style);              ///< --paper-names
  /// --languages; an empty list keeps no translation. Throws Error if a name is no language's.
  Options& languages(const std::vector<std::string>& names);

  /// Lets the library run programs such as `innoextract` and `7z` on an installer that it can't
  /// read by itself. They write to a temporary folder, which is removed again. The command always
  /// allows this. The installer itself is never run.
  Options& runUnpackers(bool allowed = true);

 private:
  friend struct ApiAccess;
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// A note, warning or error about a driver.
struct Message {
  enum class Level : std::uint8_t { Note, Warning, Error };
  Level level = Level::Note;
  std::string code;  ///< stable, and listed in the manual: "unknown-name"
  std::string text;
  std::string file;
  std::uint32_t line = 0;  ///< 0 for the file as a whole
  std::uint32_t column = 0;
  std::uint32_t repeats = 0;  ///< how often the same message came again
  std::string formatted;      ///< all of that, as the command prints it
};

/// The outputs for one printer. They are empty unless `ok()`.
class GPDCONV_EXPORT ConvertedPrinter {
 public:
  // No moves, so that none is ever empty. Copies are cheap.
  ConvertedPrinter(const ConvertedPrinter&) = default;
  ConvertedPrinter& operator=(const ConvertedPrinter&) = default;

  bool ok() const;
  const std::vector<Message>& messages() const;

  const std::string& source() const;  ///< the GPD's path
  const std::string& model() const;

  const std::string& ppd() const;
  const std::string& ipp() const;  ///< the attribute file for `ippeveprinter -a`
  const std::string& json() const;
  /// The strings catalogues that go with `ipp()`, by language; "" is that of the labels themselves.
  const std::map<std::string, std::string>& catalogues() const;

  bool canPrint() const;
  const std::string& printLanguage() const;  ///< as in the report: "raster", "pclxl" or "none"
  const std::string& whyNotPrintable() const;

 private:
  friend struct ApiAccess;
  struct Data;
  explicit ConvertedPrinter(std::shared_ptr<const Data> data);
  std::shared_ptr<const Data> data_;
};

/// Converts each printer in a GPD, an INF, a folder or an archive; the result is never empty.
/// A fault in the input gives a printer that isn't `ok()`. Throws Error for a fault in the options:
/// a bad mapping file, include folder or locale, or a model that matches nothing.
GPDCONV_EXPORT std::vector<ConvertedPrinter> convertDrivers(const std::string& path,
                                                            const Options& options = {});

}  // namespace gpdconv
