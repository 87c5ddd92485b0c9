// After the PCL XL Feature Reference, protocol class 2.1, for streams with the low byte first.
#include <bit>

#include "tests/print/decoders/stream.hpp"

namespace gpdconv::test {
namespace {

enum class XlPlace { Outside, Session, Page, Image };

class XlPrinter {
 public:
  explicit XlPrinter(std::string_view bytes) : in_(bytes) {}

  Printout run() {
    for (skipPrescribe(); !in_.atEnd(); skipPrescribe()) {
      in_.demand(in_.skip(kUniversalExit), "a job doesn't start with a UEL");
      const std::string language = readPjl(in_);
      skipPrescribe();
      if (language.empty()) continue;
      in_.demand(language == "PCLXL" && in_.skip(") HP-PCL XL;"), "there is no stream header");
      hasDeltaRows_ = in_.line() >= "2;1";
      while (!in_.startsWith(kUniversalExit)) token(in_.byte());
      in_.demand(place_ == XlPlace::Outside, "the session is not ended");
    }
    return printout_;
  }

 private:
  using Numbers = std::vector<double>;

  /// Printers that know PRESCRIBE take its blocks out from between the parts of a job.
  void skipPrescribe() {
    if (!in_.skip("!R!")) return;
    while (!in_.skip("EXIT;")) in_.byte();
  }

  double number(unsigned type) {
    in_.demand(type <= 5, "a data type is unknown");
    if (type == 0) return in_.byte();
    const unsigned low = in_.word();
    if (type == 1 || type == 3) return type == 1 ? double(low) : std::int16_t(low);
    const std::uint32_t bits = low | in_.word() << 16;
    if (type == 5) return std::bit_cast<float>(bits);
    return type == 2 ? double(bits) : std::int32_t(bits);
  }

  void token(unsigned tag) {
    if (tag == 0 || tag == ' ' || (tag >= 9 && tag <= 13)) return;
    if (tag >= 0x41 && tag < 0xC0) {
      operate(tag);
      attributes_.clear();
      return;
    }
    in_.demand(tag >= 0xC0 && tag < 0xE8, "a tag is illegal");
    std::size_t count = tag < 0xC8 ? 1 : tag < 0xE0 ? 2 : 4;
    if ((tag & 0xF8) == 0xC8) count = static_cast<std::size_t>(number(in_.byte() - 0xC0));
    Numbers values(count);
    for (double& value : values) value = number(tag & 7);
    in_.demand(in_.byte() == 0xF8, "a value has no attribute");
    attributes_[in_.byte()] = values;
  }

  double get(unsigned attribute, std::size_t index = 0) const {
    in_.demand(attributes_.contains(attribute), "an attribute is missing");
    return attributes_.at(attribute).at(index);
  }

  std::string_view data() {
    const unsigned tag = in_.byte();
    in_.demand(tag == 0xFA || tag == 0xFB, "an operator has no data");
    return in_.take(static_cast<std::size_t>(number(tag == 0xFA ? 2 : 0)));
  }

  void go(XlPlace from, XlPlace to) {
    in_.demand(place_ == from, "an operator is out of sequence");
    place_ = to;
  }

  void operate(unsigned op) {
    using enum XlPlace;
    switch (op) {
      case 0x41:  // BeginSession
        go(Outside, Session);
        in_.demand(get(0x86) == 0, "the measure is not the inch");
        unit_ = {1 / get(0x89, 0), 1 / get(0x89, 1)};
        return;
      case 0x42:  // EndSession
        in_.demand(!sourceOpen_, "the data source is not closed");
        return go(Session, Outside);
      case 0x43:
        return beginPage();
      case 0x44:  // EndPage
        go(Page, Session);
        printout_.sides.back().settings["copies"] = attributes_.contains(0x31) ? get(0x31) : 1;
        return;
      case 0x47:  // Comment
        return;
      case 0x48:  // OpenDataSource
      case 0x49:  // CloseDataSource
        in_.demand(place_ != Outside && sourceOpen_ == (op == 0x49), "the data source is misused");
        sourceOpen_ = op == 0x48;
        return;
      case 0xB0:
        return beginImage();
      case 0xB1:
        return readImage();
      case 0xB2:  // EndImage
        in_.demand(line_ == height_, "an image lacks lines");
        return go(Image, Page);
      default:
        return setState(op);
    }
  }

  void beginPage() {
    go(XlPlace::Session, XlPlace::Page);
    in_.demand(get(0x28) == 0, "the page is not portrait");
    in_.demand(attributes_.contains(0x25) != attributes_.contains(0x2F),
               "the page has no one size");
    const std::map<unsigned, std::string> names = {
        {0x25, "size"}, {0x26, "source"}, {0x35, "duplex"}, {0x2F, "width"}};
    Side& side = printout_.sides.emplace_back();
    for (const auto& [attribute, name] : names) {
      if (attributes_.contains(attribute)) side.settings[name] = get(attribute);
    }
    origin_ = {};
    channels_ = 1;
    palette_.clear();
  }

