"""Seeded numbers and format specifications, with what Python makes of each."""

import json
import random

random.seed(1)
pick = random.choice
cases = []
for _ in range(20000):
    value = pick([
        random.uniform(-10, 10) * 10.0 ** random.randint(-25, 25),
        random.randint(-4000, 4000) / pick([1, 2, 8, 64, 1000]),
        pick([0.0, 9.9999995, 1e16, 1e15, 1e23, 0.0001, 999999.5, 5e-324, 1.7e300]),
    ])
    specification = "".join([
        pick(["", "", "", "<", "*^", ">", "0="]),
        pick(["", "", "+", " "]),
        pick(["", "", "", "#"]),
        pick(["", "", "", "0", "012", "14"]),
        pick(["", "", "", ",", "_"]),
        pick(["", ".0", ".1", ".3", ".6", ".8", ".17", ".20", ".120"]),
        pick(["", "e", "E", "f", "g", "G", "%"]),
    ])
    cases.append([value, specification, format(value, specification)])
print(json.dumps(cases))
