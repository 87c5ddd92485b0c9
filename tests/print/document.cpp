#include "tests/print/document.hpp"

#include <fmt/core.h>

namespace gpdconv::test {

std::string pdfOf(const std::vector<std::string>& contents, Point size) {
  std::vector<std::string> objects = {"<</Type/Catalog/Pages 2 0 R>>", ""};
  std::string kids;
  for (const std::string& content : contents) {
    objects.push_back(fmt::format("<</Length {}>>\nstream\n{}endstream", content.size(), content));
    objects.push_back(
        fmt::format("<</Type/Page/Parent 2 0 R/MediaBox[0 0 {} {}]/Resources<<>>/Contents {} 0 R>>",
                    72 * size.x, 72 * size.y, objects.size()));
    kids += fmt::format("{} 0 R ", objects.size());
  }
  objects[1] = fmt::format("<</Type/Pages/Count {}/Kids[{}]>>", contents.size(), kids);
  std::string pdf = "%PDF-1.4\n";
  std::string table = fmt::format("xref\n0 {}\n0000000000 65535 f \n", objects.size() + 1);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    table += fmt::format("{:010} 00000 n \n", pdf.size());
    pdf += fmt::format("{} 0 obj\n{}\nendobj\n", i + 1, objects[i]);
  }
  return fmt::format("{}{}trailer\n<</Size {}/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n", pdf, table,
                     objects.size() + 1, pdf.size());
}

std::string boxPdf(int pages) {
  const std::string content = fmt::format(
      "{} {} {} {} re f\n", 72 * kBoxTopLeft.x, 792 - 72 * kBoxBottomRight.y,
      72 * (kBoxBottomRight.x - kBoxTopLeft.x), 72 * (kBoxBottomRight.y - kBoxTopLeft.y));
  return pdfOf(std::vector(static_cast<std::size_t>(pages), content), {8.5, 11});
}

}  // namespace gpdconv::test
