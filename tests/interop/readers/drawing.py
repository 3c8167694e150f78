import json
import sys

import ezdxf

document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
space = document.modelspace()
print(json.dumps({
    "faults": [entry.message for entry in audit.errors + audit.fixes],
    "units": document.units,
    "layers": [layer.dxf.name for layer in document.layers],
    "loops": [
        {"layer": each.dxf.layer, "closed": each.is_closed, "points": [[p.x, p.y] for p in each.points()]}
        for each in space.query("POLYLINE")
    ],
    "radii": [each.dxf.radius for each in space.query("CIRCLE")],
}))
