#pragma once

#include "print/pclxl/stream.hpp"
#include "print/setup.hpp"

namespace gpdconv::print::xl {

/// The GPD's job and page commands, with whatever a valid stream needs and they leave to Windows.
/// Each function throws Obstacle for commands that are not PCL XL.
class Frame {
 public:
  explicit Frame(const Setup& setup);

  const std::string& startJob() const { return startJob_; }
  std::string startPage() const;
  std::string endPage() const;
  std::string endJob() const;

  ByteOrder order = ByteOrder::LowFirst;
  bool hasDeltaRows = false;  ///< from protocol class 2.1 on
  double unitsAcross = 0;     ///< the session's, per inch
  double unitsDown = 0;
  double originX = 0;  ///< where startPage leaves the origin, from the sheet's corner
  double originY = 0;

 private:
  Stream parsed(std::string_view bytes, model::Section section) const;
  void openSession(std::string binary);
  void followPageSetup();
  void addPageAttributes(std::string& out, const Statement& given) const;

  const Setup& setup_;
  std::string startJob_;
  std::string beforePage_;  ///< attributes of BeginPage that the GPD sends only once
  bool resetsMatrix_ = false;
};

}  // namespace gpdconv::print::xl
