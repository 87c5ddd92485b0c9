#include "device/sheet.hpp"

#include <cups/ppd.h>

#include <cmath>

#include "device/codes.hpp"
#include "device/temporary_file.hpp"
#include "model/rolls.hpp"

namespace gpdconv::device {
namespace {

model::Length fromPoints(double points) {
  return model::Length::fromMicrons(std::llround(points * 25400 / 72));
}

}  // namespace

Stock stockOf(const model::Printer& printer) {
  const model::Option* paper = printer.selected(model::Role::PaperSize, printer.defaults);
  if (paper->means(model::Meaning::Roll)) return Stock::Roll;
  if (paper->means(model::Meaning::Labels)) return Stock::Labels;
  // Labels are often named for their use, "Address". A narrow printer of colour makes photos.
  const model::Option* mode = printer.selected(model::Role::ColorMode, printer.defaults);
  const bool color = mode != nullptr && mode->means(model::Meaning::Color);
  return model::hasNarrowPath(printer) && !color ? Stock::Labels : Stock::Sheets;
}

Sheet defaultSheet(const std::string& ppd) {
  const std::unique_ptr<ppd_file_t, decltype(&ppdClose)> file(ppdOpen(temporaryFile(ppd).get()),
                                                              ppdClose);
  if (file) ppdMarkDefaults(file.get());
  const ppd_size_t* size = ppdPageSize(file.get(), nullptr);
  if (size == nullptr) {
    throw support::Failure(codes::kCupsFailed, std::string(),
                           "libcups finds no default paper in the converted PPD");
  }
  return {size->name,
          {fromPoints(size->width), fromPoints(size->length)},
          {.left = fromPoints(size->left),
           .top = fromPoints(size->length - size->top),
           .right = fromPoints(size->width - size->right),
           .bottom = fromPoints(size->bottom)}};
}

}  // namespace gpdconv::device
