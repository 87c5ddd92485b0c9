#include "model/packing.hpp"

#include <concepts>
#include <utility>

#include "model/migration.hpp"
#include "model/role_names.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::model {
namespace {

bool isPacked(std::string_view keyword, const Conditional<Value>&) {
  const AttributeRow* row = findAttributeRow(keyword);
  return row != nullptr && row->need == Need::Printing;
}

bool isPacked(std::string_view name, const Conditional<Command>&) {
  constexpr std::array<std::string_view, 9> kTextOrVector = {
      "Font", "Bold", "Italic", "Underline", "StrikeThru", "Char", "Rect", "Brush", "Pattern"};
  return std::none_of(kTextOrVector.begin(), kTextOrVector.end(),
                      [&](std::string_view part) { return name.find(part) != name.npos; });
}

bool isKnown(Kind kind) { return kind <= Kind::Fixed; }
bool isKnown(Section section) { return section <= Section::JobFinish; }
bool isKnown(Variable variable) { return static_cast<std::size_t>(variable) < kVariableCount; }
bool isKnown(Operator op) {
  return std::string_view("+-*/%<>").find(static_cast<char>(op)) != std::string_view::npos;
}
bool isKnown(ArgumentType type) {
  return kArgumentTypes.find(static_cast<char>(type)) != std::string_view::npos;
}

/// T, with const when packing and without when unpacking.
template <typename Actual, typename T>
concept Is = std::same_as<std::remove_const_t<Actual>, T>;

template <typename Actual>
concept IsCase = Is<Actual, Conditional<Value>::Case> || Is<Actual, Conditional<Command>::Case>;
template <typename Actual>
concept IsConditional = Is<Actual, Conditional<Value>> || Is<Actual, Conditional<Command>>;

// The format, stated once for both directions. What `io.record` surrounds carries its size, so a
// new field can go at the end of its `io.later`: older releases skip it, and in older data it keeps
// its default. Any other change here is a new kEmbeddedFormat.
void fields(auto&, Is<Unbounded> auto&) {}
void fields(auto& io, Is<Symbol> auto& v) { io(v.name); }
void fields(auto& io, Is<Pair> auto& v) { io(v.x, v.y); }
void fields(auto& io, Is<Size> auto& v) { io(v.width, v.length); }
void fields(auto& io, Is<Rect> auto& v) { io(v.topLeft, v.bottomRight); }
void fields(auto& io, Is<Resource> auto& v) { io(v.library, v.id); }
void fields(auto& io, Is<Range> auto& v) { io(v.min, v.max); }
void fields(auto& io, Is<Order> auto& v) { io(v.section, v.sequence); }
void fields(auto& io, Is<Choice> auto& v) { io(v.feature, v.option); }
void fields(auto& io, Is<Term> auto& v) { io(v.feature, v.options); }
void fields(auto& io, Is<Meanings> auto& v) { io(v.bits); }
void fields(auto& io, Is<Rule> auto& v) {
  io.record([&] { io(v.choices); });
}
void fields(auto& io, Is<Expression> auto& v) { io(v.steps); }
void fields(auto& io, IsCase auto& v) { io(v.when, v.value); }
void fields(auto& io, IsConditional auto& v) { io(v.cases); }
void fields(auto& io, Is<Expression::Step> auto& v) {
  io.template oneOf<std::int32_t, Variable, Operator>(v);
}
void fields(auto& io, Is<CommandString::Piece> auto& v) {
  io.template oneOf<std::string, Argument>(v);
}
void fields(auto& io, Is<Value> auto& v) {
  io.template oneOf<bool, std::int32_t, Unbounded, Symbol, std::string, Pair, Rect, List, Resource,
                    Expression>(v);
}
void fields(auto& io, Is<Argument> auto& v) {
  io.record([&] { io(v.type, v.digits, v.range, v.repeats, v.expression); });
}
void fields(auto& io, Is<Command> auto& v) {
  io.record([&] { io(v.order, v.text.pieces, v.callback, v.noPageEject, v.defect); });
}
void fields(auto& io, Is<Option> auto& v) {
  io.record([&] {
    io(v.name, v.ppd.keyword, v.ipp.keyword, v.paper, v.attributes.entries, v.select);
    io.later(v.meanings, v.screenSize, v.withheld);
  });
}
void fields(auto& io, Is<Feature> auto& v) {
  io.record([&] {
    io(v.name, v.ppd.keyword, v.ipp.keyword, v.role, v.kind, v.concealed, v.synthesized,
       v.printerProperty, v.conflictPriority, v.resting, v.options);
  });
}
void fields(auto& io, Is<Printer> auto& v) {
  io.record([&] {
    io(v.identity.model, v.masterUnits, v.attributes.entries, v.commands, v.features, v.rules,
       v.defaults);
  });
}

template <typename T>
using Named = std::map<std::string, Conditional<T>, NameOrder>;

class Packer {
 public:
  std::string bytes;

