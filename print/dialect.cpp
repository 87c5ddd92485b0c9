#include "print/dialect.hpp"

#include <fmt/core.h>

#include <charconv>

#include "support/text.hpp"

namespace gpdconv::print {
namespace {

bool blockCommandHas(const Setup& setup, std::string_view bytes) {
  return setup.bytes(setup.optionalCommand("CmdSendBlockData")).find(bytes) != std::string::npos;
}

/// ESC/P2 measures down the page from the top margin that ESC ( c sets.
std::int32_t escp2TopMargin(const Setup& setup) {
  constexpr std::string_view kPageFormat("\x1B(c\x04\0", 5);
  const std::string sent = setup.bytes(model::Section::DocSetup);
  const std::size_t at = sent.rfind(kPageFormat);
  const std::int32_t perInch = setup.attribute(attr::kYMoveUnit);
  if (at == std::string::npos || at + kPageFormat.size() + 2 > sent.size() || perInch <= 0)
    return 0;
  const auto byte = [&](std::size_t i) {
    return static_cast<std::uint8_t>(sent[at + kPageFormat.size() + i]);
  };
  const std::int64_t margin = std::int64_t{byte(0) + 256 * byte(1)} * setup.printer.masterUnits.y;
  return static_cast<std::int32_t>(std::min<std::int64_t>(margin / perInch, setup.page.size.y));
}

}  // namespace

bool entersLanguage(std::string_view bytes, std::string_view language) {
  std::string text = support::lowered(bytes);
  std::erase_if(text, [](char c) { return c == ' ' || c == '\t'; });
  return text.find("@pjlenterlanguage=" + support::lowered(language)) != std::string::npos;
}

bool speaksPclXl(const Setup& setup) {
  if (setup.attribute(attr::kPersonality) == "PCLXL") return true;
  const std::string sent =
      setup.bytes(model::Section::JobSetup) + setup.bytes(model::Section::DocSetup);
  return sent.find(" HP-PCL XL;") != std::string::npos || entersLanguage(sent, "PCLXL");
}

bool speaksPcl(const Setup& setup) { return blockCommandHas(setup, "\x1B*b"); }

bool imageFeedsPaper(const Setup& setup) { return blockCommandHas(setup, "\x1Dv0"); }

model::Pair cursorOriginOf(const Setup& setup) {
  const model::Attributes& paper = setup.selected(model::Role::PaperSize)->attributes;
  const auto has = [&](model::AnyKey key) {
    const auto* entry = paper.find(key);
    return entry != nullptr && entry->at(setup.configuration) != nullptr;
  };
  if (has(attr::kCursorOrigin) || has(attr::kCustCursorOriginX) || has(attr::kCustCursorOriginY)) {
    return setup.page.cursorOrigin;
  }
  // PCL has nothing to the left of where a carriage return goes.
  const bool fromPrintable =
      speaksPcl(setup) && setup.is(attr::kCursorXAfterCR, "AT_PRINTABLE_X_ORIGIN");
  return {fromPrintable ? setup.page.printableOrigin.x : 0, escp2TopMargin(setup)};
}

std::string joinPclSetup(const std::vector<std::string>& commands) {
  std::string joined;
  std::string waiting;
  auto entry = std::find_if(commands.begin(), commands.end(),
                            [](const std::string& one) { return entersLanguage(one); });
  // What comes before a UEL is meant for the language that the printer was in.
  auto exit = std::find_if(commands.begin(), entry, [](const std::string& one) {
    return one.find(kExitLanguage) != std::string::npos;
  });
  const bool lacksExit =
      entry != commands.end() && exit == entry && entry->find(kExitLanguage) == std::string::npos;
  if (lacksExit) {
    joined = kExitLanguage;
    exit = commands.begin();
  }
  for (auto one = commands.begin(); one != commands.end(); ++one) {
    const bool early = entry != commands.end() && one >= exit && one < entry &&
                       one->starts_with('\x1B') && one->find(kExitLanguage) == std::string::npos;
    (early ? waiting : joined) += *one;
    if (one == entry) joined += waiting;
  }
  return joined;
}

std::string pclResolutionAfter(std::string_view sent, model::Pair dpi) {
  constexpr std::string_view kPrefix = "\x1B*t";
  std::int32_t last = dpi.x;
  for (std::size_t at = 0; (at = sent.find(kPrefix, at)) != std::string_view::npos;) {
    at += kPrefix.size();
    std::int32_t value = 0;
    const char* end = std::from_chars(sent.data() + at, sent.data() + sent.size(), value).ptr;
    if (end != sent.data() + sent.size() && *end == 'R') last = value;
  }
  // Configure Raster Data overrides it.
  const bool configured = sent.find("\x1B*g") != std::string_view::npos;
  return last == dpi.x || dpi.x != dpi.y || configured ? "" : fmt::format("\x1B*t{}R", dpi.x);
}

}  // namespace gpdconv::print
