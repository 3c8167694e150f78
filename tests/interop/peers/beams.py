"""OpenSeesPy models of the beams in beam-peer.test.ts, built from their dimensions and textbook section formulas.

They share nothing with CSF's export: each is many short prismatic elements, with consistent mass, and with exact
constraints for whatever acts off the centroid. Those of second order have the P-Delta transformation.
"""

import json
import math
import sys

import openseespy.opensees as ops

YOUNG, DENSITY, GRAVITY = 210e9, 7850.0, 9.81
SHEAR = YOUNG / 2.6
ELEMENTS = 600


def rectangle(b, h):
    """A, Ix, Iy and Saint-Venant's J (Timoshenko and Goodier, Theory of Elasticity), for b <= h."""
    series = sum(math.tanh(n * math.pi * h / (2 * b)) / n**5 for n in range(1, 40, 2))
    return b * h, b * h**3 / 12, h * b**3 / 12, h * b**3 / 3 * (1 - 192 / math.pi**5 * b / h * series)


def tube(d, t):
    inertia = math.pi / 64 * (d**4 - (d - 2 * t) ** 4)
    return math.pi * t * (d - t), inertia, inertia, 2 * inertia


class Beam:
    def __init__(self, length, section, transformation="Linear"):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        self.is_linear = transformation == "Linear"
        # Local y is the member's y, and local z is its -x.
        ops.geomTransf(transformation, 1, -1.0, 0.0, 0.0)
        self.step, self.section = length / ELEMENTS, section
        self.last_tag = ELEMENTS + 1
        for i in range(ELEMENTS + 1):
            ops.node(i + 1, 0.0, 0.0, i * self.step)
        for tag, z in self.elements(0, length):
            area, ix, iy, torsion = section(z)
            properties = (area, YOUNG, SHEAR, torsion, iy, ix)
            ops.element("elasticBeamColumn", tag, tag, tag + 1, *properties, 1, "-mass", DENSITY * area, "-cMass")

    def node(self, z):
        assert math.isclose(z / self.step, round(z / self.step), abs_tol=1e-9)
        return round(z / self.step) + 1

    def elements(self, start, end):
        """The tag and the middle of each."""
        return [(tag, (tag - 0.5) * self.step) for tag in range(self.node(start), self.node(end))]

    def new_node(self, *position):
        self.last_tag += 1
        ops.node(self.last_tag, *map(float, position))
        return self.last_tag

    def point(self, z, offset=(0, 0, 0)):
        if not any(offset):
            return self.node(z)
        tag = self.new_node(offset[0], offset[1], z + offset[2])
        ops.rigidLink("beam", self.node(z), tag)
        return tag

    def top_mass(self, z, mass, offset, inertia, factor=1):
        """With its weight. It stands on a very stiff mast, since a rigid link has no P-Delta effect."""
        top = self.new_node(0, 0, z + offset[2])
        area, ix, iy, torsion = (1e5 * value for value in self.section(z))
        ops.element("elasticBeamColumn", top, self.node(z), top, area, YOUNG, SHEAR, torsion, iy, ix, 1)
        center = self.new_node(offset[0], offset[1], z + offset[2])
        ops.rigidLink("beam", top, center)
        ops.mass(center, mass, mass, mass, *inertia)
        ops.load(center, 0.0, 0.0, -factor * GRAVITY * mass, 0.0, 0.0, 0.0)

    def weight(self, length, factor=1):
        self.line_load(0, length, lambda z: (0, 0, -factor * GRAVITY * DENSITY * self.section(z)[0]))

    def soil(self, start, end, stiffness):
        for tag, z in self.elements(start, end):
            half = stiffness(z) * self.step / 2
            for node in (tag, tag + 1):
                self.springs(node, {1: half, 2: half})

    def springs(self, node, stiffnesses):
        """The stiffnesses are by direction, from 1 to 6. Gives the fixed node."""
        ground = self.new_node(*ops.nodeCoord(node))
        ops.fix(ground, *[1] * 6)
        for direction, stiffness in stiffnesses.items():
            ops.uniaxialMaterial("Elastic", 10 * ground + direction, float(stiffness))
        materials = [10 * ground + direction for direction in stiffnesses]
        ops.element("zeroLength", ground, ground, node, "-mat", *materials, "-dir", *stiffnesses)
        return ground

    def hold(self, z, flags, offset=(0, 0, 0)):
        ops.fix(self.point(z, offset), *flags)

    def line_load(self, start, end, force, height=lambda z: 0):
        for tag, z in self.elements(start, end):
            qx, qy, qz = map(float, force(z))
            ops.eleLoad("-ele", tag, "-type", "-beamUniform", qy, -qx, qz)
            arm = height(z) * self.step / 2
            for node in (tag, tag + 1):
                ops.load(node, 0.0, 0.0, 0.0, arm * qz, 0.0, -arm * qx)

    def forces(self, z):
        """What the part beyond z exerts on the element before it."""
        forces = ops.eleForce(self.node(z) - 1)[6:]
        if not self.is_linear:
            # P-Delta leaves out the torque of the shear forces on the deflected cantilever.
            for tag in range(self.node(z), ELEMENTS + 1):
                dx, dy = (ops.nodeDisp(tag + 1, axis) - ops.nodeDisp(tag, axis) for axis in (1, 2))
                shear_x, shear_y = ops.eleForce(tag)[6:8]
                forces[5] += dx * shear_y - dy * shear_x
        return forces

    def solve(self, zs, reactions=(), modes=0, constraints="Transformation"):
        ops.constraints(constraints)
        ops.numberer("RCM")
        ops.system("BandGeneral")
        ops.test("FixedNumIter", 5)
        ops.algorithm("Linear" if self.is_linear else "Newton")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        assert ops.analyze(1) == 0
        ops.reactions()
        return {
            "displacements": [ops.nodeDisp(self.node(z)) for z in zs],
            "forces": [self.forces(z) for z in zs],
            "reactions": [ops.nodeReaction(node) for node in reactions],
            "frequencies": [math.sqrt(value) / math.tau for value in ops.eigen(modes)] if modes else [],
        }


