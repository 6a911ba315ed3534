#pragma once

#include <optional>
#include <string>
#include <vector>

#include "link/fields.hpp"
#include "link/outline_format.hpp"
#include "link/workshop_format.hpp"
#include "problem/limits.hpp"

namespace snugpack::link {

/// A `simplified` job. Version 2 adds stock, margins by side, cutting rules, materials and pictures.
/// Version 3 adds all of a workshop's, after the parts, and then outlines if a flag says so.
template <typename Coder>
class JobFormat {
 public:
  JobFormat(Fields<Coder>& fields, int version) : fields_(fields), version_(version) {}

  /// `sideways` is the layouts', but has its place among the job's flags.
  void code(Job& job, bool& sideways) {
    grid_ = fields_.codeGrid(gridOf(job));
    fields_.codeText(job.name, {});
    fields_.codeText(job.unit, {});
    for (Decimal* size : {&job.width, &job.spacing, &job.margin}) codeSetting(*size);
    const Integer flags =
        fields_.settings.code(fields_.coder, (job.rotate ? kRotate : 0) | (sideways ? kSideways : 0) |
                                                 (hasOutlineFields(job) ? kOutlines : 0));
    hasOutlines_ = version_ >= 3 && (flags & kOutlines) != 0;
    job.rotate = (flags & kRotate) != 0;
    sideways = (flags & kSideways) != 0;
    if (version_ >= 2) {
      codeRules(job);
      codeStock(job.stock);
    }
    codeParts(job.parts);
    if (version_ >= 3) WorkshopFormat(fields_).code(job);
    if (hasOutlines_) OutlineFormat(fields_).code(job);
  }

  bool hasOutlines() const { return hasOutlines_; }
  int pieces() const { return pieces_; }

 private:
  static constexpr int kRotate = 1;
  static constexpr int kSideways = 2;
  static constexpr int kOutlines = 4;

  static Integer gridOf(const Job& job) {
    Integer grid = 0;
    const auto include = [&](auto... sizes) { ((grid = greatestDivisor(sizes.ticks(), grid)), ...); };
    const Margins margins = marginsOf(job);
    include(job.spacing, margins.left, margins.right, margins.bottom, margins.top);
    for (const Stock& stock : stockOf(job)) include(stock.w, stock.h.value_or(Decimal()));
    for (const Part& part : job.parts) include(part.w, part.h);
    return grid;
  }

  void codeSetting(Decimal& size) { fields_.codeMultiple(fields_.settings, size, grid_); }

  void codeRules(Job& job) {
    fields_.codeOptional(job.margins, [&](Margins& margins) {
      for (Decimal* side : {&margins.left, &margins.right, &margins.bottom, &margins.top}) codeSetting(*side);
    });
    fields_.codeCutting(job);
  }

  void codeStock(std::vector<Stock>& entries) {
    entries.resize(fields_.codeCount(fields_.settings, entries.size(), kMaxStockKinds));
    std::string label;
    for (Stock& stock : entries) {
      fields_.codeMultiple(widths_, stock.w, grid_);
      fields_.codeOptional(stock.h, [&](Decimal& h) { fields_.codeMultiple(heights_, h, grid_); });
      fields_.codeOptional(stock.quantity, [&](std::int64_t& count) {
        count = fields_.codeCount(quantities_, count, kMaxSheets);
      });
      fields_.codeOptional(stock.cost, [&](Decimal& cost) { fields_.codeDecimal(cost); });
      fields_.codeText(stock.label, label);
      label = stock.label;
      codeMaterial(stock.material);
    }
  }

  /// A name is spelt out only the first time.
  void codeMaterial(std::string& material) {
    const auto place = std::find(materials_.begin(), materials_.end(), material) - materials_.begin();
    const std::size_t index = fields_.codeIndex(materialIndices_, place, materials_.size() + 1);
    if (index < materials_.size()) {
      material = materials_[index];
      fields_.countText(material);
      return;
    }
    if (materials_.size() > kMaxStockKinds + kMaxMaterials) throwDamaged();
    fields_.codeText(material, materials_.back());
    materials_.push_back(material);
  }

  void codeParts(std::vector<Part>& parts) {
    parts.resize(fields_.codeCount(fields_.settings, parts.size(), kMaxPieces));
    const Part none{};
    const Part* before = &none;
    for (Part& part : parts) {
      fields_.codeMultiple(widths_, part.w, grid_);
      fields_.codeMultiple(heights_, part.h, grid_);
      part.quantity = fields_.codeCount(quantities_, part.quantity, kMaxPieces - pieces_);
      pieces_ += static_cast<int>(part.quantity);
      if (fields_.coder.code(ownRotate_, part.rotate.has_value())) {
        part.rotate = fields_.coder.code(mayRotate_, part.rotate.value_or(false));
      }
      fields_.codeText(part.label, before->label);
      if (version_ >= 2) {
        codeMaterial(part.material);
        if (fields_.coder.code(hasPicture_, !part.picture.empty()))
          fields_.codeText(part.picture, before->picture);
      }
      before = &part;
    }
  }

  Fields<Coder>& fields_;
  int version_;
  Integer grid_ = 1;
  int pieces_ = 0;
  bool hasOutlines_ = false;
  std::vector<std::string> materials_{""};

  Numbers widths_, heights_, quantities_, materialIndices_;
  Odds ownRotate_, mayRotate_, hasPicture_;
};

}  // namespace snugpack::link
