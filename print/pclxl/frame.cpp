#include "print/pclxl/frame.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

#include "print/dialect.hpp"

namespace gpdconv::print::xl {
namespace {

using model::Section;

constexpr std::string_view kStreamName = " HP-PCL XL;";

bool belongsToBeginPage(Attribute attribute) {
  using enum Attribute;
  return (attribute >= MediaDestination && attribute <= Orientation) ||
         attribute == CustomMediaSize || attribute == CustomMediaSizeUnits ||
         (attribute >= SimplexPageMode && attribute <= DuplexPageSide);
}

/// The PJL that leads into PCL XL.
std::string completedPjl(std::string pjl, model::Pair dpi) {
  if (pjl.find(kExitLanguage) == std::string::npos) pjl.insert(0, kExitLanguage);
  if (entersLanguage(pjl)) return pjl;
  if (pjl.find("RESOLUTION") == std::string::npos) {
    pjl += fmt::format("@PJL SET RESOLUTION={}\n", dpi.x);
  }
  return pjl + "@PJL ENTER LANGUAGE=PCLXL\n";
}

/// Where the stream header starts; without one, where the binary commands do.
std::size_t endOfPjl(std::string_view bytes) {
  const std::size_t name = bytes.find(kStreamName);
  if (name != std::string_view::npos && name > 0) return name - 1;
  const std::size_t last = bytes.rfind("@PJL");
  if (last != std::string_view::npos) return std::min(bytes.find('\n', last), bytes.size() - 1) + 1;
  const std::size_t exit = bytes.rfind(kExitLanguage);
  return exit == std::string_view::npos ? 0 : exit + kExitLanguage.size();
}

bool isClass21(std::string_view header) {
  int major = 0;
  int minor = 0;
  const char* end = header.data() + header.size();
  const char* at = std::from_chars(header.data() + 1 + kStreamName.size(), end, major).ptr;
  if (at != end) std::from_chars(at + 1, end, minor);
  return std::pair(major, minor) >= std::pair(2, 1);
}

}  // namespace

Frame::Frame(const Setup& setup) : setup_(setup) {
  const std::string given = setup.bytes(Section::JobSetup) + setup.bytes(Section::DocSetup);
  std::size_t at = endOfPjl(given);
  startJob_ = completedPjl(given.substr(0, at), setup.dpi);
  std::string header = ") HP-PCL XL;2;0;Comment gpdconv\n";
  if (given.find(kStreamName, at) == at + 1) {
    header = given.substr(at, given.find('\n', at) + 1 - at);
    if (!header.starts_with(')') && !header.starts_with('(')) {
      throw setup.obstacle("the PCL XL stream header is not that of a binary stream",
                           {model::Role::Resolution});
    }
    at += header.size();
  }
  order = header[0] == ')' ? ByteOrder::LowFirst : ByteOrder::HighFirst;
  hasDeltaRows = isClass21(header);
  startJob_ += header;
  openSession(given.substr(at));
  followPageSetup();
  endPage();
  endJob();
}

Stream Frame::parsed(std::string_view bytes, Section section) const {
  std::optional<Stream> stream = parse(bytes, order);
  if (stream && (stream->end == bytes.size() || section >= Section::DocFinish)) return *stream;
  for (const Step& step : setup_.steps) {
    if (step.order.section != section || !step.feature || section == Section::JobSetup) continue;
    if (parse(setup_.bytes(step.command), order)) continue;
    const model::Choice choice{*step.feature, setup_.configuration[*step.feature]};
    throw Obstacle(
        fmt::format("the command of {} is not valid PCL XL", describe(setup_.printer, {choice})),
        {choice.feature});
  }
  throw setup_.obstacle(fmt::format("the {} commands are not valid PCL XL",
                                    model::kSectionNames.at(static_cast<std::size_t>(section))),
                        {model::Role::Resolution});
}

void Frame::openSession(std::string binary) {
  const Stream stream = parsed(binary, Section::JobSetup);
  if (const Statement* dangling = stream.find(Operator::None)) {
    beforePage_ = binary.substr(dangling->start);
    binary.resize(dangling->start);
  }
  const Statement* session = stream.find(Operator::BeginSession);
  const Value* units = session != nullptr ? session->find(Attribute::UnitsPerMeasure) : nullptr;
  const Value* measure = session != nullptr ? session->find(Attribute::Measure) : nullptr;
  const double perInch = measure == nullptr || measure->x == 0 ? 1 : measure->x == 1 ? 25.4 : 254;
  unitsAcross = units != nullptr ? units->x * perInch : setup_.dpi.x;
  unitsDown = units != nullptr ? units->y * perInch : setup_.dpi.y;
  if (!(unitsAcross >= 1 && unitsAcross <= 9600 && unitsDown >= 1 && unitsDown <= 9600)) {
    throw setup_.obstacle("BeginSession has impossible units", {model::Role::Resolution});
  }
  Writer out(startJob_, order);
  if (session == nullptr) {
    out.pair(Attribute::UnitsPerMeasure, setup_.dpi.x, setup_.dpi.y);
    out.byte(Attribute::Measure, 0).op(Operator::BeginSession);
  }
  startJob_ += binary;
  if (stream.find(Operator::OpenDataSource) == nullptr) {
    out.byte(Attribute::SourceType, 0).byte(Attribute::DataOrg, static_cast<unsigned>(order));
    out.op(Operator::OpenDataSource);
  }
}

void Frame::followPageSetup() {
  for (const Statement& one : parsed(startPage(), Section::PageSetup).statements) {
    if (const Value* origin = one.find(Attribute::PageOrigin)) {
      originX += origin->x;
      originY += origin->y;
    }
    const Value* scale = one.find(Attribute::PageScale);
    resetsMatrix_ |= (scale != nullptr && (scale->x != 1 || scale->y != 1)) ||
                     one.op == Operator::SetPageRotation || one.op == Operator::SetPageDefaultCtm;
  }
  resetsMatrix_ |= !(std::abs(originX) + std::abs(originY) < 10'000);
  if (resetsMatrix_) originX = originY = 0;
}

void Frame::addPageAttributes(std::string& out, const Statement& given) const {
  constexpr unsigned kTenthsOfAMillimetre = 2;
  Writer writer(out, order);
  if (given.find(Attribute::Orientation) == nullptr) writer.byte(Attribute::Orientation, 0);
  if (given.find(Attribute::MediaSize) != nullptr) return;
  if (given.find(Attribute::CustomMediaSize) != nullptr) return;
  writer.pair(Attribute::CustomMediaSize, setup_.sheet.width.units(254),
              setup_.sheet.length.units(254));
  writer.byte(Attribute::CustomMediaSizeUnits, kTenthsOfAMillimetre);
}

std::string Frame::startPage() const {
  std::string bytes = beforePage_ + setup_.bytes(Section::PageSetup);
  const Stream stream = parsed(bytes, Section::PageSetup);
  std::string start;
  if (const Statement* begin = stream.find(Operator::BeginPage)) {
    addPageAttributes(start, *begin);
    bytes.insert(begin->start, start);
  } else {
    // The page's attributes are taken out from among the rest, last first.
    Statement page;
    for (const Statement& one : stream.statements) {
      std::copy_if(one.values.begin(), one.values.end(), std::back_inserter(page.values),
                   [](const Value& value) { return belongsToBeginPage(value.attribute); });
    }
    for (auto value = page.values.rbegin(); value != page.values.rend(); ++value) {
      start.insert(0, bytes, value->start, value->end - value->start);
      bytes.erase(value->start, value->end - value->start);
    }
    addPageAttributes(start, page);
    Writer(start, order).op(Operator::BeginPage);
    bytes.insert(0, start);
  }
  if (resetsMatrix_) Writer(bytes, order).op(Operator::SetPageDefaultCtm);
  return bytes;
}

std::string Frame::endPage() const {
  std::string bytes = setup_.bytes(Section::PageFinish);
  if (parsed(bytes, Section::PageFinish).find(Operator::EndPage) == nullptr) {
    Writer(bytes, order).op(Operator::EndPage);
  }
  return bytes;
}

std::string Frame::endJob() const {
  std::string bytes = setup_.bytes(Section::DocFinish) + setup_.bytes(Section::JobFinish);
  const std::size_t pjl = std::min({bytes.find(kExitLanguage), bytes.find("@PJL"), bytes.size()});
  if (!std::string_view(bytes).substr(pjl).starts_with(kExitLanguage)) {
    bytes.insert(pjl, kExitLanguage);
  }
  const Stream stream = parsed(bytes, Section::JobFinish);
  const Statement* end = stream.find(Operator::EndSession);
  std::string missing;
  Writer writer(missing, order);
  if (stream.find(Operator::CloseDataSource) == nullptr) writer.op(Operator::CloseDataSource);
  if (end == nullptr) writer.op(Operator::EndSession);
  return bytes.insert(end != nullptr ? end->start : stream.end, missing);
}

}  // namespace gpdconv::print::xl