def girder(zs):
    beam = Beam(30, lambda z: rectangle(0.3, 0.5 + 0.03 * min(z, 30 - z)))
    beam.hold(0, (1, 1, 1, 0, 0, 1))
    for z in (9, 22, 30):
        beam.hold(z, (1, 1, 0, 0, 0, 1))
    beam.line_load(0, 30, lambda z: (0, -1.35 * GRAVITY * DENSITY * beam.section(z)[0], 0))
    beam.line_load(4, 17, lambda z: (1.5 * 2e3, -1.5 * 4e3 * z, 0))
    ops.load(beam.node(26), 0.0, -0.9 * 3e5, 0.9 * 1e5, 0.9 * 5e4, 0.0, 0.0)
    return beam.solve(zs, [beam.node(z) for z in (0, 9, 22, 30)], modes=4)


def pile(zs):
    beam = Beam(15, lambda z: tube(0.6 + 0.02 * z, 0.02))
    toe = beam.springs(beam.node(0), {3: 4e8, 6: 2e7})
    cap = beam.springs(beam.node(13), {1: 3e6, 4: 5e7})
    beam.soil(0, 10, lambda z: 4e6 * (10 - z))
    ops.load(beam.node(15), 1e5, 2e5, -3e5, 0.0, 0.0, 4e4)
    return beam.solve(zs, [toe, cap], modes=4)


def braced(zs):
    def top(z):
        return (0.8 - z / 30) / 2

    beam = Beam(12, lambda z: rectangle(0.2, 2 * top(z)))
    for z in (0, 12):
        beam.hold(z, (1, 1, 1, 0, 0, 1), (0, -top(z), 0))
    beam.hold(4, (1, 0, 0, 0, 0, 0), (0, top(4), 0))
    spring = beam.springs(beam.point(9, (0.3, 0.1, 0)), {1: 5e6, 2: 2e7})
    beam.line_load(2, 12, lambda z: (3e4, -2e4, 5e3), top)
    ops.load(beam.point(6.5, (0.4, -0.1, 0)), 0.0, -1e5, 2e5, 0.0, 0.0, 0.0)
    return beam.solve(zs, [spring], constraints="Lagrange")


def tower(zs):
    beam = Beam(30, lambda z: tube(2 - z / 30, 0.016))
    beam.hold(0, [1] * 6)
    beam.weight(30)
    for z, mass, offset, inertia in ((30, 2e4, (1.5, -0.5, 2), (9e4, 5e4, 7e4)), (12, 3e3, (0, 0, 0), (0.0,) * 3)):
        node = beam.point(z, offset)
        ops.mass(node, mass, mass, mass, *inertia)
        ops.load(node, 0.0, 0.0, -GRAVITY * mass, 0.0, 0.0, 0.0)
    return beam.solve(zs, [beam.node(0)], modes=8)


def turbine(zs, base_springs=None, factor=1):
    beam = Beam(75, lambda z: tube(3.6 - 0.016 * z, 0.028 - 0.00016 * z), "PDelta")
    beam.hold(0, (1, 1, 1, 0, 0, 1) if base_springs else [1] * 6)
    ground = beam.springs(beam.node(0), base_springs) if base_springs else beam.node(0)
    beam.weight(75, factor)
    beam.top_mass(75, 2e5, (-0.8, 0.2, 2.5), (1.2e7, 7e6, 8e6), factor)
    ops.load(beam.node(75), 2e5, 0.0, 0.0, 0.0, 0.0, 0.0)
    beam.line_load(0, 75, lambda z: (0, 600 + 8 * z, 0))
    return beam.solve(zs, [ground], modes=5)


def turbine_on_springs(zs):
    return turbine(zs, {4: 3e9, 5: 6e9}, 1.35)


def monopile(zs):
    beam = Beam(60, lambda z: tube(2.4 - 0.02 * max(z - 20, 0), 0.03), "PDelta")
    beam.hold(0, (0, 0, 1, 0, 0, 1))
    beam.soil(0, 20, lambda z: 2e6 * (20 - z))
    beam.weight(60)
    beam.top_mass(60, 2.5e5, (0.5, 0, 2), (4e6, 2e6, 3e6))
    ops.load(beam.node(60), 1e5, -5e4, 0.0, 0.0, 0.0, 0.0)
    return beam.solve(zs, modes=5)


MODELS = {model.__name__: model for model in (girder, pile, braced, tower, turbine, turbine_on_springs, monopile)}
print(json.dumps(MODELS[sys.argv[1]]([float(z) for z in sys.argv[2].split(",")])))
