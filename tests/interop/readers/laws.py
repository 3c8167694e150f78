"""Laws with the values that Python gives them, on a member of length 10 with weights 2 and 3."""

import json
import math
import sys

import numpy as np

with open(sys.argv[1], encoding="utf-8") as file:
    laws, stations = json.load(file)


def value(law, z):
    names = {"np": np, "math": math, "z": z, "t": z / 10, "L": 10.0, "w0": 2.0, "w1": 3.0}
    return float(eval(law, names))  # The laws are the test's own.


print(json.dumps([[value(law, float(z)) for z in stations] for law in laws]))