  void operator()(const auto&... values) { (put(values), ...); }
  void later(const auto&... values) { (put(values), ...); }

  void record(const auto& writeFields) {
    const std::size_t start = bytes.size();
    writeFields();
    Packer size;
    size.varint(bytes.size() - start);
    bytes.insert(start, size.bytes);
  }

  template <typename... Alternatives>
  void oneOf(const auto& variant) {
    static_assert(std::variant_size_v<std::decay_t<decltype(variant)>> == sizeof...(Alternatives));
    std::size_t tag = 0;
    ((putIf(std::get_if<Alternatives>(&variant), tag++)), ...);
  }

 private:
  void putIf(const auto* value, std::size_t tag) {
    if (value != nullptr) (*this)(tag, *value);
  }
  void varint(std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) bytes += static_cast<char>(value | 0x80);
    bytes += static_cast<char>(value);
  }
  void put(const std::string& text) {
    varint(text.size());
    bytes += text;
  }
  void put(const Length& length) { put(length.microns()); }
  template <typename T>
  void put(const std::optional<T>& value) {
    put(value.has_value());
    if (value) put(*value);
  }
  template <typename T>
  void put(const std::vector<T>& items) {
    varint(items.size());
    for (const T& item : items) put(item);
  }
  template <typename T>
  void put(const Named<T>& entries) {
    for (const auto& [name, value] : entries) {
      if (isPacked(name, value)) (*this)(true, name, value);
    }
    put(false);
  }
  template <typename T>
  void put(const T& value) {
    if constexpr (std::is_enum_v<T> || std::unsigned_integral<T>) {
      varint(static_cast<std::uint64_t>(value));
    } else if constexpr (std::signed_integral<T>) {
      const auto bits = static_cast<std::uint64_t>(static_cast<std::int64_t>(value));
      varint(value < 0 ? ~(bits << 1) : bits << 1);
    } else {
      fields(*this, value);
    }
  }
};

void demand(bool condition, const char* fault) {
  if (!condition) throw BadPacking(fault);
}

class Unpacker {
 public:
  std::string_view rest;
  bool sizedRecords = true;  ///< format 1 has no sizes, and none of the later fields

  void operator()(auto&... values) { (get(values), ...); }
  void later(auto&... values) { ((sizedRecords && !rest.empty() ? get(values) : void()), ...); }

  void record(const auto& readFields) {
    if (!sizedRecords) return readFields();
    const std::size_t size = count();
    const std::string_view after = rest.substr(size);
    rest = rest.substr(0, size);
    readFields();
    rest = after;
  }

  template <typename... Alternatives>
  void oneOf(auto& variant) {
    std::uint64_t tag = varint();
    demand(tag < sizeof...(Alternatives), "a value has an unknown type");
    ((tag-- == 0 ? get(variant.template emplace<Alternatives>()) : void()), ...);
  }

