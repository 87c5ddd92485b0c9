#include "ppd/query/query.hpp"

#include <cups/ppd.h>
#include <gmock/gmock.h>
#include <zlib.h>

#include <cmath>

#include "tests/harness/files.hpp"

namespace gpdconv::ppd {
namespace {

using attribute::Binary;
using attribute::Keyword;
using attribute::Keywords;
using attribute::Text;
using testing::ElementsAre;

Subject queried(const std::string& statements) {
  return queryPpd({"test.ppd", "*PPD-Adobe: \"4.3\"\n" + statements});
}

const Subject& subjectAt(const Subject& printer, std::initializer_list<std::string_view> path) {
  const Subject* subject = &printer;
  for (const std::string_view name : path) {
    subject = subject->member(name);
    if (subject == nullptr) throw std::runtime_error("there is no " + std::string(name));
  }
  return *subject;
}

/// Fails the test if the attribute is absent or has another type.
template <typename T>
T answer(const Subject& subject, std::string_view name) {
  const attribute::Value* value = subject.attribute(name);
  if (value == nullptr) throw std::runtime_error("there is no " + std::string(name));
  return std::get<T>(*value);
}

std::string refusalOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const support::Failure& failure) {
    return support::format(failure.diagnostic());
  }
  return "no failure";
}

constexpr const char* kOfficePpd = R"(*OpenGroup: InstallableOptions/Installed
*OpenUI *InstalledMemory/Memory: PickOne
*DefaultInstalledMemory: Unknown
*InstalledMemory None/Standard: ""
*InstalledMemory 64MB: ""
*CloseUI: *InstalledMemory
*JCLOpenUI *JCLDisk/Disk: Boolean
*DefaultJCLDisk: False
*JCLDisk False: ""
*JCLDisk True: "<1B>%-12345X@PJL<00 0A>"
*JCLCloseUI: *JCLDisk
*OpenUI *Extras: PickMany
*DefaultExtras: custom
*Extras None: ""
*Extras Custom/Made to order: "<41> show"
*CloseUI: *Extras
*CloseGroup: InstallableOptions
*VMOption 64MB/More: "4000000"
*FCacheSize 64MB: 2048
*% A comment: with one " in it
*OpenUI *PageSize/Paper<3A> size: PickOne
*OrderDependency: 10.9 PageSetup *PageSize
*DefaultPageSize: A4/Also a label
*PageSize Letter/US Letter: "one
two"
*End
*PageSize A4: "<</PageSize[595 842]>>setpagedevice"
*CloseUI: *PageSize
*OpenUI *InputSlot/Tray: PickOne
*OrderDependency: 25 Prolog *InputSlot Lower
*DefaultInputSlot: Upper
*InputSlot Upper: ""
*InputSlot Lower: ""
*CloseUI: *InputSlot
*RequiresPageRegion All: False
*RequiresPageRegion Lower: True
*OpenUI *ManualFeed/By hand: Boolean
*DefaultManualFeed: False
*ManualFeed True/On: "feed"
*ManualFeed False/Off: ""
*CloseUI: *ManualFeed
*OpenUI *OutputBin: PickOne
*DefaultOutputBin: Top
*OutputBin Top: ""
*OutputBin Rear: ""
*CloseUI: *OutputBin
*DefaultOutputOrder: Reverse
*PageStackOrder Top: Normal
*NonUIOrderDependency: 70 DocumentSetup *OutputBin
*ImageableArea A4: "12.2 18.01 583.9 830.5"
*PaperDimension A4: "595.28 841.89"
*LeadingEdge Short: ""
*LeadingEdge Long: ""
*DefaultLeadingEdge: Long
*UseHWMargins True: ""
*DefaultUseHWMargins: True
*HWMargins: 18 36 9 72
*MaxMediaWidth: "612"
*MaxMediaHeight: "1008"
*NonUIOrderDependency: 30 AnySetup *CustomPageSize True
*CustomPageSize True: "pop"
*ParamCustomPageSize Height: 1 points 216 1008
*ParamCustomPageSize Width: 2 points 144 612
*ParamCustomPageSize WidthOffset: 3 points 0 0
*ParamCustomPageSize HeightOffset: 4 points 0 36
*ParamCustomPageSize Orientation: 5 int 1 3
)";

