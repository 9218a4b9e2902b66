#include <array>
#include <cmath>
#include <numeric>

#include "course/class_patterns.hpp"
#include "reports/markup.hpp"
#include "reports/pages.hpp"
#include "text/assets.hpp"

namespace nerode::grader {
namespace {

/// These keep the page usable however large the class is.
constexpr std::size_t mistakes_per_problem = 5;
constexpr std::size_t names_per_mistake = 12;

std::string percent_of(std::size_t part, std::size_t whole) {
  return fmt::format(
      "{:.1f}", whole == 0 ? 0.0 : 100.0 * static_cast<double>(part) / static_cast<double>(whole));
}

View verdict_view(Verdict verdict) {
  return view_of({{"verdict", name_of(verdict)},
                  {"label", verdict_label(verdict)},
                  {"sign", verdict_sign(verdict)}});
}

class ClassView {
 public:
  ClassView(const ClassSummary& summary, const Strings& pages, const Draw& draw)
      : summary_(summary), pages_(pages), draw_(draw) {}

  View build(const Strings& downloads) const {
    std::vector<double> scores = mapped(summary_.rows, &StudentRow::score);
    std::ranges::sort(scores);
    const std::size_t n = scores.size();
    const auto rounded = [](double mark) { return format_mark(std::round(100 * mark) / 100); };

    const View attention = attention_view();
    const auto open = std::ranges::count(summary_.rows, true, &StudentRow::provisional);
    return view_of(
        {{"title", text_view(summary_.assignment.title)},
         {"count", std::to_string(n)},
         {"out_of", format_mark(summary_.assignment.points())},
         {"mean", n == 0 ? "–"
                         : rounded(std::accumulate(scores.begin(), scores.end(), 0.0) /
                                   static_cast<double>(n))},
         {"median", n == 0 ? "–" : rounded((scores[(n - 1) / 2] + scores[n / 2]) / 2)},
         {"bins", histogram(scores)},
         {"problems", problems_view()},
         {"rows", rows_view()},
         {"attention", attention},
         {"provisional_totals",
          open == 0 ? View(false)
                    : View(fmt::format("{} of {} {} provisional", open, counted(n, "total"),
                                       open == 1 ? "is" : "are"))},
         {"needs_attention", attention.is_non_empty_list()},
         {"has_list", summary_.absent.has_value()},
         {"absent", list_view(summary_.absent.value_or(Strings()), text_view)},
         {"has_likenesses", !summary_.likenesses.empty()},
         {"likeness_caveat", likeness_caveat},
         {"likenesses",
          list_view(summary_.likenesses,
                    [&](const Likeness& likeness) { return likeness_view(likeness); })},
         {"key", list_view(IdRange<std::size_t>(verdict_names().size()),
                           [](std::size_t v) { return verdict_view(static_cast<Verdict>(v)); })},
         {"downloads", list_view(downloads, text_view)}});
  }

 private:
  View link_to(std::size_t student) const {
    return view_of({{"name", text_view(summary_.rows[student].name)},
                    {"url", as_url("feedback/" + pages_[student])}});
  }

  View likeness_view(const Likeness& likeness) const {
    return view_of({{"links", list_view(likeness.students,
                                        [&](std::size_t student) { return link_to(student); })},
                    {"message", sentence_view(describe(likeness, summary_.assignment))}});
  }

  View histogram(const std::vector<double>& scores) const {
    std::array<std::size_t, 10> counts{};
    const double points = summary_.assignment.points();
    for (const double score : scores) {
      ++counts.at(std::min<std::size_t>(
          9, points > 0 ? static_cast<std::size_t>((10 * score / points) + 1e-9) : 0));
    }
    View bins = empty_list();
    for (std::size_t i = 0; i < counts.size(); ++i) {
      bins.push_back(view_of({{"from", std::to_string(10 * i)},
                              {"students", counts.at(i) == 0 ? "" : std::to_string(counts.at(i))},
                              {"height", percent_of(counts.at(i), std::ranges::max(counts))}}));
    }
    return bins;
  }

  View verdicts_view(std::size_t problem) const {
    View shares = empty_list();
    for (std::size_t v = 0; v < verdict_names().size(); ++v) {
      const auto verdict = static_cast<Verdict>(v);
      if (const std::size_t count = summary_.count(problem, verdict)) {
        View share = verdict_view(verdict);
        share.set("students", std::to_string(count));
        share.set("width", percent_of(count, summary_.rows.size()));
        shares.push_back(share);
      }
    }
    return shares;
  }

