#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::Contains;

TEST(IppConstraints, RulesMergeIntoFewCollections) {
  const std::string noDuplex = " *Constraints: LIST(Duplex.VERTICAL, Duplex.HORIZONTAL)";
  Converted converted(
      feature("MediaType", {"STANDARD", "TRANSPARENCY" + noDuplex, "Labels" + noDuplex}) +
      feature("Duplex", {"NONE", "VERTICAL", "HORIZONTAL"}));
  EXPECT_EQ(converted.ipp("job-constraints-supported"),
            "{resolver-name=rule-1 sides=two-sided-long-edge,two-sided-short-edge "
            "media-col={media-type=transparency,labels}}");
  EXPECT_EQ(converted.ipp("job-resolvers-supported"), "{resolver-name=rule-1 sides=one-sided}");
}

TEST(IppConstraints, ConstraintsWithOneWayOutShareAResolver) {
  Converted converted(feature("F", {"A", "B *Constraints: LIST(G.Y, H.Q)"}) +
                      feature("G", {"X", "Y *Constraints: H.Q"}) + feature("H", {"P", "Q"}));
  EXPECT_EQ(converted.ipp("job-constraints-supported"),
            "{resolver-name=rule-1 vendor-f=b vendor-g=y},"
            "{resolver-name=rule-2 vendor-f=b vendor-h=q},"
            "{resolver-name=rule-2 vendor-g=y vendor-h=q}");
  EXPECT_EQ(converted.ipp("job-resolvers-supported"),
            "{resolver-name=rule-1 vendor-g=x},{resolver-name=rule-2 vendor-h=p}");
}

TEST(IppConstraints, AResolverAvoidsAnotherConflict) {
  Converted converted(feature("F", {"A", "B *Constraints: G.X"}) +
                      feature("G", {"X", "Y *Constraints: H.P", "Z"}) + feature("H", {"P", "Q"}));
  EXPECT_THAT(converted.ipp("job-resolvers-supported"),
              testing::StartsWith("{resolver-name=rule-1 vendor-g=z}"));
}

TEST(IppConstraints, ASharedValueIsRuledOutOnlyWhereAllItsOptionsAre) {
  Converted converted(
      feature("Resolution",
              {"Slow *DPI: PAIR(300, 300) *Constraints: LIST(F.B, F.C)",
               "Quick *DPI: PAIR(300, 300) *Constraints: F.C", "Fine *DPI: PAIR(600, 600)"}) +
      feature("F", {"A", "B", "C"}));
  EXPECT_EQ(converted.ipp("job-constraints-supported"),
            "{resolver-name=rule-1 printer-resolution=300dpi vendor-f=c}");
}

TEST(IppConstraints, ARuleThatIppCannotExpressIsNamed) {
  const Converted finishers(feature("Stapling", {"None", "TopLeft *Constraints: Punch.Left"}) +
                            feature("Punch", {"None", "Left"}));
  EXPECT_THAT(finishers.diagnostics(support::Level::Note),
              Contains(testing::EndsWith(
                  "IPP lacks the rule against Stapling.TopLeft with Punch.Left: a constraint can't "
                  "ask for two finishings together [rule-not-in-ipp]")));
  const Converted windowsOnly(
      "*Feature: Poster { *Option: Off { } *Option: On { *Constraints: PaperSize.A4 } }");
  EXPECT_THAT(windowsOnly.diagnostics(support::Level::Note),
              Contains(testing::HasSubstr(
                  "IPP has no Poster, so it lacks the rule against Poster.On with PaperSize.A4")));
}

}  // namespace
}  // namespace gpdconv::test
