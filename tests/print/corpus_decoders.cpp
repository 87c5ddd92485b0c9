#include "tests/print/corpus_decoders.hpp"

#include <stdexcept>

#include "tests/print/decoders/labelwriter.hpp"

namespace gpdconv::test {
namespace {

/// This driver starts and ends a job with commands of its maker's own, which ESC/POS lacks.
Printout decodeWithoutMakersCommands(std::string_view bytes) {
  std::string job(bytes);
  job.erase(job.find("\x1DUB"), 5);
  job.erase(job.rfind("\x1DS\x1Br\x1DT"), 6);
  return decodeEscposThermal(job);
}

}  // namespace

CorpusDecoder corpusDecoder(const std::string& source, const std::string& language) {
  if (language == "pclxl") return {decodePclXl, true};
  const std::vector<std::pair<std::string_view, CorpusDecoder>> byPath = {
      {"/dymo/", {decodeLabelWriter}},
      {"/generic-9pin/", {decodeEscp9}},
      {"/microsoft-samples/", {decodePcl5, true}},
      {"/pos/POS58C", {decodeWithoutMakersCommands}},
      {"/pos/POS58", {decodeEscposThermal}},
      {"/pos/POS76", {decodeEscposImpact}},
      {"/pos120/", {decodeEscposThermal}},
      {"/pos58/", {decodeEscposThermal}},
      {"/wdk/ecp2eres/", {decodeEscp24}},
      {"/wdk/ep24res/", {.decode = decodeEscp24, .feedsPerInch = 180}},
      {"/wdk/ep9res/", {decodeEscp9}},
      {"/wdk/escp24", {.decode = decodeEscp24, .feedsPerInch = 180}},
      {"/wdk/escp2res/", {decodeEscp24}},
      {"/wdk/hpdjres/", {decodePcl3, true}},
      {"/wdk/hpgl2/", {decodePcl5, true}},
      {"/wdk/pcl5eres/", {decodePcl5, true}},
      {"/wdk/pcpr201/", {}},  // NEC's PC-PR201 language
  };
  for (const auto& [path, decoder] : byPath) {
    if (source.find(path) != std::string::npos) return decoder;
  }
  throw std::runtime_error("no decoder is listed for " + source);
}

}  // namespace gpdconv::test
