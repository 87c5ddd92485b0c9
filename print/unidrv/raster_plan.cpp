#include "print/unidrv/raster_plan.hpp"

#include <fmt/core.h>

#include <numeric>

#include "print/dialect.hpp"

namespace gpdconv::print {
namespace {

using model::Role;
using model::Variable;

constexpr std::int32_t kMostPins = 1024;
constexpr std::size_t kLargestBand = std::size_t{8} << 20;

Canvas rasterCanvas(const Setup& setup) {
  if (setup.attribute(attr::kIsXPSDriver)) {
    throw Obstacle(
        "it is an XPS driver (*IsXPSDriver?): its Windows filters make the printer data");
  }
  return {setup, cursorOriginOf(setup), rasterColorFormat(setup)};
}

RasterPlan::XAfter xAfterBlock(const Setup& setup) {
  using enum RasterPlan::XAfter;
  if (imageFeedsPaper(setup)) return Home;
  if (setup.is(attr::kCursorXAfterSendBlockData, "AT_GRXDATA_ORIGIN")) return Start;
  return setup.is(attr::kCursorXAfterSendBlockData, "AT_CURSOR_X_ORIGIN") ? Origin : End;
}

}  // namespace

RasterPlan::RasterPlan(const Setup& setup)
    : moves(setup, cursorOriginOf(setup)),
      canvas(rasterCanvas(setup)),
      pcl(speaksPcl(setup)),
      mirrorBytes(setup.attribute(attr::kMirrorRasterByte)),
      sendAll(setup.attribute(attr::kRasterSendAllData)),
      homeBeforeRibbon(setup.attribute(attr::kMoveToX0BeforeSetColor)),
      begin(setup.command("CmdBeginRaster")),
      end(setup.command("CmdEndRaster")),
      endBlock(setup.command("CmdEndBlockData")),
      sourceWidth(setup.command("CmdSetSrcBmpWidth")),
      sourceHeight(setup.command("CmdSetSrcBmpHeight")) {
  // Rows start where the cursor can go. Without a way across, that is where it returns to.
  const std::int64_t home = moves.xAbsolute ? 0 : canvas.x.pixelAt(canvas.x.origin + moves.home);
  const std::int64_t slack = std::max<std::int64_t>(0, canvas.x.first - home);
  canvas.left -= moves.across() ? slack % canvas.x.period(moves.xStep()) : slack;

  planPlanes(setup);
  planBlocks(setup);
  planCompression(setup);
  planBlanks(setup);
  if (!advances && !moves.downwards()) {
    for (const char* name : {"CmdYMoveAbsolute", "CmdYMoveRelDown", "CmdSetLineSpacing", "CmdLF"}) {
      setup.command(name);  // a callback among these is the better reason
    }
    throw setup.obstacle(
        "the GPD has no command that moves down the page (CmdYMoveAbsolute, CmdYMoveRelDown, or "
        "CmdSetLineSpacing with CmdLF)",
        {Role::Resolution});
  }
  if (advances && (passes > 1 || ribbon) && !moves.yAbsolute && !moves.up) {
    throw setup.obstacle("each block feeds the paper, and no command moves back for the next pass",
                         {Role::Resolution, Role::ColorMode});
  }
}

void RasterPlan::planPlanes(const Setup& setup) {
  const std::vector<Plane>& order = canvas.format.planes;
  if (!canvas.format.color || canvas.format.type != ColorFormat::Type::Bits) {
    planes = {{.send = &setup.requiredCommand("CmdSendBlockData")}};
    return;
  }
  ribbon = setup.attribute(attr::kUseExpColorSelectCmd);
  for (const Plane& plane : order) {
    const std::string name = fmt::format("CmdSend{}Data", plane.name);
    const model::Command* own = setup.command(name);
    if (own == nullptr && ribbon) own = setup.command(fmt::format("CmdSelect{}Color", plane.name));
    if (own == nullptr) throw setup.obstacle("the GPD has no " + name, {Role::ColorMode});
    planes.push_back(ribbon ? PlaneCommands{own, &setup.requiredCommand("CmdSendBlockData")}
                            : PlaneCommands{.send = own});
  }
}

void RasterPlan::planBlocks(const Setup& setup) {
  columns = setup.is(attr::kOutputDataFormat, "V_BYTE");
  const std::int32_t physical = setup.attribute(Role::Resolution, attr::kPinsPerPhysPass);
  const std::int32_t logical =
      std::max(physical, setup.attribute(Role::Resolution, attr::kPinsPerLogPass));
  if (physical < 1 || logical > kMostPins || logical % physical != 0 ||
      (columns && physical % 8 != 0)) {
    throw setup.obstacle(
        fmt::format("*PinsPerPhysPass {} and *PinsPerLogPass {} make no print head", physical,
                    logical),
        {Role::Resolution});
  }
  const std::size_t depth = canvas.format.bitsPerPixel();
  if (columns && depth != 1) {
    throw setup.obstacle("V_BYTE data can't have pixels of several bits", {Role::ColorMode});
  }
  pins = bandRows = static_cast<std::size_t>(logical);
  passes = columns ? static_cast<std::size_t>(logical / physical) : 1;
  cellBytes = columns ? pins / passes / 8 : (depth + 7) / 8;
  cellPixels = columns || depth != 1 ? 1 : 8;
  if (!columns && setup.attribute(attr::kSendMultipleRows)) {
    const std::int32_t most = std::clamp(setup.attribute(attr::kMaxMultipleRowBytes), 1, 256 << 10);
    bandRows *= std::max<std::size_t>(1, static_cast<std::size_t>(most) / canvas.rowBytes() / pins);
  }
  if (bandRows * canvas.rowBytes() * planes.size() > kLargestBand) {
    throw setup.obstacle("one pass has too many pixels", {Role::PaperSize, Role::Resolution});
  }
  xAfter = xAfterBlock(setup);
  advances = setup.is(attr::kCursorYAfterSendBlockData, "AUTO_INCREMENT") || imageFeedsPaper(setup);

  const auto toldInBegin = [&](Variable size) {
    return begin != nullptr && uses(begin->text, size);
  };
  beginsEachBlock = sourceHeight != nullptr || toldInBegin(Variable::NumOfDataBytes) ||
                    toldInBegin(Variable::RasterDataHeightInPixels) ||
                    toldInBegin(Variable::RasterDataWidthInBytes);
  // Any cursor move ends PCL's raster mode, whatever the GPD says.
  endsForX = pcl || setup.lists(attr::kBadCursorMoveInGrxMode, "X_PORTRAIT");
  endsForY = pcl || setup.lists(attr::kBadCursorMoveInGrxMode, "Y_PORTRAIT");
}

void RasterPlan::planCompression(const Setup& setup) {
  const auto offer = [&](Encoding encoding, std::string_view name) {
    const model::Command* command = setup.optionalCommand(name);
    if (command != nullptr) compressions.push_back({encoding, setup.bytes(command)});
  };
  // The one that mostly wins is first, which spares trying the others.
  if (!columns && bandRows == 1 && !ribbon) offer(Encoding::DeltaRow, "CmdEnableDRC");
  offer(Encoding::PackBits, "CmdEnableTIFF4");
  offer(Encoding::RunLength, "CmdEnableFE_RLE");

  // A method with no command of its own is named in the block's header, so it is the only one.
  const model::Command* disable = setup.optionalCommand("CmdDisableCompression");
  const std::string off = setup.bytes(disable);
  for (const Compression& one : compressions) {
    if (!one.command.empty() && one.command != off) continue;
    compressions = {Compression(one)};
    return;
  }
  if (const model::Command* own = setup.optionalCommand("CmdEnableOEMComp")) {
    if (compressions.empty() && setup.bytes(own) == off) {
      throw setup.obstacle("the driver's Windows plug-in compresses the page (CmdEnableOEMComp)",
                           {Role::Resolution, Role::ColorMode});
    }
  }
  if (!off.empty() || compressions.empty()) compressions.push_back({Encoding::Plain, off});
  // Microsoft refers FE-RLE to PCL 5. Elsewhere that is a guess, which another method spares us.
  if (!pcl && compressions.size() > 1) {
    std::erase_if(compressions,
                  [](const auto& one) { return one.encoding == Encoding::RunLength; });
  }
}

bool RasterPlan::offers(Encoding encoding) const {
  return std::any_of(compressions.begin(), compressions.end(),
                     [&](const Compression& one) { return one.encoding == encoding; });
}

void RasterPlan::planBlanks(const Setup& setup) {
  const auto period = static_cast<std::size_t>(canvas.x.period(moves.xStep()));
  cellPeriod = period / std::gcd(period, cellPixels);
  // A printer fills a short row with zeros, which are black if it takes light.
  if (sendAll || canvas.format.additive || sourceWidth != nullptr) return;
  stripTrailing = setup.lists(attr::kStripBlanks, "TRAILING");
  // Delta rows skip blanks for less than a move costs, and need a left edge that stays.
  if (!moves.across() || offers(Encoding::DeltaRow)) return;
  const bool compressed = offers(Encoding::PackBits) || offers(Encoding::RunLength);
  stripLeading = setup.lists(attr::kStripBlanks, "LEADING") ||
                 (setup.attribute(attr::kOptimizeLeftBound) && !compressed);
  if (!setup.lists(attr::kStripBlanks, "ENCLOSED") || advances || (planes.size() > 1 && !ribbon))
    return;
  const std::int32_t least = setup.attribute(Role::Resolution, attr::kMinStripBlankPixels);
  const std::size_t worthwhileBytes = compressed ? 128 : 24;
  const std::size_t bytesPerCell = cellBytes * (columns ? 1 : pins);
  leastGap = std::max({static_cast<std::size_t>(std::max(least, 0)), cellPeriod + 8,
                       compressed ? worthwhileBytes : worthwhileBytes / bytesPerCell});
}

}  // namespace gpdconv::print
