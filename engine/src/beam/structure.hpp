#pragma once

#include "beam/element.hpp"
#include "beam/support_node.hpp"
#include "beam/wide.hpp"

namespace csf {

/// A value for each freedom that the supports leave at the nodes.
using NodalVector = std::vector<Wide>;

/// The stiffness method: elements between nodes, assembled and factorised once for any number of loadings.
class Structure {
 public:
  /// The loads with every node held still.
  struct Clamped {
    const Loading* loading = nullptr;
    NodalVector nodal_loads;  ///< They do the same work as the loads on every motion of the nodes.
    std::vector<Element::Fixity> fixities;
    std::vector<Element::Pressure> pressures;
  };

  /// `node_zs` are ascending bounds of the grid, from the first on, and include every support. Beyond the
  /// last is an overhang, without foundation. The grid and the supports must outlive this.
  Structure(const Grid& grid, Theory theory, std::span<const PlacedSupport> supports,
            std::span<const double> node_zs);

  const Grid& grid() const { return *grid_; }
  const BandMatrix<Wide>& stiffness() const { return stiffness_; }
  /// The movement that each nodal freedom stands for: a Dof, or kDofCount for the rate of twist.
  std::vector<int> movements() const;
  /// Of the node with this index. Beyond the last node, it is the number of all freedoms.
  int first_freedom(int node) const {
    return node < static_cast<int>(nodes_.size()) ? nodes_[node].first_freedom : stiffness_.size();
  }
  int element_count() const { return static_cast<int>(elements_.size()); }
  const Element& element(int index) const { return elements_[index].element; }
  /// Under a unit value of one freedom of the element's two nodes.
  const Element::Ends& unit_ends(int element, int freedom) const {
    return elements_[element].units[freedom].ends;
  }
  /// Whether there is a node with this index, at which no support holds a movement.
  bool is_free_node(int node) const;
  const SupportNode& node_at(double z) const { return nodes_[node_index(z)].supports; }

  Response solve(const Loading& loading) const;
  /// What each support exerts on the member, about its own point.
  std::vector<Screw> reactions(const Loading& loading, const Response& response) const;

  Clamped clamp(const Loading* loading) const;
  Response deflect(const Clamped& loads, const NodalVector& motions) const;
  /// The part of one element only. `motions` start with those of its first node.
  void deflect(int element, const Clamped& loads, std::span<const Wide> motions, Response& response) const;

 private:
  struct Node {
    int bound = 0;
    SupportNode supports;
    int first_freedom = 0;
    /// For each of its freedoms: what it stands for, and the motion when it is 1.
    std::vector<std::pair<int, Screw>> freedoms = {};
  };
  /// An element under a unit value of one freedom of its two nodes.
  struct UnitMotion {
    Element::Ends ends;
    Screw end_motion;
    Element::Pressure pressure = {};
    Element::Fixity fixity = {};  ///< Under that pressure.
  };
  struct Placed {
    Element element;
    int first_freedom = 0;
    std::vector<UnitMotion> units = {};
  };

  /// Of the node at z, or else of the next.
  std::size_t node_index(double z) const;
  void add_element(std::size_t start, Theory theory, Response& scratch);
  void assemble(const Placed& placed);
  void add_springs(const Node& node);

  const Grid* grid_;
  std::span<const PlacedSupport> supports_;
  std::vector<Node> nodes_;
  std::vector<Placed> elements_;
  BandMatrix<Wide> stiffness_;
  mutable std::optional<BandFactors<Wide>> factors_;  ///< Made when first needed.
};

}  // namespace csf
