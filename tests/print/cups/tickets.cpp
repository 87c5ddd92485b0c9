#include "tests/print/cups/tickets.hpp"

#include <fmt/core.h>

#include <set>

#include "support/text.hpp"
#include "tests/print/cups/ipp_client.hpp"

namespace gpdconv::test {
namespace {

/// The value at `index`, as a job's attribute.
void copyValue(ipp_attribute_t* from, int index, ipp_t* to, const std::string& name) {
  const ipp_tag_t type = ippGetValueTag(from);
  if (type == IPP_TAG_RESOLUTION) {
    int down = 0;
    ipp_res_t unit = IPP_RES_PER_INCH;
    const int across = ippGetResolution(from, index, &down, &unit);
    ippAddResolution(to, IPP_TAG_JOB, name.c_str(), unit, across, down);
  } else if (type == IPP_TAG_INTEGER || type == IPP_TAG_ENUM) {
    ippAddInteger(to, IPP_TAG_JOB, type, name.c_str(), ippGetInteger(from, index));
  } else {
    ippAddString(to, IPP_TAG_JOB, type, name.c_str(), nullptr, ippGetString(from, index, nullptr));
  }
}

/// The least of a range, with a little to spare for rounding.
int dimensionOf(ipp_t* size, const char* name) {
  ipp_attribute_t* attribute = ippFindAttribute(size, name, IPP_TAG_ZERO);
  int most = 0;
  return ippGetValueTag(attribute) == IPP_TAG_RANGE ? ippGetRange(attribute, 0, &most) + 500
                                                    : ippGetInteger(attribute, 0);
}

class TicketMaker {
 public:
  explicit TicketMaker(ipp_t* printer) : printer_(printer) {}

  std::vector<Ticket> make() {
    for (const std::string& name : jobAttributes()) {
      if (name == "media-col") {
        addSizes();
        addMembers("media-source");
        addMembers("media-type");
      } else if (name == "copies") {
        ippAddInteger(add(name, "2").attributes.get(), IPP_TAG_JOB, IPP_TAG_INTEGER, "copies", 2);
      } else if (name == "page-ranges") {
        if (textOf(printer_, "page-ranges-supported") != "true") continue;
        ippAddRange(add(name, "2-2").attributes.get(), IPP_TAG_JOB, "page-ranges", 2, 2);
      } else {
        addValues(name);
      }
    }
    return std::move(tickets_);
  }

 private:
  std::set<std::string> jobAttributes() const {
    const std::vector<std::string> listed =
        support::split(textOf(printer_, "job-creation-attributes-supported"), ',');
    std::set<std::string> names(listed.begin(), listed.end());
    for (ipp_attribute_t* one = ippFirstAttribute(printer_); one != nullptr;
         one = ippNextAttribute(printer_)) {
      const std::string name = ippGetName(one) != nullptr ? ippGetName(one) : "";
      if (name.starts_with("vendor-")) names.insert(name.substr(0, name.rfind('-')));
    }
    // The "-supported" of finishings-col and overrides lists members, and not values.
    std::erase_if(names, [](const std::string& name) {
      return name.starts_with("job-") || name.starts_with("document-") ||
             name == "finishings-col" || name == "overrides";
    });
    return names;
  }

  ipp_attribute_t* supported(const std::string& name) const {
    return ippFindAttribute(printer_, (name + "-supported").c_str(), IPP_TAG_ZERO);
  }

  Ticket& add(const std::string& name, const std::string& value) {
    return tickets_.emplace_back(Ticket{name, value, value == textOf(printer_, name + "-default")});
  }

  void addValues(const std::string& name) {
    for (int index = 0; index < ippGetCount(supported(name)); ++index) {
      IppMessage job(ippNew(), ippDelete);
      copyValue(supported(name), index, job.get(), name);
      const std::string value = textOf(job.get(), name);
      if (value.starts_with("custom_min_") || value.starts_with("custom_max_")) continue;
      if (name == "multiple-document-handling" || name == "sheet-collate")
        ippAddInteger(job.get(), IPP_TAG_JOB, IPP_TAG_INTEGER, "copies", 2);
      if (name == "number-up-layout")
        ippAddInteger(job.get(), IPP_TAG_JOB, IPP_TAG_INTEGER, "number-up", 2);
      add(name, value).attributes = std::move(job);
    }
  }

  void addMembers(const std::string& name) {
    for (int index = 0; index < ippGetCount(supported(name)); ++index) {
      const IppMessage media(ippNew(), ippDelete);
      copyValue(supported(name), index, media.get(), name);
      Ticket& ticket = add(name, textOf(media.get(), name));
      ticket.isDefault = ticket.value == textOf(printer_, "media-col-default/" + name);
      ippAddCollection(ticket.attributes.get(), IPP_TAG_JOB, "media-col", media.get());
    }
  }

  void addSizes() {
    for (int index = 0; index < ippGetCount(supported("media-size")); ++index) {
      ipp_t* offered = ippGetCollection(supported("media-size"), index);
      const IppMessage size(ippNew(), ippDelete);
      for (const char* name : {"x-dimension", "y-dimension"})
        ippAddInteger(size.get(), IPP_TAG_ZERO, IPP_TAG_INTEGER, name, dimensionOf(offered, name));
      const IppMessage media(ippNew(), ippDelete);
      ippAddCollection(media.get(), IPP_TAG_ZERO, "media-size", size.get());
      Ticket& ticket = add("media-size", fmt::format("{}x{}", dimensionOf(offered, "x-dimension"),
                                                     dimensionOf(offered, "y-dimension")));
      ticket.isDefault =
          textOf(media.get(), "media-size") == textOf(printer_, "media-col-default/media-size");
      ippAddCollection(ticket.attributes.get(), IPP_TAG_JOB, "media-col", media.get());
    }
  }

  ipp_t* printer_;
  std::vector<Ticket> tickets_;
};

}  // namespace

std::vector<Ticket> advertisedTickets(ipp_t* printer) { return TicketMaker(printer).make(); }

}  // namespace gpdconv::test
