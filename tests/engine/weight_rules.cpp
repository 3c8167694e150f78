#include <random>

#include "support.hpp"

namespace csf::testing {
namespace {

Piece square() { return {"square", 1, rectangle(0, 0, 4, 4)}; }

struct Block {
  int left;
  int bottom;
  int right;
  int top;
  double weight;

  bool covers(int x, int y) const { return left <= x && x < right && bottom <= y && y < top; }
  bool within(const Block& b) const {
    return b.left <= left && right <= b.right && b.bottom <= bottom && top <= b.top;
  }
};

/// The rules, stated afresh for one cell of a grid.
double weight_of_cell(const std::vector<Block>& blocks, int x, int y) {
  const auto inside = [&](std::size_t i, std::size_t j) {
    return blocks[i].within(blocks[j]) && (i > j || !blocks[j].within(blocks[i]));
  };
  double total = 0;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    bool counts = blocks[i].covers(x, y);
    for (std::size_t j = 0; j < blocks.size(); ++j) {
      if (j == i || !blocks[j].covers(x, y)) continue;
      if ((blocks[j].weight > 0 && inside(j, i)) || (blocks[j].weight == 0 && !inside(i, j))) counts = false;
    }
    total += counts ? blocks[i].weight : 0;
  }
  return total;
}

}  // namespace

TEST_CASE("a polygon inside another replaces it") {
  CHECK(Loaded(geometry({square(), {"insert", 3, rectangle(1, 1, 3, 3)}}))("A") == close(24));
  CHECK(Loaded(geometry({{"insert", 3, rectangle(0, 0, 2, 2)}, square()}))("A") == close(24));
  CHECK(Loaded(geometry({square(), {"same", 3, rectangle(0, 0, 4, 4)}, {"hole", 0, rectangle(1, 1, 3, 3)}}))(
            "A") == close(36));
}

TEST_CASE("a void removes what it covers, but not what lies inside it") {
  CHECK(Loaded(geometry({square(), {"notch", 0, rectangle(3, 1, 5, 3)}}))("A") == close(14));
  CHECK(
      Loaded(geometry({square(), {"a", 0, rectangle(0.5, 1, 2.5, 3)}, {"b", 0, rectangle(1.5, 1, 3.5, 3)}}))(
          "A") == close(10));
  CHECK(Loaded(geometry(
            {square(), {"hole", 0, rectangle(1, 1, 3, 3)}, {"island", 2, rectangle(1.5, 1.5, 2.5, 2.5)}}))(
            "A") == close(14));
  CHECK(Loaded(geometry({{"bar", 1, rectangle(0, 0, 1, 2)}, {"top", 0, rectangle(0, 1, 1, 2)}}))("Wx") ==
        close(1.0 / 6));
}

TEST_CASE("solids that partly overlap both count, with a warning that gives the area") {
  Loaded member(geometry({square(), {"other", 2, rectangle(3, 0, 5, 1.5)}}));
  CHECK(member("A") == close(22));
  CHECK(mentions(member.said("overlap"), "1.5"));
  Loaded additive(geometry({square(), {"other", 2, rectangle(1, 1, 2, 2)}}, "'composition':'additive'"));
  CHECK(additive("A") == close(18));
  CHECK(additive.warnings() == 0);
}

TEST_CASE("a negative weight is added") {
  Loaded hole(geometry({square(), {"hole", -1, rectangle(1, 1, 3, 3)}}));
  CHECK(hole("A") == close(12));
  CHECK(hole.warnings() == 0);
  CHECK(mentions(Loaded(geometry({square(), {"out", -1, rectangle(3, 1, 5, 3)}})).said("negative-weight"),
                 "'out'"));
}

TEST_CASE("nesting is decided at each z") {
  Loaded member(geometry({square(), {"hole", 0, rectangle(5, 1, 7, 3), rectangle(1, 1, 3, 3)}}));
  CHECK(member("A", 0) == close(16));
  CHECK(member("A", 5) == close(14));
  CHECK(member("A", 10) == close(12));
  Loaded insert(geometry({square(), {"insert", 3, rectangle(1, 1, 3, 3), rectangle(3, 1, 5, 3)}}));
  CHECK(insert("A", 5) == close(24));
  CHECK(insert("A", 5 + 1e-6) == close(28));
}

