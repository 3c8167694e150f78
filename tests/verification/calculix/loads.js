// The supports and the consistent nodal forces of a solid model. Directions are CalculiX's: 1, 2 and 3 for x, y and z.
import { depthAt, HEXAHEDRON } from './mesh.js';

const near = (a, b) => Math.abs(a - b) < 1e-9;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The nodes in the two faces of the web, at its top or bottom, by ascending z. */
function webEdge(member, { nodes }, level) {
  const y = (z) => (level === 'top' ? 0 : -depthAt(member, z));
  return nodes
    .filter((node) => near(Math.abs(node.x), member.section.tw / 2) && near(node.y, y(node.z)))
    .sort((a, b) => a.z - b.z);
}

/** Each is [node, direction]. A fork holds its whole section across the axis, and leaves it free to warp. */
export function holdsOf(member, mesh) {
  const { ends, length, brace } = member;
  const holds = ends.flatMap((end, i) =>
    mesh.nodes
      .filter(({ z }) => near(z, i * length))
      .flatMap((node) => ({ fixed: [1, 2, 3], fork: [1, 2], free: [] })[end].map((axis) => [node, axis])),
  );
  // The axial loads are in equilibrium, so this node takes no force.
  if (!ends.includes('fixed')) holds.push([mesh.nodes[0], 3]);
  if (brace) holds.push([webEdge(member, mesh, brace.at).find(({ z }) => near(z, brace.z)), 1]);
  return holds;
}

/** For each node of each element's face at z, the integrals over that rectangle of its shape function N and of N y. */
function faceIntegrals({ elements }, z) {
  return elements.flatMap((nodes) => {
    const face = nodes.filter((node) => near(node.z, z));
    if (face.length === 0) return [];
    const [low, , high] = face;
    const [area, height] = [(high.x - low.x) * (high.y - low.y), high.y - low.y];
    return face.map((node) => {
      const [xi, eta] = HEXAHEDRON[nodes.indexOf(node)];
      const isCorner = xi !== 0 && eta !== 0;
      const ofOne = isCorner ? -area / 12 : area / 3;
      const ofEta = (eta * area) / (isCorner ? 36 : 9);
      return { node, ofOne, ofY: (ofOne * (low.y + high.y) + ofEta * height) / 2 };
    });
  });
}

/** Navier's stress on both end faces. */
function endForces({ length, compression = 0, sagging = 0 }, mesh) {
  return [0, length].flatMap((z) => {
    const face = faceIntegrals(mesh, z);
    const area = sum(face.map(({ ofOne }) => ofOne));
    const centroid = sum(face.map(({ ofY }) => ofY)) / area;
    const lever = ({ ofOne, ofY }) => ofY - centroid * ofOne;
    const inertia = sum(face.map((each) => lever(each) * each.node.y));
    const push = (each) => (compression * each.ofOne) / area + (sagging * lever(each)) / inertia;
    return face.map((each) => [each.node, 3, z === 0 ? push(each) : -push(each)]);
  });
}

/** Simpson's weights along each of the two edges. */
function lineForces({ line, length }, edge) {
  const intervals = edge.length / 2 - 1;
  return edge.map((node) => {
    const index = Math.round((node.z / length) * intervals);
    const weight = index % intervals === 0 ? 1 : 2 + 2 * (index % 2);
    return [node, 2, (-line * length * weight) / (6 * intervals)];
  });
}

/** Each is [node, direction, force]. Those at one node add up. */
export function forcesOf(member, mesh) {
  const edge = webEdge(member, mesh, 'top');
  const { line, point } = member;
  if (line) return lineForces(member, edge);
  if (point) return edge.filter(({ z }) => near(z, point.z)).map((node) => [node, 2, -point.force / 2]);
  return endForces(member, mesh);
}