TEST(PpdQuery, ListsFeaturesAndOptionsAsWindowsDoes) {
  const Subject printer = queried(kOfficePpd);
  EXPECT_THAT(printer.memberNames(),
              ElementsAre("InstalledMemory", "JCLDisk", "Extras", "PageSize", "InputSlot",
                          "ManualFeed", "OutputBin", "LeadingEdge", "UseHWMargins"));
  EXPECT_THAT(subjectAt(printer, {"PageSize"}).memberNames(),
              ElementsAre("Letter", "A4", "CustomPageSize"));
  EXPECT_THAT(subjectAt(printer, {"InputSlot"}).memberNames(),
              ElementsAre("*UseFormTrayTable", "Upper", "Lower", "ManualFeed"));
  EXPECT_THAT(subjectAt(printer, {"Extras"}).memberNames(), ElementsAre("None", "Custom"));
  EXPECT_EQ(subjectAt(printer, {"PageSize", "Custom"}).keyword, "CustomPageSize");
  EXPECT_EQ(printer.member("pagesize"), nullptr);
  EXPECT_EQ(printer.member(""), nullptr);
}

TEST(PpdQuery, FeatureAttributes) {
  const Subject printer = queried(kOfficePpd);
  const Subject& size = subjectAt(printer, {"PageSize"});
  EXPECT_THAT(size.attributeNames(),
              ElementsAre("DisplayName", "DefaultOption", "OpenUIType", "OpenGroupType",
                          "OrderDependencyValue", "OrderDependencySection"));
  EXPECT_EQ(answer<Text>(size, "DisplayName").utf8, "Paper: size");
  EXPECT_EQ(answer<Keyword>(size, "DefaultOption").name, "A4");
  EXPECT_EQ(answer<Keyword>(size, "OpenUIType").name, "PickOne");
  EXPECT_EQ(answer<Keyword>(size, "OpenGroupType").name, "");
  EXPECT_EQ(answer<std::int32_t>(size, "OrderDependencyValue"), 10);
  EXPECT_EQ(answer<Keyword>(size, "OrderDependencySection").name, "PageSetup");

  const auto keywordOf = [&](std::string_view feature, std::string_view name) {
    return answer<Keyword>(subjectAt(printer, {feature}), name).name;
  };
  EXPECT_EQ(keywordOf("JCLDisk", "OpenUIType"), "Boolean");
  EXPECT_EQ(keywordOf("Extras", "OpenUIType"), "PickMany");
  EXPECT_EQ(keywordOf("InstalledMemory", "DefaultOption"), "None");
  EXPECT_EQ(keywordOf("Extras", "DefaultOption"), "Custom");
  EXPECT_EQ(keywordOf("LeadingEdge", "DefaultOption"), "Long");
  EXPECT_EQ(keywordOf("OutputBin", "OrderDependencySection"), "DocumentSetup");
  // libcups moves a JCL option to a group of its own, and forgets the group that was open.
  EXPECT_EQ(keywordOf("JCLDisk", "OpenGroupType"), "InstallableOptions");
  EXPECT_EQ(keywordOf("Extras", "OpenGroupType"), "InstallableOptions");
}

TEST(PpdQuery, AnOrderBelongsToTheFeatureOrToOneOption) {
  const Subject printer = queried(kOfficePpd);
  EXPECT_EQ(subjectAt(printer, {"InputSlot"}).attribute("OrderDependencyValue"), nullptr);
  EXPECT_EQ(subjectAt(printer, {"InputSlot", "Upper"}).attribute("OrderDependencyValue"), nullptr);
  EXPECT_EQ(subjectAt(printer, {"PageSize", "A4"}).attribute("OrderDependencySection"), nullptr);
  const Subject& lower = subjectAt(printer, {"InputSlot", "Lower"});
  EXPECT_EQ(answer<std::int32_t>(lower, "OrderDependencyValue"), 25);
  EXPECT_EQ(answer<Keyword>(lower, "OrderDependencySection").name, "Prolog");
  const Subject& custom = subjectAt(printer, {"PageSize", "CustomPageSize"});
  EXPECT_EQ(answer<std::int32_t>(custom, "OrderDependencyValue"), 30);
}

