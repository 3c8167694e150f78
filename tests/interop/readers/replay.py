"""Gives the commands that record.tcl printed to OpenSees, and prints the displacement that they ask for."""

import json
import sys

import openseespy.opensees as ops


def value(word):
    for kind in (int, float):
        try:
            return kind(word)
        except ValueError:
            pass
    return word


for line in open(sys.argv[1]):
    if not line.startswith("call "):
        continue
    name, *args = map(value, line.split()[1:])
    if name == "element":
        # Python names the integration in a command of its own.
        kind, tag, first, last, count, flag, *sections, transformation, option, rule = args
        assert (flag, option, len(sections)) == ("-sections", "-integration", count)
        ops.beamIntegration(rule, tag, count, *sections)
        args = [kind, tag, first, last, transformation, tag]
    result = getattr(ops, name)(*args)
    assert name != "analyze" or result == 0
print(json.dumps(result))
