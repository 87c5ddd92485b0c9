// The part of Store that shows installers as folders. Unlike a zip, an installer is unpacked once
// and whole, into the spool.

#include "gpd/package/archive.hpp"
#include "gpd/package/codes.hpp"
#include "gpd/package/file_kind.hpp"
#include "gpd/package/installer.hpp"
#include "gpd/package/store.hpp"

namespace gpdconv::gpd::package {

Bytes Store::bytesOf(const File& file) {
  if (file.content) return *file.content;
  if (file.folder->archive == nullptr) return Bytes::ofFile(file.path);
  if (kindByName(lookupKey(file.name)) == FileKind::Archive &&
      file.size <= support::limits::kBinaryFileBytes) {
    return Bytes(stored(file, support::limits::kBinaryFileBytes));
  }
  const std::lock_guard lock(mutex_);
  OpenArchive& opened = archives_.at(file.folder->archive);
  if (!opened.spooled) spoolInstallers(*file.folder->archive, opened);
  const auto found = opened.spooled->find(file.member);
  if (found != opened.spooled->end()) return found->second;
  if (opened.spoolFailure) std::rethrow_exception(opened.spoolFailure);
  return {};
}

// In one pass, as a cabinet can only be read from its start. Of a member that turns out to be no
// installer, only the first bytes are kept.
void Store::spoolInstallers(const File& archive, OpenArchive& opened) {
  auto& spooled = opened.spooled.emplace();
  try {
    ArchiveReader reader(archive.path, bytesOf(archive));
    for (std::size_t place = 0; const auto member = reader.next(); ++place) {
      const std::string key = lookupKey(member->name.substr(member->name.rfind('/') + 1));
      const bool largeArchive =
          kindByName(key) == FileKind::Archive && member->size > support::limits::kBinaryFileBytes;
      if (!member->regular || !(mayBeInstaller(key) || largeArchive)) continue;
      const std::string head = reader.head();
      if (!mayHavePayload(head)) {
        spooled[place] = Bytes(std::make_shared<std::string>(head));
        continue;
      }
      const std::uint64_t mark = spool_.size();
      spool_.append(head);
      reader.copyContent([&](std::string_view piece) { spool_.append(piece); });
      spooled[place] = spool_.since(mark);
    }
  } catch (const support::Failure&) {
    opened.spoolFailure = std::current_exception();
  } catch (const std::system_error& error) {
    opened.spoolFailure = std::make_exception_ptr(support::Failure(
        codes::kUnpackFailed, archive.path, "it can't be unpacked: " + error.code().message()));
  }
}

const Folder* Store::openInstaller(const File& file) {
  const std::lock_guard lock(mutex_);
  if (archives_.contains(&file)) return &open(file);
  const Bytes bytes = bytesOf(file);
  if (!mayHavePayload(bytes.read(0, ArchiveReader::kHeadBytes))) return nullptr;
  const std::vector<Payload> payloads = findPayloads(bytes);
  return payloads.empty() ? nullptr : &open(file, payloads);
}

std::string Store::unpackingTrouble(const File& installer) {
  const std::lock_guard lock(mutex_);
  return archives_.at(&installer).trouble;
}

void Store::indexInstaller(const File& installer, const std::vector<Payload>& payloads,
                           OpenArchive& opened, OpenArchive& total) {
  const auto neighbours = [&](const std::function<bool(std::string_view)>& wanted) {
    std::vector<NamedBytes> files;
    for (const auto& [key, file] : installer.folder->files) {
      if (wanted(key)) files.push_back({file.name, bytesOf(file)});
    }
    return files;
  };
  if (!total.budget) total.budget.emplace(unpackLimits_);
  Unpacked unpacked =
      unpackInstaller(payloads, {installer.path, spool_, *total.budget, runUnpackers_, neighbours});
  opened.trouble = std::move(unpacked.trouble);
  for (NamedBytes& file : unpacked.files) {
    addMember(installer, file.name, {.size = file.bytes.size(), .content = file.bytes}, opened);
  }
}

}  // namespace gpdconv::gpd::package