TEST(PpdQuery, InvocationsAndLabelsOfOptions) {
  const Subject printer = queried(kOfficePpd);
  const auto code = [&](std::string_view feature, std::string_view option) {
    return answer<Binary>(subjectAt(printer, {feature, option}), "Invocation").bytes;
  };
  EXPECT_EQ(code("PageSize", "Letter"), "one\ntwo");
  EXPECT_EQ(code("Extras", "Custom"), "<41> show");
  EXPECT_EQ(code("JCLDisk", "True"), std::string("\x1b%-12345X@PJL\0\n", 15));
  EXPECT_EQ(code("InputSlot", "Upper"), "");
  EXPECT_EQ(code("InputSlot", "ManualFeed"), "feed");
  EXPECT_EQ(answer<Text>(subjectAt(printer, {"JCLDisk", "True"}), "DisplayName").utf8, "True");
  EXPECT_EQ(answer<Text>(subjectAt(printer, {"InputSlot", "ManualFeed"}), "DisplayName").utf8,
            "By hand");
}

TEST(PpdQuery, PaperIsInMicronsAndItsAreaRoundedInwards) {
  const Subject printer = queried(kOfficePpd);
  const Subject& a4 = subjectAt(printer, {"PageSize", "A4"});
  EXPECT_EQ(answer<attribute::Size>(a4, "PaperDimension"), (attribute::Size{210002, 297000}));
  // 13, 830, 583 and 19 points.
  EXPECT_EQ(answer<attribute::Rect>(a4, "ImageableArea"),
            (attribute::Rect{.left = 4586, .top = 292806, .right = 205669, .bottom = 6703}));
  EXPECT_EQ(a4.attribute("HWMargins"), nullptr);

  const Subject& custom = subjectAt(printer, {"PageSize", "CustomPageSize"});
  EXPECT_EQ(custom.attribute("PaperDimension"), nullptr);
  EXPECT_EQ(answer<attribute::Rect>(custom, "HWMargins"),
            (attribute::Rect{.left = 6350, .top = 25400, .right = 3175, .bottom = 12700}));
  EXPECT_EQ(answer<std::uint32_t>(custom, "MaxMediaWidth"), 215900U);
  EXPECT_EQ(answer<std::uint32_t>(custom, "MaxMediaHeight"), 355600U);
  const attribute::CustomSizeParameters expected{
      {{2, 50800, 215900}, {1, 76200, 355600}, {3, 0, 0}, {4, 0, 12700}, {5, 1, 3}}};
  EXPECT_EQ(answer<attribute::CustomSizeParameters>(custom, "ParamCustomPageSize"), expected);
}

TEST(PpdQuery, AttributesOfTraysBinsAndMemory) {
  const Subject printer = queried(kOfficePpd);
  EXPECT_FALSE(answer<bool>(subjectAt(printer, {"InputSlot", "Upper"}), "RequiresPageRegion"));
  EXPECT_TRUE(answer<bool>(subjectAt(printer, {"InputSlot", "Lower"}), "RequiresPageRegion"));
  EXPECT_THAT(subjectAt(printer, {"InputSlot", "*UseFormTrayTable"}).attributeNames(),
              ElementsAre("DisplayName", "Invocation"));
  EXPECT_FALSE(answer<bool>(subjectAt(printer, {"OutputBin", "Top"}), "OutputOrderReversed"));
  EXPECT_TRUE(answer<bool>(subjectAt(printer, {"OutputBin", "Rear"}), "OutputOrderReversed"));
  const Subject& memory = subjectAt(printer, {"InstalledMemory"});
  EXPECT_EQ(answer<std::uint32_t>(subjectAt(memory, {"64MB"}), "VMOption"), 4000000U);
  EXPECT_EQ(answer<std::uint32_t>(subjectAt(memory, {"64MB"}), "FCacheSize"), 2048U);
  EXPECT_EQ(answer<std::uint32_t>(subjectAt(memory, {"None"}), "VMOption"), 0U);

  const Subject bare =
      queried("*OpenUI *InputSlot: PickOne\n*InputSlot A: \"\"\n*CloseUI: *InputSlot\n");
  EXPECT_TRUE(answer<bool>(subjectAt(bare, {"InputSlot", "A"}), "RequiresPageRegion"));
}

