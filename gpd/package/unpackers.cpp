#include "gpd/package/unpackers.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>

#include "gpd/package/archive.hpp"
#include "gpd/package/file_kind.hpp"
#include "gpd/package/inno_variants.hpp"
#include "gpd/package/nsis_variants.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

/// The unpacker sees a copy under this name, so no name of the user's can be taken for an option.
constexpr std::string_view kInputStem = "installer";

std::string inputName(Packing packing) {
  constexpr std::array kExtensions{".zip", ".cab", ".7z", ".rar", ".exe", ".nsis", ".msi"};
  return std::string(kInputStem) + kExtensions.at(static_cast<std::size_t>(packing));
}

/// The files beside an installer that hold its data, under the names that the unpacker expects.
std::vector<NamedBytes> companions(const Payload& payload, const UnpackJob& job) {
  if (payload.packing == Packing::Msi) {
    return job.neighbours([](std::string_view name) { return name.ends_with(".cab"); });
  }
  if (payload.packing != Packing::InnoSetup) return {};
  const std::string stem = support::lowered(std::filesystem::path(job.path).stem().string());
  std::vector<NamedBytes> slices = job.neighbours([&](std::string_view name) {
    return name.starts_with(stem + '-') && name.ends_with(".bin");
  });
  for (NamedBytes& slice : slices) {
    slice.name = std::string(kInputStem) + support::lowered(slice.name.substr(stem.size()));
  }
  return slices;
}

void placeInput(const std::filesystem::path& folder, const NamedBytes& input) {
  constexpr mode_t kReadable = S_IRUSR | S_IRGRP | S_IROTH;
  const support::Descriptor file(
      open((folder / input.name).c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kReadable));
  if (!file && errno == EEXIST) return;
  if (!file || fchmod(file.number(), kReadable) != 0) {
    throw std::system_error(errno, std::generic_category());
  }
  input.bytes.copyTo(file.number());
}

/// What a failed unpacker wrote: its reason, and the files that it may have left half written.
class Complaints {
 public:
  Complaints(const std::string& output, const Unpacker& unpacker, const std::string& input) {
    std::string lastOrdinary;
    for (const std::string& line : support::split(output, '\n')) {
      // 7z lists each file after a dash, and a file may be called "error.html".
      if (support::trimmed(line).empty() || line.starts_with("- ")) continue;
      if (!isComplaint(support::lowered(line))) {
        lastOrdinary = line;
        continue;
      }
      lines_ += line + '\n';
      if (unpacker.stopsAtFailure) lines_ += std::exchange(lastOrdinary, "") + '\n';
      // 7z starts with a heading that only names the input.
      const bool heading = line.ends_with(input) || line.ends_with("S:");
      if (reason_.empty() && !heading) reason_ = support::trimmed(line);
    }
    if (unpacker.stopsAtFailure) lines_ += lastOrdinary + '\n';
  }

  std::string reason() const {
    constexpr std::size_t kLongest = 120;
    return reason_.empty() ? ""
                           : ": " + support::truncateUtf8(support::printable(reason_), kLongest);
  }

  bool name(const std::string& path) const {
    for (auto at = lines_.find(path); at != std::string::npos; at = lines_.find(path, at + 1)) {
      const std::size_t end = at + path.size();
      if ((at == 0 || !support::isAlphanumeric(lines_[at - 1])) &&
          !support::isAlphanumeric(lines_[end])) {
        return true;
      }
    }
    return false;
  }

 private:
  static bool isComplaint(const std::string& line) {
    constexpr std::array kWords{"error",  "fail",       "mismatch",    "could not", "couldn't",
                                "cannot", "unexpected", "unsupported", "password",  "critical"};
    return std::any_of(kWords.begin(), kWords.end(),
                       [&](const char* word) { return line.find(word) != std::string::npos; });
  }

  std::string lines_;
  std::string reason_;
};

