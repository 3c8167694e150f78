"""Times sectionproperties on one section, on its coarsest mesh that is within 0.1 % of the true constant.

Reads {"polygons": [{"weight", "vertices"}], "constant"} as JSON and prints the result as JSON.
"""

import json
import sys
import time

from sectionproperties.analysis import Section
from sectionproperties.pre import CompoundGeometry, Geometry, Material
from shapely import Polygon, get_parts, union_all

ACCURACY = 1e-3
REPEATS = 3


def geometry_of(polygons):
    """One region for each material, less the voids, so that no needless edge makes the mesh finer."""
    def union_of(weight):
        return union_all([Polygon(p["vertices"]) for p in polygons if p["weight"] == weight])

    regions = []
    for weight in sorted({p["weight"] for p in polygons} - {0}):
        material = Material(str(weight), weight, 0, 1, 1, "grey")
        regions += [Geometry(part, material) for part in get_parts(union_of(weight) - union_of(0))]
    return regions[0] if len(regions) == 1 else CompoundGeometry(regions)


def analyse(geometry, mesh):
    wall, cpu = time.perf_counter(), time.process_time()
    section = Section(geometry.create_mesh(**mesh))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return {
        "ms": 1e3 * (time.perf_counter() - wall),
        "cpuMs": 1e3 * (time.process_time() - cpu),
        "elements": len(section.elements),
        "constant": section.get_ej(),
    }


def meshes(area):
    """From the coarsest up: no bound on angles or areas, then on angles alone, then ever smaller areas."""
    yield {"mesh_sizes": 0, "coarse": True}
    yield {"mesh_sizes": 0}
    for step in range(2, 25):
        yield {"mesh_sizes": area / 2 ** (step / 2)}


def main():
    task = json.load(sys.stdin)
    geometry = geometry_of(task["polygons"])
    tried = set()
    for mesh in meshes(geometry.calculate_area()):
        elements = len(geometry.create_mesh(**mesh).mesh["triangles"])
        if elements in tried:
            continue
        tried.add(elements)
        runs = [analyse(geometry, mesh)]
        if abs(runs[0]["constant"] / task["constant"] - 1) <= ACCURACY:
            runs += [analyse(geometry, mesh) for _ in range(REPEATS - 1)]
            best = {key: min(run[key] for run in runs) for key in ("ms", "cpuMs")}
            print(json.dumps(runs[0] | best))
            return
    sys.exit("no mesh of up to about 6,000 elements came within 0.1 %")


main()