TEST(PpdQuery, MergesTheResolutionKeywords) {
  const std::string plain =
      "*OpenUI *Resolution: PickOne\n*DefaultResolution: 600dpi\n*Resolution 300dpi: \"a\"\n"
      "*Resolution 600dpi: \"b\"\n*CloseUI: *Resolution\n";
  const std::string jcl =
      "*JCLOpenUI *JCLResolution: PickOne\n*JCLResolution 600dpi: \"c\"\n"
      "*JCLResolution 1200dpi: \"d<0A>\"\n*JCLCloseUI: *JCLResolution\n";
  const Subject plainFirst = queried(plain + jcl + "*SetResolution 150dpi: \"e\"\n");
  EXPECT_THAT(plainFirst.memberNames(), ElementsAre("Resolution"));
  EXPECT_THAT(subjectAt(plainFirst, {"JCLResolution"}).memberNames(),
              ElementsAre("300dpi", "600dpi", "1200dpi", "150dpi"));
  EXPECT_EQ(answer<Binary>(subjectAt(plainFirst, {"Resolution", "1200dpi"}), "Invocation").bytes,
            "d\n");
  EXPECT_THAT(queried(jcl + plain).memberNames(), ElementsAre("JCLResolution"));
}

TEST(PpdQuery, GlobalAttributes) {
  const Subject printer = queried(R"ppd(*FileVersion: "2.15"
*CenterRegistered: True
*ColorDevice: True
*Extensions: CMYK FileSystem Unregistered Composite
*FileSystem: False
*FreeVM: "3000000000"
*LandscapeOrientation: Minus90
*LanguageEncoding: WindowsANSI
*LanguageLevel: "3"
*NickName: "Long name"
*ShortNickName: "Caf<E9> <80>"
*PrintPSErrors: False
*Product: "(First)"
*Product: "(Second)"
*Protocols: PJL TBCP
*PSVersion: "(3010.000) 1"
*PSVersion: "(3011.000) 2"
*SuggestedJobTimeout: "60"
*SuggestedWaitTimeout: "0"
*Throughput: "22"
*TTRasterizer: Type42
)ppd");
  EXPECT_EQ(printer.attributes.size(), 18U);
  EXPECT_TRUE(answer<bool>(printer, "CenterRegistered"));
  EXPECT_TRUE(answer<bool>(printer, "ColorDevice"));
  EXPECT_THAT(answer<Keywords>(printer, "Extensions").names, ElementsAre("CMYK", "Composite"));
  EXPECT_EQ(answer<std::uint32_t>(printer, "FileVersion"), 0x0002000FU);
  EXPECT_EQ(answer<std::uint32_t>(printer, "FreeVM"), 3000000000U);
  EXPECT_EQ(answer<Keyword>(printer, "LandscapeOrientation").name, "Minus90");
  EXPECT_EQ(answer<Keyword>(printer, "LanguageEncoding").name, "ISOLatin1");
  EXPECT_EQ(answer<std::uint32_t>(printer, "LanguageLevel"), 3U);
  EXPECT_EQ(answer<Text>(printer, "NickName").utf8, "Café €");
  EXPECT_EQ(answer<std::uint32_t>(printer, "PPD-Adobe"), 0x00040003U);
  EXPECT_FALSE(answer<bool>(printer, "PrintPSErrors"));
  EXPECT_EQ(answer<Binary>(printer, "Product").bytes, "(First)");
  EXPECT_THAT(answer<Keywords>(printer, "Protocols").names, ElementsAre("PJL", "TBCP"));
  EXPECT_EQ(answer<Binary>(printer, "PSVersion").bytes, "(3010.000) 1");
  EXPECT_EQ(answer<std::uint32_t>(printer, "SuggestedJobTimeout"), 60U);
  EXPECT_EQ(answer<std::uint32_t>(printer, "SuggestedWaitTimeout"), 0U);
  EXPECT_EQ(answer<std::uint32_t>(printer, "Throughput"), 22U);
  EXPECT_EQ(answer<Keyword>(printer, "TTRasterizer").name, "Type42");
}

TEST(PpdQuery, GlobalAttributesHaveTheDocumentedDefaults) {
  const Subject printer = queried("*NickName: \"Only\"\n*LandscapeOrientation: Any\n");
  EXPECT_FALSE(answer<bool>(printer, "ColorDevice"));
  EXPECT_THAT(answer<Keywords>(printer, "Extensions").names, ElementsAre());
  EXPECT_EQ(answer<Keyword>(printer, "LandscapeOrientation").name, "Plus90");
  EXPECT_EQ(answer<Text>(printer, "NickName").utf8, "Only");
  EXPECT_TRUE(answer<bool>(printer, "PrintPSErrors"));
  EXPECT_EQ(answer<std::uint32_t>(printer, "SuggestedJobTimeout"), 0U);
  EXPECT_EQ(answer<std::uint32_t>(printer, "SuggestedWaitTimeout"), 300U);
  EXPECT_EQ(answer<std::uint32_t>(printer, "Throughput"), 0U);
  EXPECT_EQ(answer<Keyword>(printer, "TTRasterizer").name, "None");
  EXPECT_EQ(printer.attribute("FreeVM"), nullptr);
  EXPECT_EQ(printer.attribute("Product"), nullptr);
}