  void setState(unsigned op) {
    go(XlPlace::Page, XlPlace::Page);
    if (op == 0x6A) {  // SetColorSpace
      channels_ = get(0x03) == 1 ? 1 : 3;
      palette_ = attributes_[0x06];
    } else if (op == 0x6B) {  // SetCursor
      cursor_ = {origin_.x + get(0x4C, 0) * unit_.x, origin_.y + get(0x4C, 1) * unit_.y};
    } else if (op == 0x75) {  // SetPageOrigin
      origin_ = {origin_.x + get(0x2A, 0) * unit_.x, origin_.y + get(0x2A, 1) * unit_.y};
    } else if (op == 0x74) {  // SetPageDefaultCTM
      origin_ = {};
    } else if (op == 0x77) {  // SetPageScale
      in_.demand(get(0x2B, 0) == 1 && get(0x2B, 1) == 1, "the page is scaled");
    } else if (op == 0x6D) {  // SetHalftoneMethod
      if (attributes_.contains(0x32)) data();
    } else {
      // SetColorTreatment, SetNeutralAxis, SetAdaptiveHalftoning, SetColorTrapping, SetLineCap and
      // SetLineJoin
      in_.demand(op == 0x58 || op == 0x7E || op == 0x94 || op == 0x92 || op == 0x71 || op == 0x72,
                 "an operator is not known");
    }
  }

  void beginImage() {
    go(XlPlace::Page, XlPlace::Image);
    indexed_ = get(0x64) == 1;
    in_.demand(indexed_ ? get(0x62) == 0 && palette_.size() == 2 * channels_ : get(0x62) == 2,
               "the image's depth doesn't suit its colour space");
    width_ = static_cast<std::size_t>(get(0x6C));
    height_ = static_cast<std::size_t>(get(0x6B));
    pitch_ = {get(0x67, 0) * unit_.x / get(0x6C), get(0x67, 1) * unit_.y / get(0x6B)};
    line_ = 0;
  }

  void readImage() {
    go(XlPlace::Image, XlPlace::Image);
    in_.demand(sourceOpen_ && get(0x6D) == double(line_), "a block is out of order");
    const double mode = get(0x65);
    in_.demand(mode <= 1 || (mode == 3 && hasDeltaRows_), "the stream's class lacks this mode");
    const std::size_t size = indexed_ ? (width_ + 7) / 8 : width_ * channels_;
    const std::size_t padded = (size + 3) / 4 * 4;
    const auto lines = static_cast<std::size_t>(get(0x63));
    ByteStream block(data());
    const std::string all = mode == 1   ? unpackBits(block, lines * padded)
                            : mode == 0 ? std::string(block.take(lines * padded))
                                        : "";
    std::string row(size, '\0');
    for (std::size_t index = 0; index < lines; ++index, ++line_) {
      if (mode == 3) {
        applyDeltaRow(block.take(block.word()), row);
      } else {
        row = all.substr(index * padded, size);
      }
      in_.demand(row.size() == size, "a row is too long");
      drawRow(row);
    }
    in_.demand(block.atEnd(), "a block has too much data");
  }

  void drawRow(std::string_view row) {
    // Wide rows are mostly white, and that is skipped by the byte.
    const char white = indexed_ && palette_[0] == 255 ? '\0' : '\xFF';
    const std::size_t bits = indexed_ ? 1 : 8 * channels_;
    for (std::size_t x = 0; x < width_; ++x) {
      const std::size_t inked = row.find_first_not_of(white, x * bits / 8);
      if (inked == row.npos || (x = std::max(x, inked * 8 / bits)) >= width_) return;
      Color color{};
      for (std::size_t i = 0; i < 3; ++i) {
        color[i] = indexed_
                       ? std::uint8_t(palette_[(bitAt(row, x) ? channels_ : 0) + i % channels_])
                       : std::uint8_t(row[x * channels_ + i % channels_]);
      }
      const Point at{cursor_.x + double(x) * pitch_.x, cursor_.y + double(line_) * pitch_.y};
      if (color != kWhite) printout_.sides.back().dots.push_back({at, color});
    }
  }

  ByteStream in_;
  Printout printout_;
  std::map<unsigned, Numbers> attributes_;
  XlPlace place_ = XlPlace::Outside;
  bool hasDeltaRows_ = false;
  bool sourceOpen_ = false;
  Point unit_, origin_, cursor_, pitch_;
  std::size_t channels_ = 1;
  Numbers palette_;
  bool indexed_ = false;
  std::size_t width_ = 0, height_ = 0, line_ = 0;
};

}  // namespace

Printout decodePclXl(std::string_view bytes) { return XlPrinter(bytes).run(); }

}  // namespace gpdconv::test
