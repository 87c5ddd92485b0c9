#pragma once

#include <cstddef>

/// Drivers come from the internet. Each limit is far above any real one; docs/limits.md lists them.
namespace gpdconv::support::limits {

inline constexpr std::size_t kMegabyte = std::size_t{1} << 20;

inline constexpr std::size_t kTextFileBytes = 16 * kMegabyte;  ///< one GPD or INF
inline constexpr std::size_t kMappingBytes = kMegabyte;
inline constexpr std::size_t kIncludedBytes = 32 * kMegabyte;  ///< a GPD with all its includes
inline constexpr std::size_t kIncludeDepth = 32;               ///< includes within includes
inline constexpr std::size_t kIncludes = 1000;                 ///< all *Include directives
inline constexpr std::size_t kNesting = 64;                    ///< braces, or parentheses
inline constexpr std::size_t kExpandedItems = 2'000'000;  ///< entries and values, macros expanded
inline constexpr std::size_t kExpandedBytes = 64 * kMegabyte;  ///< their text
inline constexpr std::size_t kFeatures = 10'000;
inline constexpr std::size_t kOptions = 5'000;             ///< of one feature
inline constexpr std::size_t kRules = 200'000;             ///< forbidden combinations
inline constexpr std::size_t kConditionSize = 10'000'000;  ///< options named by all cases, or rules
inline constexpr std::size_t kDerivedChoices = 2'000'000;  ///< in rules about concealed features
inline constexpr std::size_t kLabelBytes = 1000;           ///< longer labels are cut
inline constexpr std::size_t kSolverSteps = 20'000'000;    ///< for one printer's rules
inline constexpr std::size_t kSwitchCases = 1'000'000;     ///< of one printer's page margins
inline constexpr std::size_t kDiagnostics = 5'000;         ///< for one printer

inline constexpr std::size_t kBinaryFileBytes = 128 * kMegabyte;  ///< a DLL, or a nested archive
inline constexpr std::size_t kUnpackedBytes = 2048 * kMegabyte;   ///< an archive and those in it
inline constexpr std::size_t kHeldBytes = 256 * kMegabyte;  ///< its GPDs, INFs and inner archives
inline constexpr std::size_t kArchiveMembers = 100'000;     ///< of an archive and those in it
inline constexpr std::size_t kUnpackSeconds = 120;          ///< an installer and those in it
inline constexpr std::size_t kUnpackerMemory = 4095 * kMegabyte;  ///< its address space
inline constexpr std::size_t kMemberNameBytes = 1024;
inline constexpr std::size_t kArchiveDepth = 4;       ///< archives within archives
inline constexpr std::size_t kFolderDepth = 64;       ///< folders within an input
inline constexpr std::size_t kInfFields = 1'000'000;  ///< keys and values of one INF
inline constexpr std::size_t kInfModels = 20'000;
inline constexpr std::size_t kResourceStrings = 1'000'000;     ///< of one DLL, in all languages
inline constexpr std::size_t kResourceBytes = 32 * kMegabyte;  ///< their text

}  // namespace gpdconv::support::limits