TEST(PpdQuery, LabelsArriveWholeInUtf8) {
  const auto label = [](const std::string& header, const std::string& written) {
    const Subject printer =
        queried(header + "\n*OpenUI *A/" + written + ": PickOne\n*A B: \"\"\n*CloseUI: *A\n");
    return answer<Keyword>(printer, "LanguageEncoding").name + " " +
           answer<Text>(subjectAt(printer, {"A"}), "DisplayName").utf8;
  };
  EXPECT_EQ(label("*LanguageEncoding: UTF-8", "Лоток"), "Unicode Лоток");
  EXPECT_EQ(label("*LanguageEncoding: JIS83-RKSJ", "\x97\x70\x8e\x86"), "JIS83-RKSJ 用紙");
  EXPECT_EQ(label("*LanguageVersion: Japanese", "<97708E86>"), "JIS83-RKSJ 用紙");
  EXPECT_EQ(label("*LanguageVersion: German",
                  "Gr\xf6\xdf"
                  "e"),
            "ISOLatin1 Größe");
  EXPECT_EQ(label("*LanguageEncoding: ISOLatin2", "\xb3"), "None ł");
  EXPECT_EQ(label("*LanguageEncoding: UTF-8", "a<1B>[2J\xff"), "Unicode a [2J?");
  // libcups keeps 80 bytes of UTF-8, which is half of this.
  EXPECT_EQ(label("*%", std::string(80, '\xe9')).size(), std::string("ISOLatin1 ").size() + 160);
}

TEST(PpdQuery, ReadsGzipAndAnyLineEnd) {
  const test::TempDir dir;
  const std::string path = dir / "office.ppd.gz";
  std::string text = std::string("*PPD-Adobe: \"4.3\"\n") + kOfficePpd;
  std::replace(text.begin(), text.end(), '\n', '\r');
  gzFile file = gzopen(path.c_str(), "wb");
  gzputs(file, text.c_str());
  gzclose(file);
  EXPECT_TRUE(isPpdFile(path));
  EXPECT_EQ(queryPpdFile(path).memberNames(), queried(kOfficePpd).memberNames());

  std::filesystem::resize_file(path, std::filesystem::file_size(path) - 12);
  EXPECT_EQ(
      refusalOf([&] { queryPpdFile(path); }),
      path + ": error: can't read the PPD: its gzip data is damaged or cut short [unreadable-ppd]");
}

TEST(PpdQuery, RefusesWhatCupsRefuses) {
  EXPECT_EQ(refusalOf([] { queried("*Product: \"(A)\"\nstray\n"); }),
            "test.ppd:3:1: error: CUPS can't read this PPD: Missing asterisk in column 1 "
            "[unreadable-ppd]");
  const test::TempDir dir;
  EXPECT_FALSE(isPpdFile(dir.write("a.ppd", "*GPDSpecVersion: \"1.0\"\n")));
  EXPECT_FALSE(isPpdFile(dir.path()));
  EXPECT_THAT(refusalOf([&] { queryPpdFile(dir / "none.ppd"); }),
              testing::HasSubstr("No such file"));
  const std::string huge = dir.write("huge.ppd", "*PPD-Adobe: \"4.3\"\n");
  std::filesystem::resize_file(huge, 17 << 20);
  EXPECT_THAT(refusalOf([&] { queryPpdFile(huge); }), testing::HasSubstr("larger than 16 MB"));
}

TEST(PpdQuery, NumbersOutOfRangeSaturate) {
  const Subject printer = queried(
      "*FreeVM: \"1e99\"\n*Throughput: \"-4\"\n*PageSize A: \"\"\n*PaperDimension A: \"1e30 "
      "-1e30\"\n"
      "*ImageableArea A: \"0 0 nan 1\"\n");
  EXPECT_EQ(answer<std::uint32_t>(printer, "FreeVM"), UINT32_MAX);
  EXPECT_EQ(answer<std::uint32_t>(printer, "Throughput"), 0U);
  const Subject& size = subjectAt(printer, {"PageSize", "A"});
  EXPECT_EQ(answer<attribute::Size>(size, "PaperDimension"),
            (attribute::Size{INT32_MAX, INT32_MIN}));
  EXPECT_EQ(size.attribute("ImageableArea"), nullptr);
}