 private:
  std::uint64_t varint() {
    std::uint64_t value = 0;
    for (int shift = 0;; shift += 7) {
      demand(!rest.empty(), "it ends too early");
      demand(shift < 64, "a number is too long");
      const auto byte = static_cast<std::uint8_t>(rest.front());
      rest.remove_prefix(1);
      value |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80) return value;
    }
  }
  std::size_t count() {
    const std::uint64_t value = varint();
    demand(value <= rest.size(), "it ends too early");
    return value;
  }
  void get(bool& flag) { flag = varint() != 0; }
  /// A feature in a later release's role still sends its commands.
  void get(Role& role) {
    const std::uint64_t number = varint();
    role = number < kRoleNames.size() ? static_cast<Role>(number) : Role::Vendor;
  }
  void get(std::string& text) {
    const std::size_t size = count();
    text = rest.substr(0, size);
    rest.remove_prefix(size);
  }
  void get(Length& length) {
    constexpr std::int64_t kLongest = std::int64_t{25400} << 31;  // 2^31 units of an inch
    std::int64_t microns = 0;
    get(microns);
    demand(microns >= 0 && microns <= kLongest, "a length is out of range");
    length = Length::fromMicrons(microns);
  }
  template <typename T>
  void get(std::optional<T>& value) {
    if (varint() != 0) get(value.emplace());
  }
  template <typename T>
  void get(std::vector<T>& items) {
    for (std::size_t left = count(); left > 0; --left) get(items.emplace_back());
  }
  template <typename T>
  void get(Named<T>& entries) {
    while (varint() != 0) {
      std::string name;
      get(name);
      get(entries[name]);
    }
  }
  template <typename T>
  void get(T& value) {
    if constexpr (std::is_enum_v<T>) {
      std::uint8_t number = 0;
      get(number);
      value = static_cast<T>(number);
      demand(isKnown(value), "a constant is unknown");
    } else if constexpr (std::unsigned_integral<T>) {
      value = narrow<T>(varint());
    } else if constexpr (std::signed_integral<T>) {
      const std::uint64_t bits = varint();
      value = narrow<T>(static_cast<std::int64_t>((bits & 1) != 0 ? ~(bits >> 1) : bits >> 1));
    } else {
      fields(*this, value);
    }
  }
  template <typename T>
  static T narrow(auto number) {
    demand(std::in_range<T>(number), "a number is out of range");
    return static_cast<T>(number);
  }
};

void checkChoice(const Printer& printer, Choice choice) {
  demand(choice.feature < printer.features.size() &&
             choice.option < printer.features[choice.feature].options.size(),
         "it refers to an option that doesn't exist");
}

template <typename T>
void checkCases(const Printer& printer, const Conditional<T>& conditional) {
  for (const auto& one : conditional.cases) {
    for (const Term& term : one.when) {
      checkChoice(printer, {term.feature, 0});
      for (const OptionIndex option : term.options) checkChoice(printer, {term.feature, option});
      demand(std::is_sorted(term.options.begin(), term.options.end()), "a case is out of order");
    }
  }
}

template <typename T>
void checkCases(const Printer& printer, const Named<T>& entries) {
  for (const auto& entry : entries) checkCases(printer, entry.second);
}

void checkIndices(const Printer& printer) {
  demand(printer.masterUnits.x > 0 && printer.masterUnits.y > 0,
         "the master units are not positive");
  demand(printer.features.size() <= support::limits::kFeatures, "it has too many features");
  demand(printer.defaults.size() == printer.features.size(), "a feature has no default");
  checkCases(printer, printer.attributes.entries);
  checkCases(printer, printer.commands);
  for (FeatureIndex index = 0; index < printer.features.size(); ++index) {
    checkChoice(printer, {index, printer.defaults[index]});
    checkChoice(printer, {index, printer.features[index].resting});
    for (const Option& option : printer.features[index].options) {
      checkCases(printer, option.attributes.entries);
      checkCases(printer, option.select);
    }
  }
  for (const Rule& rule : printer.rules) {
    for (const Choice choice : rule.choices) checkChoice(printer, choice);
  }
}

}  // namespace

std::string pack(const Printer& printer) {
  Packer packer;
  packer(printer);
  return std::move(packer.bytes);
}

Printer unpack(std::string_view bytes, std::size_t format) {
  Unpacker unpacker{.rest = bytes, .sizedRecords = format > 1};
  Printer printer;
  unpacker(printer);
  demand(unpacker.rest.empty(), "it goes on after its end");
  checkIndices(printer);
  if (format == 1) migrateFromFormat1(printer);
  return printer;
}

}  // namespace gpdconv::model
