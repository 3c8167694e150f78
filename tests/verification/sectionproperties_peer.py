"""Reads a section's polygons as JSON, and prints what sectionproperties finds on a fine mesh."""

import json
import sys

from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import Polygon, union_all

ELEMENTS = 3000

polygons = json.load(sys.stdin)
solid, void = (union_all([Polygon(p["vertices"]) for p in polygons if p["weight"] == w]) for w in (1, 0))
geometry = Geometry(solid - void)
section = Section(geometry.create_mesh(mesh_sizes=geometry.calculate_area() / ELEMENTS))
section.calculate_geometric_properties()
section.calculate_warping_properties()
section.calculate_plastic_properties()
print(
    json.dumps(
        {
            "Ix": section.get_ic()[0],
            "Zx": section.get_s()[0],
            "I_t": section.get_j(),
            "Cw": section.get_gamma(),
            "xs": section.get_sc_t()[0],
            "Asy": section.get_as()[1],
        }
    )
)
