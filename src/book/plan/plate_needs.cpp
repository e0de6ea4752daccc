#include "book/plan/plate_needs.h"

#include "book/data_fields.h"
#include "book/series/series_options.h"
#include "plate/view/view_kind.h"
#include "scene/figure_choice.h"
#include "sky/builtin/star_marks.h"

namespace stereoatlas {
namespace {

using WrittenText = std::optional<Located<std::string>>;

// Walks the options that hold expressions, templates and names.
class NeedsGatherer {
 public:
  explicit NeedsGatherer(CatalogNeeds& needs, Language language = {})
      : needs_(needs), language_(std::move(language)) {}

  void expression(const WrittenText& text) const {
    if (text) needs_.expressions.insert(text->value);
  }

  void add(const PlateEntry& entry) const {
    const PlateOptions& plate = entry.plate;
    const ViewConventions& usual = plate.view->conventions();
    for (const Place& place : plate.view->places()) star(place.star);
    add(plate.stars);
    add(plate.labels);
    for (const std::string& words : {entry.title, entry.caption, entry.opening ? entry.opening->text : ""}) {
      for (const DataField& field : data_fields_in(words)) {
        needs_.expressions.emplace(field.value == "count" ? field.subject : field.value);
        if (field.value != "count") star(std::string(field.subject));
      }
    }
    add(plate.style);
    if (plate.style.mark_variable.value_or(usual.has_figures)) columns(kVariableColumns);
    if (plate.style.mark_double.value_or(usual.has_figures)) columns(kDoubleColumns);
    for (const OwnLink& link : plate.links.own) stars({link.from, link.to});
    for (const RouteOptions& route : plate.routes) add(route);
    for (const RegionOptions& region : plate.regions) add(region);
    for (const Guide& guide : plate.guides.value_or(std::vector<Guide>())) add(guide);
    needs_.figure_stars |= usual.has_figures;
    for (const TableOptions& table : entry.tables) std::visit([&](const auto& one) { add(one); }, table);

    const StarQuery own{plate.stars,
                        plate.frame,
                        plate.epoch,
                        plate.view->observer(),
                        usual.needs_distances ? Unplaced::drop : Unplaced::keep,
                        usual.has_horizon};
    if (!entry.series) {
      needs_.queries.push_back(own);
      return;
    }
    needs_.expressions.insert(entry.series->fields.begin(), entry.series->fields.end());
    std::visit([&](const auto& kind) { add_series(kind, own); }, entry.series->kind);
  }

 private:
  void columns(std::span<const std::string_view> names) const {
    for (const std::string_view name : names) needs_.expressions.emplace(name);
  }
  void star(const std::string& name) const {
    if (!name.empty()) needs_.stars.insert({name, language_.english_name(NameOf::star, name)});
  }
  void stars(const std::vector<Located<std::string>>& names) const {
    for (const Located<std::string>& name : names) star(name.value);
  }

  void add(const SelectionOptions& selection) const {
    expression(selection.where);
    if (selection.around) star(selection.around->star);
  }
  void add(const LabelOptions& labels) const {
    for (const WrittenText& text : {labels.where, labels.text, labels.priority}) expression(text);
    for (const auto& [name, own] : labels.stars) {
      star(name);
      expression(own.text);
    }
  }
  void add(const StyleOptions& style) const {
    expression(style.star_size.by);
    expression(style.star_color.by);
    stars(style.highlight);
    for (const StarRule& rule : style.rules) expression(rule.where);
  }
  void add(const RouteOptions& route) const {
    stars({route.from, route.to});
    stars(route.via);
    expression(route.where);
  }
  void add(const RegionOptions& region) const {
    expression(region.where);
    expression(region.by);
    stars(region.stars);
    if (region.around) star(region.around->star);
  }
  void add(const Guide& guide) const {
    expression(guide.where);
    needs_.figure_stars |= guide.kind == GuideKind::figures || guide.kind == GuideKind::constellation_names;
    if (guide.kind != GuideKind::asterisms && !guide.figure_set && !guide.figure_file) return;
    // The plate reports any mistake when it is drawn.
    Mistakes().attempt([&] {
      for (const Figure& figure : figures_of(with_english_names(guide, {}, language_), {})) {
        for (const auto& [from, to] : figure.named_lines) stars({from, to});
        for (const auto& [from, to] : figure.hip_lines)
          needs_.stars.insert({"HIP " + std::to_string(from), "HIP " + std::to_string(to)});
      }
    });
  }
  void add(const TableRows& table) const {
    expression(table.where);
    expression(table.sort);
  }
  void add(const StarsTable& table) const {
    add(static_cast<const TableRows&>(table));
    for (const TableColumn& column : table.columns) expression(column.value);
  }
  static void add(const RoutesTable& /*names no star*/) {}

  void add_series(const StarSeries& series, StarQuery query) const {
    add(series.stars);
    expression(series.sort);
    const std::vector<Located<std::string>> from = query.selection.from;
    query.selection = series.stars;
    if (query.selection.from.empty()) query.selection.from = from;
    needs_.queries.push_back(std::move(query));
  }
  void add_series(const SectorSeries& /*series*/, const StarQuery& query) const {
    needs_.queries.push_back(query);
  }
  void add_series(const TileSeries& /*series*/, StarQuery query) const {
    query.unplaced = Unplaced::keep;
    needs_.figure_stars = true;
    needs_.queries.push_back(std::move(query));
  }
  // These are expanded without a catalog. Each is listed, so that a new kind does not compile unless it is
  // too.
  static void add_series(const ValueSeries& /*series*/, const StarQuery& /*query*/) {}
  static void add_series(const ConstellationSeries& /*series*/, const StarQuery& /*query*/) {}
  static void add_series(const ScaleSeries& /*series*/, const StarQuery& /*query*/) {}
  static void add_series(const EpochSeries& /*series*/, const StarQuery& /*query*/) {}
  static void add_series(const OrbitSeries& /*series*/, const StarQuery& /*query*/) {}

  CatalogNeeds& needs_;
  Language language_;
};

}  // namespace

void CatalogNeeds::add(const PlateEntry& entry) { NeedsGatherer(*this, entry.plate.language).add(entry); }

void CatalogNeeds::add(const MatterOptions& page) {
  if (const auto* index = std::get_if<IndexPage>(&page)) NeedsGatherer(*this).expression(index->where);
}

bool series_needs_stars(const PlateEntry& entry) {
  if (!entry.series) return false;
  CatalogNeeds needs;
  needs.add(entry);
  return !needs.queries.empty();
}

}  // namespace stereoatlas