  View mistake_view(const Mistake& mistake, const View& figure) const {
    const auto named =
        std::span(mistake.students).first(std::min(names_per_mistake, mistake.students.size()));
    const std::size_t more = mistake.students.size() - named.size();
    return view_of(
        {{"students", counted(mistake.students.size(), "student")},
         {"brief", sentence_view(mistake.brief)},
         {"first", std::to_string(mistake.students[0])},
         {"links", list_view(named, [&](std::size_t student) { return link_to(student); })},
         {"more", more == 0 ? "" : fmt::format("and {} more", more)},
         {"has_typed", !mistake.typed.empty()},
         {"typed", text_view(mistake.typed)},
         {"figures", figure}});
  }

  View mistakes_view(std::vector<const Mistake*> groups) const {
    groups.resize(std::min(groups.size(), mistakes_per_problem));
    std::vector<const Exhibit*> exhibits;
    for (const Mistake* group : groups)
      if (group->exhibit) exhibits.push_back(&*group->exhibit);
    std::vector<View> figures = figure_views(exhibits, draw_);
    auto figure = figures.begin();
    View list = empty_list();
    for (const Mistake* group : groups) {
      View own = empty_list();
      if (group->exhibit) {
        View view = *figure++;
        view["stepper"] = View(false);
        view["caption"] = View("");
        own.push_back(view);
      }
      list.push_back(mistake_view(*group, own));
    }
    return list;
  }

  View problems_view() const {
    View problems = empty_list();
    for (std::size_t i = 0; i < summary_.assignment.problems.size(); ++i) {
      const SetProblem& problem = summary_.assignment.problems[i];
      const std::vector<const Mistake*> groups = summary_.common_mistakes(i);
      const std::size_t hidden = groups.size() - std::min(groups.size(), mistakes_per_problem);
      problems.push_back(view_of(
          {{"heading", text_view(summary_.assignment.heading_of(i))},
           {"id", text_view(problem.id)},
           {"index", std::to_string(i)},
           {"prompt", text_view(problem.prompt)},
           {"points", format_mark(problem.points)},
           {"average", format_mark(summary_.mean_score(i))},
           {"verdicts", verdicts_view(i)},
           {"has_mistakes", !groups.empty()},
           {"mistakes", mistakes_view(groups)},
           {"rarer", hidden == 0 ? "" : counted(hidden, "rarer mistake") + " not shown."}}));
    }
    return problems;
  }

  View rows_view() const {
    View rows = list_with_room(summary_.rows.size());
    for (std::size_t student = 0; student < summary_.rows.size(); ++student) {
      const StudentRow& row = summary_.rows[student];
      View marks = list_with_room(row.marks.size());
      for (const RowMark& mark : row.marks) {
        const std::string score = mark.score ? format_mark(*mark.score) : "";
        add_to(marks, view_of({{"verdict", name_of(mark.verdict)},
                               {"sign", mark.is_settled ? "=" : verdict_sign(mark.verdict)},
                               {"score", score + (mark.is_provisional() ? "?" : "")}}));
      }
      add_to(rows, view_of({{"link", link_to(student)},
                            {"total", format_mark(row.score)},
                            {"index", std::to_string(student)},
                            {"is_late", row.is_late || row.late_factor},
                            {"provisional", row.provisional},
                            {"marks", std::move(marks)}}));
    }
    return rows;
  }

  View attention_view() const {
    View items = list_view(summary_.essays_to_mark(), [](const std::string& sentence) {
      return view_of({{"link", false}, {"message", sentence_view(sentence)}});
    });
    for (std::size_t student = 0; student < summary_.rows.size(); ++student)
      for (const std::string& reason : summary_.reasons_to_review(summary_.rows[student]))
        items.push_back(view_of({{"link", link_to(student)}, {"message", sentence_view(reason)}}));
    for (const Notice& notice : summary_.notices) {
      items.push_back(view_of({{"link", false},
                               {"message", sentence_view(code(notice.diagnostic.location()) + ": " +
                                                         notice.diagnostic.sentence())}}));
    }
    return items;
  }

  const ClassSummary& summary_;
  const Strings& pages_;
  const Draw& draw_;
};

}  // namespace

std::string as_url(std::string_view path) {
  std::string url;
  for (const char c : path) {
    url += is_letter(c) || is_digit(c) || is_one_of(c, "-._/")
               ? std::string(1, c)
               : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return url;
}

std::string class_page(const ClassSummary& summary, const Strings& pages, const Strings& downloads,
                       const std::string& review, const Draw& draw) {
  View view = ClassView(summary, pages, draw).build(downloads);
  view.set("review_data", review);
  view.set("review_script", asset("pages/review.js"));
  return render_page("class", view);
}

}  // namespace nerode::grader
