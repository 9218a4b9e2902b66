#include "formats/routes.hpp"

#include <complex>
#include <numbers>

namespace nerode::grader {
namespace {

using Point = std::complex<double>;

/// Trying each route against all that is drawn takes cubic time.
constexpr std::size_t most_routed_parts = 200;

struct Route {
  std::string options;
  std::vector<Point> line;
  Point label;
};

Point turned(Point step, double degrees) {
  return step * std::polar(1.0, degrees * std::numbers::pi / 180);
}

/// The curve that TikZ draws for `bend left`, and its label beside the middle.
Route bent_route(Point from, Point to, int degrees) {
  const Point first = from + turned(0.39 * (to - from), degrees);
  const Point second = to + turned(0.39 * (from - to), -degrees);
  Route route{degrees > 0 ? fmt::format("bend left={}", degrees)
                          : fmt::format("bend right={}, swap", -degrees)};
  for (int step = 2; step <= 18; ++step) {
    const double t = step / 20.0;
    const double u = 1 - t;
    route.line.push_back((u * u * u * from) + (3 * u * u * t * first) + (3 * u * t * t * second) +
                         (t * t * t * to));
  }
  route.label =
      route.line[8] + turned(0.3 * (to - from) / std::abs(to - from), degrees > 0 ? 90 : -90);
  return route;
}

std::vector<Route> routes_between(Point from, Point to) {
  std::vector<Route> routes;
  if (from == to) {
    for (const auto& [side, way] :
         {std::pair{"above", Point(0, 1)}, {"below", Point(0, -1)}, {"right", Point(1, 0)}})
      routes.push_back(
          {fmt::format("loop {}", side), {from + (0.7 * way), from + way}, from + (1.3 * way)});
    return routes;
  }
  for (const int degrees : {12, -12, 30, -30, 48, -48, 66, -66})
    routes.push_back(bent_route(from, to, degrees));
  return routes;
}

/// How many of the points are near this one.
int crowding(Point point, const std::vector<Point>& others, double room) {
  return static_cast<int>(
      std::ranges::count_if(others, [&](Point other) { return std::abs(point - other) < room; }));
}

}  // namespace

Strings routes_for(const std::vector<Arrow>& arrows, const std::vector<GridPoint>& layout) {
  const std::vector<Point> states = mapped(layout, [](GridPoint at) {
    return Point(column_width * static_cast<double>(at.column),
                 -row_height * static_cast<double>(at.row));
  });
  if (arrows.size() + states.size() > most_routed_parts)
    return mapped(arrows, [](const Arrow& arrow) {
      return std::string(arrow.from == arrow.to ? "loop above" : "bend left=30");
    });
  std::vector<Point> lines;
  std::vector<Point> labels;
  Strings chosen;
  for (const Arrow& arrow : arrows) {
    const Point from = states[arrow.from];
    const Point to = states[arrow.to];
    std::vector<Point> others = states;
    std::erase_if(others, [&](Point state) { return state == from || state == to; });
    // An arrow through a state reads as that state's, which is worse than any crossing.
    const auto cost = [&](const Route& route) {
      int sum = (20 * crowding(route.label, labels, 0.6)) +
                (20 * crowding(route.label, others, 0.8)) +
                (3 * crowding(route.label, lines, 0.25));
      for (const Point point : route.line)
        sum += (100 * crowding(point, others, 0.7)) + (3 * crowding(point, labels, 0.25)) +
               crowding(point, lines, 0.12);
      return sum;
    };
    const Route best = std::ranges::min(routes_between(from, to), {}, cost);
    append(lines, best.line);
    labels.push_back(best.label);
    chosen.push_back(best.options);
  }
  return chosen;
}

}  // namespace nerode::grader
