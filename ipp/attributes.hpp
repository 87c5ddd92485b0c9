#pragma once

#include <cups/cups.h>

#include <memory>
#include <string>
#include <vector>

#include "model/units.hpp"

namespace gpdconv::ipp {

/// An ipp_t: printer attributes, or the members of a collection. A list of no values adds nothing.
class Attributes {
 public:
  Attributes();

  ipp_t* get() const { return ipp_.get(); }

  void boolean(const std::string& name, bool value);
  void integers(const std::string& name, const std::vector<int>& values,
                ipp_tag_t tag = IPP_TAG_INTEGER);
  void range(const std::string& name, int lower, int upper);
  void resolutions(const std::string& name, const std::vector<model::Pair>& values);
  void strings(const std::string& name, const std::vector<std::string>& values,
               ipp_tag_t tag = IPP_TAG_KEYWORD);
  void octets(const std::string& name, const std::vector<std::string>& values);
  void collection(const std::string& name, const Attributes& value);
  void collections(const std::string& name, const std::vector<Attributes>& values);

  /// Values of the job attribute `attribute`, spelt as in the model, in the syntax that IPP gives
  /// it.
  void jobValues(const std::string& attribute, const std::vector<std::string>& values,
                 const std::string& suffix = "");

 private:
  std::unique_ptr<ipp_t, decltype(&ippDelete)> ipp_;
};

/// Whether the values of this job attribute are numbers with names.
bool isEnum(const std::string& attribute);

}  // namespace gpdconv::ipp