void expectChoiceAsInCups(ppd_file_t* ppd, const ppd_choice_t& choice, const Subject& feature) {
  SCOPED_TRACE(choice.choice);
  if (std::string_view(choice.choice) == "Custom") return;
  const Subject& option = subjectAt(feature, {choice.choice});
  std::string code = answer<Binary>(option, "Invocation").bytes;
  std::erase(code, '\r');
  EXPECT_EQ(code, choice.code);
  EXPECT_EQ(answer<Text>(option, "DisplayName").utf8, choice.text);
  if (feature.keyword != "PageSize") return;
  const ppd_size_t* size = ppdPageSize(ppd, choice.choice);
  const auto paper = answer<attribute::Size>(option, "PaperDimension");
  EXPECT_NEAR(paper.width, size->width * 25400.0 / 72, 1);
  EXPECT_NEAR(paper.height, size->length * 25400.0 / 72, 1);
  const auto area = answer<attribute::Rect>(option, "ImageableArea");
  EXPECT_NEAR(area.bottom, std::ceil(size->bottom) * 25400.0 / 72, 1);
  EXPECT_NEAR(area.right, std::floor(size->right) * 25400.0 / 72, 1);
}

TEST(PpdQuery, AgreesWithLibcupsOnTheVendorPpds) {
  SKIP_WITHOUT_CORPUS();
  int files = 0;
  for (const auto& entry : std::filesystem::directory_iterator(test::corpusPath("vendor-ppds"))) {
    SCOPED_TRACE(entry.path());
    ++files;
    const Subject printer = queryPpdFile(entry.path());
    const std::unique_ptr<ppd_file_t, void (*)(ppd_file_t*)> ppd(ppdOpenFile(entry.path().c_str()),
                                                                 ppdClose);
    EXPECT_EQ(answer<Text>(printer, "NickName").utf8, ppd->shortnickname);
    EXPECT_EQ(answer<bool>(printer, "ColorDevice"), ppd->color_device != 0);
    for (auto* option = ppdFirstOption(ppd.get()); option != nullptr;
         option = ppdNextOption(ppd.get())) {
      SCOPED_TRACE(option->keyword);
      const Subject& feature = subjectAt(printer, {option->keyword});
      EXPECT_EQ(answer<Keyword>(feature, "DefaultOption").name, option->defchoice);
      if (feature.attribute("OrderDependencyValue") != nullptr) {
        EXPECT_EQ(answer<std::int32_t>(feature, "OrderDependencyValue"), std::trunc(option->order));
      }
      for (int i = 0; i < option->num_choices; ++i) {
        expectChoiceAsInCups(ppd.get(), option->choices[i], feature);
      }
    }
  }
  EXPECT_GT(files, 0);
}

TEST(PpdQuery, AnswersWhatAVendorPpdSays) {
  SKIP_WITHOUT_CORPUS();
  const Subject printer = queryPpdFile(test::corpusPath("vendor-ppds/Kyocera_FS-2100DN.ppd"));
  EXPECT_EQ(answer<std::uint32_t>(printer, "FileVersion"), 8U << 16 | 1206U);
  EXPECT_THAT(answer<Keywords>(printer, "Extensions").names, ElementsAre("FileSystem"));
  EXPECT_EQ(answer<std::uint32_t>(printer, "SuggestedWaitTimeout"), 120U);
  EXPECT_EQ(answer<Binary>(printer, "Product").bytes, "(FS-2100DN)");
  const Subject& feeders = subjectAt(printer, {"Option21"});
  EXPECT_EQ(answer<Keyword>(feeders, "OpenGroupType").name, "InstallableOptions");
  EXPECT_EQ(feeders.attribute("OrderDependencyValue"), nullptr);
  EXPECT_EQ(answer<std::int32_t>(subjectAt(printer, {"MediaType"}), "OrderDependencyValue"), 95);
  EXPECT_EQ(answer<Keyword>(subjectAt(printer, {"LeadingEdge"}), "DefaultOption").name, "Short");
  EXPECT_EQ(
      answer<attribute::Rect>(subjectAt(printer, {"PageSize", "CustomPageSize"}), "HWMargins"),
      (attribute::Rect{4233, 4233, 4233, 4233}));
}

}  // namespace
}  // namespace gpdconv::ppd