TEST_CASE("coordinates rounded to a few digits still nest") {
  Loaded member(
      geometry({{"wedge", 1, {{0, 0}, {3, 0}, {0, 1}}}, {"tip", 2, {{1, 0}, {3, 0}, {1, 0.6666667}}}}));
  CHECK(member("A") == close(1.5 + 2.0 / 3, 1e-6));
  CHECK(member.warnings() == 0);
}

TEST_CASE("a brief overlap between the sections is found") {
  const Loaded member(
      geometry({square(), {"passer", 1, rectangle(-500, 3.9, -499, 5), rectangle(900, 3.9, 901, 5)}}));
  CHECK(mentions(member.said("overlap"), "z = 3.5"));
}

TEST_CASE("random blocks agree with a count of grid cells, however they are turned and moved") {
  std::mt19937 random(7);
  const auto pick = [&](int count) { return static_cast<int>(random() % count); };
  for (int trial = 0; trial < 300; ++trial) {
    std::vector<Block> blocks;
    for (int i = 0, count = 2 + pick(5); i < count; ++i) {
      const int left = pick(5);
      const int bottom = pick(5);
      blocks.push_back({left, bottom, left + 1 + pick(6 - left), bottom + 1 + pick(6 - bottom),
                        std::array{1.0, 2.5, 0.0, 7.0, -0.5}[pick(5)]});
    }
    double area = 0;
    for (int cell = 0; cell < 36; ++cell) area += weight_of_cell(blocks, cell % 6, cell / 6);

    const Point turn{std::cos(trial), std::sin(trial)};
    std::vector<Piece> pieces;
    for (const Block& block : blocks) {
      Piece piece{"p" + std::to_string(pieces.size()), block.weight,
                  rectangle(block.left, block.bottom, block.right, block.top)};
      for (const Point p : piece.start)
        piece.end.push_back(Point{30, -20} + 3 * (p.x * turn + p.y * left_normal(turn)));
      pieces.push_back(piece);
    }
    Loaded member(geometry(pieces));
    CAPTURE(trial);
    for (const double t : {0.0, 0.6, 1.0}) {
      const Point scale = mix(Point{1, 0}, 3 * turn, t);
      CHECK(member("A", 10 * t) == doctest::Approx(area * dot(scale, scale)).epsilon(1e-9));
    }
  }
}

TEST_CASE("the layout kept for a stretch agrees with one made afresh at the station") {
  std::mt19937 random(11);
  const auto pick = [&](int count) { return static_cast<double>(random() % count); };
  for (int trial = 0; trial < 150; ++trial) {
    const auto figure = [&] {
      const Point corner{pick(5), pick(5)};
      const Point far = corner + Point{1 + pick(4), 1 + pick(4)};
      return trial % 2 == 0
                 ? rectangle(corner.x, corner.y, far.x, far.y)
                 : Loop{corner, {far.x, corner.y + pick(2) / 2}, far, {corner.x + pick(2) / 2, far.y}};
    };
    std::vector<Piece> moving;
    for (const double weight : {1.0, 0.0, 3.0, 0.0})
      moving.push_back({"p" + std::to_string(moving.size()), weight, figure(), figure()});
    Loaded member(geometry(moving));
    for (const double t : {0.113, 0.25, 0.5, 0.677, 0.941}) {
      std::vector<Piece> still;
      still.reserve(moving.size());
      for (const Piece& piece : moving)
        still.push_back({piece.name, piece.weight, loop_at(join(piece.start, piece.end), t)});
      Loaded fresh(geometry(still));
      CAPTURE(trial);
      CAPTURE(t);
      for (const char* key : {"A", "Sx", "Iy", "Ixy"})
        CHECK(member(key, 10 * t) == doctest::Approx(fresh(key)).epsilon(1e-9));
      if (fresh("A") > 0) CHECK(member("Wx", 10 * t) == doctest::Approx(fresh("Wx")).epsilon(1e-9));
    }
  }
}

}  // namespace csf::testing
