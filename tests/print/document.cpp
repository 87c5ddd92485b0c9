#include "tests/print/document.hpp"

#include <fmt/core.h>

namespace gpdconv::test {

std::string boxPdf(int pages) {
  const std::string content = fmt::format(
      "{} {} {} {} re f\n", 72 * kBoxTopLeft.x, 792 - 72 * kBoxBottomRight.y,
      72 * (kBoxBottomRight.x - kBoxTopLeft.x), 72 * (kBoxBottomRight.y - kBoxTopLeft.y));
  std::string kids;
  for (int page = 0; page < pages; ++page) kids += fmt::format("{} 0 R ", 4 + page);
  std::vector<std::string> objects = {
      "<</Type/Catalog/Pages 2 0 R>>",
      fmt::format("<</Type/Pages/Count {}/Kids[{}]>>", pages, kids),
      fmt::format("<</Length {}>>\nstream\n{}endstream", content.size(), content)};
  objects.insert(objects.end(), static_cast<std::size_t>(pages),
                 "<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<<>>/Contents 3 0 R>>");
  std::string pdf = "%PDF-1.4\n";
  std::string table = fmt::format("xref\n0 {}\n0000000000 65535 f \n", objects.size() + 1);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    table += fmt::format("{:010} 00000 n \n", pdf.size());
    pdf += fmt::format("{} 0 obj\n{}\nendobj\n", i + 1, objects[i]);
  }
  return fmt::format("{}{}trailer\n<</Size {}/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n", pdf, table,
                     objects.size() + 1, pdf.size());
}

}  // namespace gpdconv::test
