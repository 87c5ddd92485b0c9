#pragma once

#include <string>
#include <vector>

#include "convert/inputs.hpp"
#include "device/identity.hpp"

namespace gpdconv::convert {

/// One model of one of the inputs' drivers.
struct ModelChoice {
  std::size_t driver = 0;  ///< its place in Inputs::found
  std::string name;        ///< empty to leave the choice among the driver's models as it is
};

/// Finds the models that a printer may be.
///
/// The best evidence is the one that Windows goes by: the hardware ID made from the printer's MFG
/// and MDL is in the INF. Next is a name that equals the printer's, and then one that contains it
/// or that its description contains, as whole words: "Laser 200" is neither "Laser 2000" nor
/// "Laser 200c". Last is a compatible ID, by which a printer names a general driver that would do.
class ModelMatcher {
 public:
  /// The inputs must outlive the matcher.
  explicit ModelMatcher(const Inputs& inputs);

  /// The drivers with the best evidence, each once. Of several, those that can't print are left out
  /// if another can. If --model named one driver in full, only that one is looked at.
  std::vector<ModelChoice> find(const device::Identity& printer) const;

  /// The models of the drivers that --model has left.
  const std::vector<ModelChoice>& all() const { return models_; }

 private:
  std::vector<ModelChoice> likest(const device::Identity& printer) const;

  const Inputs& inputs_;
  std::vector<ModelChoice> models_;
};

/// A download may hold two releases of one model's driver, which --model can't tell apart by name.
/// If all these have one name, this is the first with the most options; else it is empty.
std::optional<ModelChoice> fullestNamesake(const std::vector<ModelChoice>& models,
                                           const Inputs& inputs);

/// Leaves only this driver in the inputs, with its outputs named for this model.
void keepOnly(const ModelChoice& choice, Inputs& inputs);

}  // namespace gpdconv::convert
