"""Writes random drawings of one kind with ezdxf, and prints the area and centroid that Shapely finds for each.

Usage: drawings.py KIND COUNT
"""

import json
import math
import random
import sys

import ezdxf
from ezdxf import disassemble, path
from ezdxf.math import Vec2, fit_points_to_cad_cv
from shapely import Polygon, affinity, box, unary_union

SAGITTA = 1e-4


def polygon(points):
    return Polygon([(point.x, point.y) for point in points])


def area_of(curve):
    return polygon(path.make_path(curve).flattening(SAGITTA))


def star(count):
    """Points round the origin, 40 to 60 away."""
    return [
        Vec2.from_angle(math.tau * (i + random.uniform(-0.2, 0.2)) / count, random.uniform(40, 60))
        for i in range(count)
    ]


def bulged_outline(layout):
    corners = [(point.x, point.y, random.uniform(-0.1, 0.3)) for point in star(7)]
    return layout.add_lwpolyline(corners, format="xyb", close=True)


def blocks(document, space):
    """Nested, turned and mirrored blocks, whose names are typed in another case."""
    inner = document.blocks.new("Inner", base_point=(3, 4))
    bulged_outline(inner)
    inner.add_ellipse((2, 1), (9, 5), 0.6)
    outer = document.blocks.new("Outer")
    for layout, name in [(outer, "INNER"), (space, "outer")]:
        scale = random.uniform(0.5, 2)
        placing = {
            "rotation": random.uniform(0, 360),
            "xscale": scale * random.choice([1, -1]),
            "yscale": scale,
            "extrusion": (0, 0, random.choice([1, -1])),
        }
        layout.add_blockref(name, (random.uniform(-99, 99), 20), dxfattribs=placing)
    outline, hole = map(area_of, disassemble.recursive_decompose(space))
    return outline - hole


def hidden(document, space):
    """Borders on hidden layers, whose names need a code page or an escape."""
    document.encoding, name = random.choice(
        [("cp1251", "Рамка"), ("cp932", "図枠表"), ("gbk", "图框"), ("cp1250", "Rámeček"), ("cp1252", "Πλαίσιο")]
    )
    layer = document.layers.add(name)
    random.choice([layer.off, layer.freeze])()
    space.add_circle((0, 0), 200, dxfattribs={"layer": name.upper()})
    space.add_circle((0, 0), 5, dxfattribs={"invisible": 1})
    return area_of(bulged_outline(space))


def fit_splines(_, space):
    points = star(random.randint(6, 10))[:-1]
    spline = space.add_spline(points)
    if random.random() < 0.5:
        spline.dxf.start_tangent = (points[1] - points[0]).rotate(-0.4)
        spline.dxf.end_tangent = (points[-1] - points[-2]).rotate(0.3).normalize()
    space.add_line(points[-1], (0, 0))
    space.add_line(points[0], (0, 0))
    return polygon([*spline.flattening(SAGITTA), Vec2(0, 0)])


def closed_splines(_, space):
    """ezdxf fits only open splines. The middle lap of one that goes round nine times is periodic."""
    points = star(random.randint(4, 9))
    space.add_spline(points).closed = True
    laps = fit_points_to_cad_cv(points * 9 + points[:1])
    return polygon(laps.points(laps.max_t * (4 + i / 2000) / 9 for i in range(2000)))


def hatches(_, space):
    """A boundary with each kind of edge, in either direction, and an island."""
    hatch = space.add_hatch()
    if random.random() < 0.5:
        hatch.set_pattern_fill("ANSI31")
    edges = hatch.paths.add_edge_path()
    start, end = random.uniform(-80, -40), random.uniform(40, 80)
    arc = edges.add_arc((30, 0), 25, start, end)
    top = edges.add_line(arc.end_point, (0, 0))
    ellipse = edges.add_ellipse((-30, 0), (-28, random.uniform(-5, 5)), 0.7, start, end)
    top.end = ellipse.start_point
    controls = [ellipse.end_point, (-10, -45), (10, -15), arc.start_point]
    spline = edges.add_spline(control_points=controls, weights=[1, 2, 0.7, 1], degree=3)
    island = [(-8, -5, 0.4), (8, -5, 0), (0, 8, -0.2)]
    hatch.paths.add_polyline_path(island, flags=0)

    curves = [
        space.add_arc(arc.center, arc.radius, start, end),
        space.add_line(top.start, top.end),
        space.add_ellipse(ellipse.center, ellipse.major_axis, 0.7, ellipse.start_param, ellipse.end_param),
        space.add_rational_spline(controls, spline.weights),
        space.add_lwpolyline(island, format="xyb", close=True),
    ]
    outline = [point for curve in curves[:3] for point in path.make_path(curve).flattening(SAGITTA)]
    section = polygon([*outline, *curves[3].flattening(SAGITTA)]) - area_of(curves[4])
    if random.random() < 0.5:
        edges.edges.reverse()
        arc.ccw = ellipse.ccw = False
    if random.random() < 0.5:
        for curve in curves:
            space.delete_entity(curve)
    return section


def draw_plates(space, plates, slip):
    """Turns the plates, and draws each as four lines whose ends slip along them."""
    angle = random.uniform(0, 360)
    lines = []
    for plate in plates:
        corners = Vec2.list(affinity.rotate(plate, angle, origin=(0, 0)).exterior.coords)
        for start, end in zip(corners, corners[1:]):
            along = (end - start).normalize(slip)
            lines.append(random.sample([point + along * random.uniform(-1, 1) for point in (start, end)], 2))
    for start, end in random.sample(lines, len(lines)):
        space.add_line(start, end)
    return affinity.rotate(unary_union(plates), angle, origin=(0, 0))


def stacked_plates():
    plates, bottom = [], 0
    for _ in range(random.randint(2, 6)):
        height = random.randint(5, 40)
        plates.append(box(-random.choice([5, 20, 50]), bottom, random.choice([5, 20, 50]), bottom + height))
        bottom += height
    return plates


def plates(_, space):
    return draw_plates(space, stacked_plates(), 0)


def gaps(_, space):
    return draw_plates(space, stacked_plates(), 0.01)


def cells(_, space):
    """A box girder of up to four cells."""
    lefts = [0, *random.sample(range(20, 180, 20), random.randint(0, 3)), 194]
    webs = [box(left, 8, left + 6, 70) for left in lefts]
    return draw_plates(space, [box(0, 0, 200, 8), box(-random.choice([0, 30]), 70, 200, 80), *webs], 0)


KINDS = {kind.__name__: kind for kind in [blocks, hidden, fit_splines, closed_splines, hatches, plates, gaps, cells]}

results = []
for seed in range(int(sys.argv[2])):
    random.seed(seed)
    document = ezdxf.new(random.choice(["R2000", "R2004", "R2018"]))
    section = KINDS[sys.argv[1]](document, document.modelspace())
    name = f"{sys.argv[1]}-{seed}.dxf"
    document.saveas(name)
    results.append({"file": name, "A": section.area, "Cx": section.centroid.x, "Cy": section.centroid.y})
print(json.dumps(results))
