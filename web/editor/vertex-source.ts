// Finds the text of a polygon's vertices, and the changes that move one.
import { yamlLanguage } from '@codemirror/lang-yaml';
import type { SyntaxNode } from '@lezer/common';
import type { FileInfo } from '../../wasm/src/types/model.ts';
import type { Point } from '../../wasm/src/types/properties.ts';
import { movedCoordinate } from './coordinate-text.ts';

export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/** Its message tells the user why a vertex cannot be moved. */
export class Immovable extends Error {}

const NOT_FOUND = 'This vertex is not written as a plain [x, y] pair. Change it in the editor.';
const VALUES = /^(Block|Flow)(Mapping|Sequence)$|Literal$|^(Alias|Anchored|Tagged)$/;

function valueIn(parent: SyntaxNode | null | undefined): SyntaxNode | null {
  let child = parent?.firstChild ?? null;
  while (child && !VALUES.test(child.name)) child = child.nextSibling;
  return child;
}

export class VertexSource {
  readonly text: string;
  private readonly root: SyntaxNode | null;

  constructor(text: string) {
    this.text = text;
    // Blanks that people indent with become spaces, one for one, so that offsets hold.
    const tree = yamlLanguage.parser.parse(text.replace(/[\t\u00a0]/g, ' '));
    this.root = tree.topNode.getChildren('Document').map(valueIn).find(Boolean) ?? null;
  }

  /** The x and y of a vertex, then of its repeats in the polygon: a ring must stay closed. Throws Immovable. */
  locate(file: FileInfo, section: number, polygon: number, vertex: number): SyntaxNode[][] {
    const own = this.polygon(file, section, polygon);
    if (this.field(own, 'shape')) {
      throw new Immovable('This outline comes from a shape. Change its dimensions in the editor.');
    }
    const shaped = file.sections.find((_, other) => this.isShape(file, other, polygon));
    if (shaped) {
      throw new Immovable(`This outline is resampled to match a shape in ${shaped.name}. Use the editor.`);
    }
    const pairs = this.items(this.field(own, 'vertices'));
    const pair = this.items(pairs[vertex]).map((node) => this.open(node));
    if (pair.length !== 2 || !pair.every((node) => node?.name.endsWith('Literal'))) {
      throw new Immovable(NOT_FOUND);
    }
    const key = this.pointKey(pair);
    const repeats = pairs
      .filter((other) => other && other.name !== 'Alias')
      .map((other) => this.items(other));
    return repeats
      .filter((other) => other.every((node) => node?.name !== 'Alias'))
      .map((other) => other.map((node) => this.open(node)))
      .filter((other): other is SyntaxNode[] => this.pointKey(other) === key);
  }

  changes(places: SyntaxNode[][], to: Point, from: Point): TextChange[] {
    return places.flatMap((pair) =>
      pair.flatMap((node, axis) => {
        if (to[axis] === from[axis]) return [];
        const insert = movedCoordinate(this.text.slice(node.from, node.to).trim(), to[axis], from[axis]);
        return { from: node.from, to: node.to, insert };
      }),
    );
  }

  /** The name of an anchor around this text that an alias repeats elsewhere. */
  sharedAnchor(node: SyntaxNode): string | null {
    for (let outer: SyntaxNode | null = node; outer; outer = outer.parent) {
      const anchor = outer.getChild('Anchor');
      const name = anchor && this.text.slice(anchor.from + 1, anchor.to);
      if (name && this.text.includes(`*${name}`)) return name;
    }
    return null;
  }

  private polygon(file: FileInfo, section: number, polygon: number): SyntaxNode | null {
    const sections = this.field(this.field(this.root, 'csf'), 'sections');
    const polygons = this.open(this.field(this.field(sections, file.sections[section].name), 'polygons'));
    const named = polygons?.name.endsWith('Mapping')
      ? this.entries(polygons)
      : this.items(polygons).map((value) => ({ key: '', value }));
    // Polygons of the same names may stand in another order in each section.
    const wanted = file.polygons[polygon].names[section];
    const found = named.find(({ key, value }) => {
      const inner = value?.name === 'Alias' ? null : this.field(value, 'name');
      return (inner ? this.scalar(inner) : key) === wanted;
    });
    return (found ?? named[polygon])?.value ?? null;
  }

  private isShape(file: FileInfo, section: number, polygon: number): boolean {
    try {
      return this.field(this.polygon(file, section, polygon), 'shape') !== null;
    } catch {
      return false; // An alias there is no obstacle here.
    }
  }

  /** The value under any anchor and tag. */
  private open(node: SyntaxNode | null | undefined): SyntaxNode | null {
    if (node?.name === 'Alias') {
      const name = this.text.slice(node.from + 1, node.to);
      throw new Immovable(`This vertex is a copy, made by *${name}. Move it where &${name} stands.`);
    }
    return node?.name === 'Anchored' || node?.name === 'Tagged' ? this.open(valueIn(node)) : (node ?? null);
  }

  private entries(node: SyntaxNode | null): { key: string; value: SyntaxNode | null }[] {
    const pairs = this.open(node)?.getChildren('Pair') ?? [];
    return pairs.map((pair) => ({ key: this.scalar(pair.getChild('Key')), value: valueIn(pair) }));
  }

  private field(node: SyntaxNode | null, name: string): SyntaxNode | null {
    const entries = this.entries(node);
    const exact = entries.find(({ key }) => key === name);
    return (exact ?? entries.find(({ key }) => key.toLowerCase() === name))?.value ?? null;
  }

  private items(node: SyntaxNode | null | undefined): (SyntaxNode | null)[] {
    return this.open(node)?.getChildren('Item').map(valueIn) ?? [];
  }

  private scalar(node: SyntaxNode | null): string {
    const typed = node ? this.text.slice(node.from, node.to).trim() : '';
    return typed.replace(/^(['"])(.*)\1$/, '$2').trim();
  }

  /** Equal for two pairs that give the same point, as 1 and 1.0 do. */
  private pointKey(pair: (SyntaxNode | null)[]): string {
    const typed = pair.map((node) => this.scalar(node));
    return typed.map((text) => (text === '' || Number.isNaN(Number(text)) ? text : Number(text))).join();
  }
}
