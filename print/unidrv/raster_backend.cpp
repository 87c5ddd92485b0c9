#include "model/rolls.hpp"
#include "print/backend.hpp"
#include "print/dialect.hpp"
#include "print/stock.hpp"
#include "print/unidrv/raster_page.hpp"
#include "support/text.hpp"

namespace gpdconv::print {
namespace {

using model::Meaning;
using model::movesPaper;
using model::Role;
using model::Section;
using model::Variable;

/// What brings the next page to the head.
enum class Ejection : std::uint8_t {
  FormFeed,
  Moves,    ///< to the end of the form
  Receipt,  ///< a move past the image, and no further
  EndPage,  ///< the GPD's own PAGE_FINISH commands
};

/// A form feed on tractor paper of a custom size would go by some other length.
bool formLengthIsUnset(const Setup& setup) {
  return setup.means(Meaning::Tractor) && setup.means(Meaning::CustomSize) &&
         std::none_of(setup.steps.begin(), setup.steps.end(), [](const Step& step) {
           return uses(step.command->text, Variable::PhysPaperLength);
         });
}

Ejection ejectionOf(const Setup& setup, const RasterPlan& plan) {
  const bool byFormFeed = setup.attribute(attr::kEjectPageWithFF);
  const model::Command* formFeed =
      byFormFeed ? setup.command("CmdFF") : setup.optionalCommand("CmdFF");
  const bool ownEnd = movesPaper(setup.bytes(setup.command("CmdEndPage")));
  if (setup.is(attr::kPrinterType, "PAGE")) {
    return byFormFeed || !ownEnd ? Ejection::FormFeed : Ejection::EndPage;
  }
  const bool tractor = setup.means(Meaning::Tractor);
  const bool hasForms = movesPaper(setup.bytes(formFeed));
  if (byFormFeed && hasForms) {
    return formLengthIsUnset(setup) && plan.moves.downwards() ? Ejection::Moves
                                                              : Ejection::FormFeed;
  }
  const Stock stock = stockOf(setup);
  if (stock == Stock::Roll)
    return setup.means(Meaning::FullPage) ? Ejection::Moves : Ejection::Receipt;
  if (!hasForms && !tractor && stock != Stock::Labels) return Ejection::Receipt;
  if (!tractor && ownEnd) return Ejection::EndPage;
  return plan.moves.downwards() || !hasForms ? Ejection::Moves : Ejection::FormFeed;
}

/// Blank rows below the ink are sent where the GPD demands them or no move can stand in for them.
/// On a roll they would only waste paper.
Extent extentOf(const Setup& setup, const RasterPlan& plan, Ejection ejection) {
  if (stockOf(setup) == Stock::Roll && !setup.means(Meaning::FullPage)) return Extent::LastInk;
  const bool feedsByRows = ejection == Ejection::Moves && !plan.moves.downwards();
  return plan.sendAll || feedsByRows ? Extent::WholePage : Extent::LastInk;
}

std::string paletteCommands(const Setup& setup, const ColorFormat& format) {
  std::string out = setup.bytes(setup.command("CmdBeginPaletteDef"));
  model::Variables variables = setup.variables;
  for (const auto& [red, green, blue] : paletteOf(format)) {
    variables[Variable::RedValue] = red;
    variables[Variable::GreenValue] = green;
    variables[Variable::BlueValue] = blue;
    setup.append(out, setup.command("CmdDefinePaletteEntry"), variables);
    ++variables[Variable::PaletteIndexToProgram];
  }
  return out + setup.bytes(setup.command("CmdEndPaletteDef"));
}

/// Row and column raster: everything comes from the GPD's commands.
class RasterBackend : public Backend {
 public:
  explicit RasterBackend(const Setup& setup)
      : setup_(setup),
        plan_(setup),
        ejection_(ejectionOf(setup, plan_)),
        extent_(extentOf(setup, plan_, ejection_)) {
    const ColorFormat& format = plan_.canvas.format;
    if (plan_.pcl) {
      const std::string sent = opening(Section::JobSetup) + setup.bytes(Section::PageSetup);
      beforeImage_ = pclResolutionAfter(sent, setup.dpi);
    }
    if (format.entries > 0) beforeImage_ += paletteCommands(setup, format);
    if (format.type != ColorFormat::Type::Bits) {
      beforeImage_ += setup.bytes(setup.optionalCommand("CmdSetPhotoHTAlgo"));
    }
    if (setup.attribute(Role::Resolution, attr::kRequireUniDir)) {
      beforeImage_ += setup.bytes(setup.command("CmdUniDirectionOn"));
      afterImage_ = setup.bytes(setup.command("CmdUniDirectionOff"));
    }
  }

  const Canvas& canvas() const override { return plan_.canvas; }

  std::string startJob() const override { return opening(Section::JobSetup); }

  std::string continueJob(const Setup& before, bool backSide) const override {
    // Between the sides of a sheet, commands that might eject it are spared if they can be.
    std::string changes;
    bool harmless = backSide;
    for (const Step& step : setup_.steps) {
      const auto same = [&](const Step& old) {
        return old.command == step.command &&
               before.bytes(old.command) == setup_.bytes(step.command);
      };
      if (step.order.section != Section::DocSetup ||
          std::any_of(before.steps.begin(), before.steps.end(), same)) {
        continue;
      }
      changes += setup_.bytes(step.command);
      harmless = harmless && step.command->noPageEject;
    }
    return harmless ? changes : opening(Section::DocSetup);
  }

  std::string startPage() const override { return setup_.bytes(Section::PageSetup) + beforeImage_; }

  void drawPage(PageImage& image, Output& output, Feed& feed) const override {
    feed.cursor = drawRaster(setup_, plan_, extent_, image, output);
  }

  std::string endPage(Feed& feed) const override {
    std::string out;
    Cursor cursor(setup_, plan_.moves, out);
    cursor.y = feed.cursor;
    if (ejection_ == Ejection::Moves && plan_.moves.downwards()) {
      const std::int64_t length = setup_.page.size.y + feed.owed;
      cursor.toY(length);
      feed.owed = length - cursor.y.value_or(0);
    } else if (ejection_ == Ejection::Receipt && feed.cursor && !plan_.advances) {
      cursor.toY(*feed.cursor + plan_.canvas.y.units(static_cast<std::int64_t>(plan_.pins)));
    }
    out += afterImage_;
    if (ejection_ == Ejection::FormFeed) out += setup_.bytes(setup_.optionalCommand("CmdFF"));
    return out + setup_.bytes(Section::PageFinish);
  }

  std::string endJob() const override {
    return setup_.bytes(Section::DocFinish) + setup_.bytes(Section::JobFinish);
  }

 private:
  /// The sections from `first` through DOC_SETUP.
  std::string opening(Section first) const {
    std::vector<std::string> commands;
    for (const Step& step : setup_.steps) {
      if (step.order.section >= first && step.order.section <= Section::DocSetup) {
        commands.push_back(setup_.bytes(step.command));
      }
    }
    return plan_.pcl ? joinPclSetup(commands) : support::join(commands, "");
  }

  const Setup& setup_;
  RasterPlan plan_;
  Ejection ejection_;
  Extent extent_;
  std::string beforeImage_;
  std::string afterImage_;
};

}  // namespace

std::unique_ptr<Backend> makeRasterBackend(const Setup& setup) {
  return std::make_unique<RasterBackend>(setup);
}

}  // namespace gpdconv::print