/// Links are left out, and so is a file with a second name, which might be another user's.
void collect(const std::string& folder, const Complaints* complaints, const UnpackJob& job,
             Unpacked& result) {
  support::walkFolder(folder, [&](const support::FolderEntry& entry) {
    const bool plain = S_ISREG(entry.status.st_mode) && entry.status.st_nlink == 1;
    job.budget.spend(plain ? entry.status.st_size : 0, 1, job.path);
    std::string name = withoutDrive(memberName(entry.path));
    if (!plain || !mayMatterToDriver(name) || leavesArchive(name)) return true;
    if (complaints != nullptr && (entry.status.st_size == 0 || complaints->name(entry.path))) {
      return true;
    }
    support::Descriptor file(
        openat(entry.folder, entry.name.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
    if (!file) throw std::system_error(errno, std::generic_category());
    const Bytes content = Bytes(std::move(file)).slice(0, entry.status.st_size);
    result.files.push_back({std::move(name), job.spool.keep(content)});
    return true;
  });
  std::sort(result.files.begin(), result.files.end(),
            [](const NamedBytes& a, const NamedBytes& b) { return a.name < b.name; });
}

Unpacker flawed(Unpacker unpacker, std::string flaw) {
  unpacker.flaw = std::move(flaw);
  return unpacker;
}

}  // namespace

std::vector<Unpacker> unpackersFor(Packing packing) {
  // Each is told to ask nothing, and to keep files of one name apart. The empty password makes an
  // encrypted archive fail at once.
  const std::string output = std::string(support::kStartFolder) + "/out";
  const Unpacker sevenZip{
      {"7z", "7zz"}, "p7zip-full", {"x", "-y", "-aou", "-bd", "-bb1", "-p", "-o" + output}};
  const Unpacker unar{
      {"unar"},
      "unar",
      {"-no-directory", "-force-rename", "-no-recursion", "-password", "", "-o", output}};
  switch (packing) {
    case Packing::InnoSetup:
      return {{{"innoextract"},
               "innoextract",
               {"--extract", "--test", "--collisions=rename", "--progress=0", "--color=0", "-d",
                output},
               true}};
    case Packing::Msi:
      return {{{"msiextract"}, "msitools", {"-C", output}, true},
              flawed(sevenZip, "7z doesn't know the files' names")};
    case Packing::Nsis:  // unar misreads the folders, and so parts the GPDs from their DLLs
      return {sevenZip};
    case Packing::Rar:  // Debian's 7z lacks RAR's compression
      return {unar, sevenZip};
    default:
      return {sevenZip, unar};
  }
}

std::optional<Unpacked> runUnpacker(const Unpacker& unpacker, const Payload& payload,
                                    const UnpackJob& job) {
  namespace fs = std::filesystem;
  std::optional<std::string> program;
  for (const std::string& name : unpacker.names) {
    if (!program) program = support::findProgram(name);
  }
  if (!program) return std::nullopt;
  // Nobody else can enter the scratch folder. The unpacker, which may run as another user, starts
  // one level inside it, beside its input.
  const support::ScratchFolder scratch;
  const fs::path inputs = fs::path(scratch.path()) / "in";
  const fs::path outputs = inputs / "out";
  fs::create_directories(outputs);
  fs::permissions(inputs, fs::perms::others_read | fs::perms::others_exec, fs::perm_options::add);
  const std::string input = inputName(payload.packing);
  placeInput(inputs, {input, payload.bytes});
  for (const NamedBytes& companion : companions(payload, job)) placeInput(inputs, companion);

  support::ConfinedCommand command{*program, unpacker.options, inputs,
                                   outputs,  scratch.lease(),  job.budget.left()};
  command.arguments.push_back(std::string(support::kStartFolder) + '/' + input);
  const auto start = std::chrono::steady_clock::now();
  const support::ConfinedResult run = support::runConfined(command);
  job.budget.spendTimeSince(start, job.path);
  Unpacked result;
  if (run.ending == support::Ending::Succeeded) {
    result.trouble = unpacker.flaw;
    collect(outputs, nullptr, job, result);
  } else if (run.ending == support::Ending::Failed) {
    const Complaints complaints(run.output, unpacker, input);
    result.trouble = unpacker.names.front() + " failed" + complaints.reason();
    collect(outputs, &complaints, job, result);
  } else {
    job.budget.refuse(run.ending, job.path);
  }
  if (payload.packing == Packing::InnoSetup) {
    result.files = sortInnoVariants(result.files, job.budget, job.path);
  }
  if (payload.packing == Packing::Nsis) sortNsisVariants(result.files, run.output);
  return result;
}

}  // namespace gpdconv::gpd::package
