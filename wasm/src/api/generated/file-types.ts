// Written by `npm run generate` from engine/src/formats/geometry/declaration.cpp. Do not edit.

/** A text is an expression of the file's parameters, with or without a unit. */
export type NumberOrExpression = number | string;

/** The content of a geometry file. `load` takes it as it is. */
export interface GeometryFile {
  CSF: MemberBlock;
}

/** A member: two or more sections along z, or one for a plain cross-section. */
export interface MemberBlock {
  /** The unit of length, and optionally of force and mass, such as 'mm, kN, t'. Bare numbers and results are in these. */
  units?: string;
  /** Names for use in any number and any law. Each is a number, or has a value, min and max for a slider. */
  parameters?: Record<string, ParameterBlock | NumberOrExpression> | (ParameterBlock & { name: string })[];
  /** Lookup tables for T_lookup('name') and E_lookup('name'), in place of files. */
  tables?: Record<string, [position: NumberOrExpression, value: NumberOrExpression][]>;
  /** With nested, a polygon replaces the one around it. With additive, their weights add up. With overlay, it replaces all earlier ones. Default: "nested". */
  composition?: Composition;
  /** Materials that polygons and fibres can name. */
  materials?: Record<string, NamedMaterialBlock> | (NamedMaterialBlock & { name: string })[];
  /** The reference material, whose weight is 1: its values, or a name. The default is the first of 'materials'. */
  material?: MaterialBlock | string;
  /** How the torsion constant is found. */
  torsion?: TorsionBlock;
  /** The sections S0, S1 and so on. Every vertex moves in a straight line between them. */
  sections?: Record<string, SectionBlock> | (SectionBlock & { name?: string })[];
  /** In place of sections: one section whose sizes vary along z, or a list of such parts. */
  along?: AlongBlock | AlongBlock[];
  /** Weights along z, such as 'web: w0 * (1 - 0.2*t)'. */
  weight_laws?: string | string[];
  /** Shear weights along z. One without a name, such as 'iso(0.2)', is the default. */
  shear_weight_laws?: string | string[];
  /** Supports and loads. */
  beam?: BeamBlock;
}

/** A parameter with a slider. */
export interface ParameterBlock {
  /** A number, or an expression of other parameters. */
  value: NumberOrExpression;
  /** The low end of the slider. */
  min?: NumberOrExpression;
  /** The high end of the slider. */
  max?: NumberOrExpression;
  /** The step of the slider. */
  step?: NumberOrExpression;
  /** The label of the slider. */
  label?: string;
}

export type Composition = 'nested' | 'additive' | 'overlay';

/** A material. */
export interface NamedMaterialBlock {
  /** Young's modulus. */
  E: NumberOrExpression;
  /** The shear modulus. */
  G?: NumberOrExpression;
  /** Poisson's ratio, in place of G. */
  nu?: NumberOrExpression;
  /** Mass per volume. Without it, there is no mass. */
  density?: NumberOrExpression;
  /** The stress at which it yields or fails. */
  strength?: NumberOrExpression;
}

/** The reference material. */
export interface MaterialBlock {
  /** Young's modulus. Without it, E = 1. */
  E?: NumberOrExpression;
  /** The shear modulus. */
  G?: NumberOrExpression;
  /** Poisson's ratio, in place of G. */
  nu?: NumberOrExpression;
  /** Mass per volume. Without it, there is no mass. */
  density?: NumberOrExpression;
  /** The stress at which it yields or fails. */
  strength?: NumberOrExpression;
}

/** How the torsion constant is found. */
export interface TorsionBlock {
  /** The torsion constant that J_tors, GJ and the exports use. Default: "auto". */
  method?: TorsionMethod;
  /** The maximum relative error of I_t. Default: 0.001. */
  tolerance?: NumberOrExpression;
  /** The factor in J_sv = alpha Ip. Default: 0.8436. */
  alpha?: NumberOrExpression;
  /** How a @wall without @t gets its thickness. Default: "perimeter". */
  wall_thickness?: WallThickness;
}

export type TorsionMethod = 'auto' | 'exact' | 'thin_wall' | 'roark' | 'polar';

export type WallThickness = 'perimeter' | 'rectangle';

/** A cross-section. */
export interface SectionBlock {
  /** The position along the member. It increases from each section to the next, or is repeated for a step. */
  z: NumberOrExpression;
  /** The outlines. One that lies inside another replaces its material. */
  polygons: Record<string, PolygonBlock> | (PolygonBlock & { name: string })[];
  /** Bars and tendons, as points. */
  fibers?: Record<string, FiberBlock> | (FiberBlock & { name: string })[];
}

/** A polygon. Tags in its name choose a torsion estimate: @wall, @cell, @t=0.01. */
export interface PolygonBlock {
  /** One of 'materials'. Without it, the reference material applies. */
  material?: string;
  /** The factor on the stiffness of its material. 0 makes a void. Default: 1. */
  weight?: NumberOrExpression;
  /** The corners, counter-clockwise. Each pairs with the same corner of the next section. */
  vertices?: [x: NumberOrExpression, y: NumberOrExpression][];
  /** Scales, turns and moves the vertices. */
  transform?: TransformBlock;
  /** An outline given by its dimensions, in place of vertices. */
  shape?: ShapeBlock;
  /** Mass per volume, if it differs from that of the material. */
  density?: NumberOrExpression;
  /** With auto, its vertex lists may differ in length and starting point from one section to the next. Default: "listed". */
  pairing?: Pairing;
}

/** Scales, turns and moves the vertices, in that order. */
export interface TransformBlock {
  /** The factor on every coordinate, such as the chord of an aerofoil. Default: 1. */
  scale?: NumberOrExpression;
  /** A counter-clockwise rotation about their origin, in degrees. Default: 0. */
  rotate?: NumberOrExpression;
  /** The position of their origin. Default: [0,0]. */
  at?: [x: NumberOrExpression, y: NumberOrExpression];
}

/** An outline given by its dimensions. */
export type ShapeBlock = {
  /** The position of the shape's anchor. Default: [0,0]. */
  at?: [x: NumberOrExpression, y: NumberOrExpression];
  /** The point of the bounding box that 'at' places, before the shape is turned. Default: "center". */
  anchor?: Anchor;
  /** A counter-clockwise rotation about the anchor, in degrees. Default: 0. */
  rotate?: NumberOrExpression;
} & (
  | {
      /** A regular polygon for a circle, its first vertex on +x. */
      type: 'circle';
      /** Outer diameter. */
      d: NumberOrExpression;
      /** Number of sides. Default: 64. */
      sides?: NumberOrExpression;
      /** With vertices, the vertices lie on the circle. With area, each loop is scaled to the area of its circle. Default: "vertices". */
      fit?: CircleFit;
    }
  | {
      /** A ring of two circles. */
      type: 'tube';
      /** Outer diameter. */
      d: NumberOrExpression;
      /** Wall thickness, between the circles. */
      t: NumberOrExpression;
      /** Number of sides. Default: 64. */
      sides?: NumberOrExpression;
      /** With vertices, the vertices lie on the circle. With area, each loop is scaled to the area of its circle. Default: "vertices". */
      fit?: CircleFit;
    }
  | {
      /** A solid rectangle. */
      type: 'rectangle';
      /** Width along x. */
      b: NumberOrExpression;
      /** Height along y. */
      h: NumberOrExpression;
      /** Outer corner radius. Default: 0. */
      r?: NumberOrExpression;
      /** Sides in each radius. Default: 8. */
      segments?: NumberOrExpression;
    }
  | {
      /** A hollow rectangle. */
      type: 'box';
      /** Width along x. */
      b: NumberOrExpression;
      /** Height along y. */
      h: NumberOrExpression;
      /** Thickness of web and flanges alike. */
      t?: NumberOrExpression;
      /** Thickness of the vertical walls. */
      tw?: NumberOrExpression;
      /** Thickness of the horizontal walls. */
      tf?: NumberOrExpression;
      /** Outer corner radius. Default: 0. */
      r?: NumberOrExpression;
      /** Inner corner radius. Without it, r less the thinner wall. */
      r_inner?: NumberOrExpression;
      /** Sides in each radius. Default: 8. */
      segments?: NumberOrExpression;
    }
  | {
      /** An I, with equal or unequal flanges. */
      type: 'i';
      /** Width of both flanges. */
      b?: NumberOrExpression;
      /** Height along y. */
      h: NumberOrExpression;
      /** Thickness of web and flanges alike. */
      t?: NumberOrExpression;
      /** Thickness of the vertical walls. */
      tw?: NumberOrExpression;
      /** Thickness of the horizontal walls. */
      tf?: NumberOrExpression;
      /** Width of the top flange. */
      b_top?: NumberOrExpression;
      /** Width of the bottom flange. */
      b_bottom?: NumberOrExpression;
      /** Thickness of the top flange. */
      tf_top?: NumberOrExpression;
      /** Thickness of the bottom flange. */
      tf_bottom?: NumberOrExpression;
      /** Root radius, or inner radius of the bends. Default: 0. */
      r?: NumberOrExpression;
      /** Radius at the inner edge of each toe. Default: 0. */
      r_toe?: NumberOrExpression;
      /** Slope of the inner faces of the flanges, as a ratio: 0.08 for 8 %. Default: 0. */
      slope?: NumberOrExpression;
      /** Distance from the toe at which a sloping flange has the thickness tf. Without it, b/4 for an I or a tee, and b/2 for a channel or an angle. */
      tf_at?: NumberOrExpression;
      /** Sides in each radius. Default: 8. */
      segments?: NumberOrExpression;
    }
  | {
      /** A T with its flange on top. */
      type: 'tee';
      /** Width along x. */
      b: NumberOrExpression;
      /** Height along y. */
      h: NumberOrExpression;
      /** Thickness of web and flanges alike. */
      t?: NumberOrExpression;
      /** Thickness of the vertical walls. */
      tw?: NumberOrExpression;
      /** Thickness of the horizontal walls. */
      tf?: NumberOrExpression;
      /** Root radius, or inner radius of the bends. Default: 0. */
      r?: NumberOrExpression;
      /** Radius at the inner edge of each toe. Default: 0. */
      r_toe?: NumberOrExpression;
      /** Slope of the inner faces of the flanges, as a ratio: 0.08 for 8 %. Default: 0. */
      slope?: NumberOrExpression;
      /** Distance from the toe at which a sloping flange has the thickness tf. Without it, b/4 for an I or a tee, and b/2 for a channel or an angle. */
      tf_at?: NumberOrExpression;
      /** Sides in each radius. Default: 8. */
      segments?: NumberOrExpression;
    }
  | {
      /** A channel with its web on the left. */
      type: 'channel';
      /** Width along x. */
      b: NumberOrExpression;
      /** Height along y. */
      h: NumberOrExpression;
      /** Thickness of web and flanges alike. */
      t?: NumberOrExpression;
      /** Thickness of the vertical walls. */
      tw?: NumberOrExpression;
      /** Thickness of the horizontal walls. */
      tf?: NumberOrExpression;
      /** Root radius, or inner radius of the bends. Default: 0. */
      r?: NumberOrExpression;
      /** Radius at the inner edge of each toe. Default: 0. */
      r_toe?: NumberOrExpression;
      /** Slope of the inner faces of the flanges, as a ratio: 0.08 for 8 %. Default: 0. */
      slope?: NumberOrExpression;
      /** Distance from the toe at which a sloping flange has the thickness tf. Without it, b/4 for an I or a tee, and b/2 for a channel or an angle. */
      tf_at?: NumberOrExpression;
      /** Length of the lips of a cold-formed section, from the outer face of the flange. */
      lip?: NumberOrExpression;
      /** Sides in each radius. Default: 8. */
      segments?: NumberOrExpression;
    }
  | {
      /** An L with its heel at the lower left. */
      type: 'angle';
      /** Width along x. */
      b: NumberOrExpression;
      /** Height along y. */
      h: NumberOrExpression;
      /** Thickness of web and flanges alike. */
      t?: NumberOrExpression;
      /** Thickness of the vertical walls. */
      tw?: NumberOrExpression;
      /** Thickness of the horizontal walls. */
      tf?: NumberOrExpression;
      /** Root radius, or inner radius of the bends. Default: 0. */
      r?: NumberOrExpression;
      /** Radius at the inner edge of each toe. Default: 0. */
      r_toe?: NumberOrExpression;
      /** Slope of the inner faces of the flanges, as a ratio: 0.08 for 8 %. Default: 0. */
      slope?: NumberOrExpression;
      /** Distance from the toe at which a sloping flange has the thickness tf. Without it, b/4 for an I or a tee, and b/2 for a channel or an angle. */
      tf_at?: NumberOrExpression;
      /** Sides in each radius. Default: 8. */
      segments?: NumberOrExpression;
    }
  | {
      /** A cold-formed Z with its top flange to the right. */
      type: 'zed';
      /** Width of both flanges. */
      b?: NumberOrExpression;
      /** Height along y. */
      h: NumberOrExpression;
      /** Thickness of web and flanges alike. */
      t?: NumberOrExpression;
      /** Thickness of the vertical walls. */
      tw?: NumberOrExpression;
      /** Thickness of the horizontal walls. */
      tf?: NumberOrExpression;
      /** Width of the top flange. */
      b_top?: NumberOrExpression;
      /** Width of the bottom flange. */
      b_bottom?: NumberOrExpression;
      /** Root radius, or inner radius of the bends. Default: 0. */
      r?: NumberOrExpression;
      /** Length of the lips of a cold-formed section, from the outer face of the flange. */
      lip?: NumberOrExpression;
      /** Sides in each radius. Default: 8. */
      segments?: NumberOrExpression;
    }
  | {
      /** A regular polygon with a flat at the bottom, such as a pole. */
      type: 'polygon';
      /** Number of flats. */
      sides: NumberOrExpression;
      /** Outer size across the flats. */
      flats: NumberOrExpression;
      /** Plate thickness. Without it, the polygon is solid. */
      t?: NumberOrExpression;
    }
  | {
      /** A catalogue section. A size beside it replaces the catalogue's. */
      type?: undefined;
      /** A section of the steel catalogue, such as IPE 300 or W14x90, in place of a type. */
      profile: string;
      /** Width of both flanges. */
      b?: NumberOrExpression;
      /** Height along y. */
      h?: NumberOrExpression;
      /** Thickness of web and flanges alike. */
      t?: NumberOrExpression;
      /** Thickness of the vertical walls. */
      tw?: NumberOrExpression;
      /** Thickness of the horizontal walls. */
      tf?: NumberOrExpression;
      /** Width of the top flange. */
      b_top?: NumberOrExpression;
      /** Width of the bottom flange. */
      b_bottom?: NumberOrExpression;
      /** Thickness of the top flange. */
      tf_top?: NumberOrExpression;
      /** Thickness of the bottom flange. */
      tf_bottom?: NumberOrExpression;
      /** Root radius, or inner radius of the bends. */
      r?: NumberOrExpression;
      /** Radius at the inner edge of each toe. */
      r_toe?: NumberOrExpression;
      /** Slope of the inner faces of the flanges, as a ratio: 0.08 for 8 %. */
      slope?: NumberOrExpression;
      /** Distance from the toe at which a sloping flange has the thickness tf. Without it, b/4 for an I or a tee, and b/2 for a channel or an angle. */
      tf_at?: NumberOrExpression;
      /** Sides in each radius. */
      segments?: NumberOrExpression;
      /** Length of the lips of a cold-formed section, from the outer face of the flange. */
      lip?: NumberOrExpression;
      /** Outer diameter. */
      d?: NumberOrExpression;
      /** Number of sides. */
      sides?: NumberOrExpression;
      /** Inner corner radius. Without it, r less the thinner wall. */
      r_inner?: NumberOrExpression;
      /** With vertices, the vertices lie on the circle. With area, each loop is scaled to the area of its circle. Default: "area". */
      fit?: CircleFit;
    }
);

export type Anchor =
  | 'center'
  | 'top'
  | 'bottom'
  | 'left'
  | 'right'
  | 'top-left'
  | 'top-right'
  | 'bottom-left'
  | 'bottom-right'
  | 'centre';

export type CircleFit = 'vertices' | 'area';

export type Pairing = 'listed' | 'auto';

/** A bar or tendon, taken as a point, or a pattern of bars. */
export interface FiberBlock {
  /** The position of the fibre. */
  at?: [x: NumberOrExpression, y: NumberOrExpression];
  /** Bars on a circle, in place of 'at'. */
  ring?: RingBlock;
  /** Bars on a straight line, in place of 'at'. */
  row?: RowBlock;
  /** The area of each fibre. */
  area?: NumberOrExpression;
  /** The diameter of each fibre, in place of 'area'. */
  d?: NumberOrExpression;
  /** One of 'materials'. Without it, the reference material applies. */
  material?: string;
  /** The factor on the stiffness of its material. 0 makes a void. Default: 1. */
  weight?: NumberOrExpression;
  /** Mass per volume, if it differs from that of the material. */
  density?: NumberOrExpression;
}

/** Bars on a circle. The first lies on +x. */
export interface RingBlock {
  /** The diameter of the circle through the centres of the bars. */
  d: NumberOrExpression;
  /** The number of bars. */
  count: NumberOrExpression;
  /** The centre of the circle. Default: [0,0]. */
  at?: [x: NumberOrExpression, y: NumberOrExpression];
}

/** Evenly spaced bars on a straight line. A single bar lies midway. */
export interface RowBlock {
  /** The centre of the first bar. */
  from: [x: NumberOrExpression, y: NumberOrExpression];
  /** The centre of the last bar. */
  to: [x: NumberOrExpression, y: NumberOrExpression];
  /** The number of bars. */
  count: NumberOrExpression;
}

/** One section, whose numbers may be expressions of z, t, L and the table's columns. */
export interface AlongBlock {
  /** Where it starts and ends. With a table, the default is that of the rows. */
  z?: [start: NumberOrExpression, end: NumberOrExpression];
  /** The name of a file, or a list of rows. The first row names the columns, and values are linear between the others. */
  table?: string | NumberOrExpression[][];
  /** The outlines. One that lies inside another replaces its material. */
  polygons: Record<string, PolygonBlock> | (PolygonBlock & { name: string })[];
  /** Bars and tendons, as points. */
  fibers?: Record<string, FiberBlock> | (FiberBlock & { name: string })[];
}

/** Supports and loads. */
export interface BeamBlock {
  /** The supports at the first and the last section, or a list of supports at any z. Default: ["fixed","free"]. */
  supports?: [start: Support, tip: Support] | SupportBlock[];
  /** A force at the centroid of the last section. Default: [0,0,0]. */
  tip_force?: [Fx: NumberOrExpression, Fy: NumberOrExpression, Fz: NumberOrExpression];
  /** A moment at the last section, by the right-hand rule. Default: [0,0,0]. */
  tip_moment?: [Mx: NumberOrExpression, My: NumberOrExpression, Mz: NumberOrExpression];
  /** A force per unit of z, on the centroid line. Default: [0,0,0]. */
  uniform_load?: [qx: NumberOrExpression, qy: NumberOrExpression, qz: NumberOrExpression];
  /** The acceleration that gives self-weight, such as -9.81 along y. It acts on every mass too. Default: [0,0,0]. */
  gravity?: [gx: NumberOrExpression, gy: NumberOrExpression, gz: NumberOrExpression];
  /** A point mass at the last section. Default: 0. */
  tip_mass?: NumberOrExpression;
  /** The number of vibration modes to find. Default: 3. */
  modes?: NumberOrExpression;
  /** Includes shear deformation and rotary inertia. Default: false. */
  shear?: boolean;
  /** Replaces the member by this many prisms with their midpoint sections. 0 keeps it continuous. Default: 0. */
  steps?: NumberOrExpression;
  /** Includes the geometric stiffness of the loads in deflections, forces and frequencies. Default: false. */
  second_order?: boolean;
  /** The number of critical load factors to find. Default: 1. */
  buckling?: NumberOrExpression;
  /** The operating range of a wind turbine's rotor, in rpm. The bending frequencies are checked against it. Default: [0,0]. */
  rotor_speed?: [min: NumberOrExpression, max: NumberOrExpression];
  /** The number of blades of that rotor. Default: 3. */
  rotor_blades?: NumberOrExpression;
  /** Lengths over which the member rests on lateral springs, such as soil. Default: []. */
  foundation?: FoundationBlock[];
  /** Masses at any z, with their offset and rotary inertia. Default: []. */
  masses?: MassBlock[];
  /** Point loads and line loads. Default: []. */
  loads?: LoadBlock[];
  /** The factor of each load case in each combination, as in ULS: {base: 1.35, snow: 1.5}. Default: {}. */
  combinations?: Record<string, Record<string, NumberOrExpression>>;
  /** Whether fixed supports restrain warping. With auto they do so if the section is open. Default: "auto". */
  warping?: Warping;
}

export type Support = 'fixed' | 'pinned' | 'free';

/** A support, a brace or a set of springs. */
export interface SupportBlock<Value = NumberOrExpression> {
  /** Its position along the member. */
  z: Value;
  /** A fixed support holds all six movements, a pinned one ux, uy, uz and rz, and a roller ux, uy and rz. */
  type?: SupportType;
  /** The movements that it holds, besides those of its type. Default: []. */
  hold?: Dof[];
  /** The stiffness against each movement that it does not hold. */
  springs?: SpringsBlock<Value>;
  /** Where in the section it acts. Top and bottom are the highest and lowest material, at the centroid's x. Default: "centroid". */
  at?: SectionPoint | [x: Value, y: Value];
  /** Whether it restrains warping. By default a fixed support follows the member's 'warping', and any other is free. */
  warping?: Warping;
}

export type SupportType = 'fixed' | 'pinned' | 'roller';

export type Dof = 'ux' | 'uy' | 'uz' | 'rx' | 'ry' | 'rz';

/** The stiffness against each movement. */
export interface SpringsBlock<Value = NumberOrExpression> {
  /** A spring along x. */
  ux?: Value;
  /** A spring along y. */
  uy?: Value;
  /** A spring along z. */
  uz?: Value;
  /** A spring about x, per radian. */
  rx?: Value;
  /** A spring about y, per radian. */
  ry?: Value;
  /** A spring about z, per radian. */
  rz?: Value;
}

export type SectionPoint = 'centroid' | 'shear_center' | 'top' | 'bottom' | 'shear_centre';

export type Warping = 'auto' | 'held' | 'free';

/** An elastic foundation: springs along x and y, on the centroid line. */
export interface FoundationBlock<Value = NumberOrExpression> {
  /** The z at which it starts. By default that is the first section. */
  from?: Value;
  /** The z at which it ends. By default that is the last section. */
  to?: Value;
  /** The force per unit of displacement and of length. */
  k: NumberOrExpression;
}

/** A rigid body that is attached to a section. Gravity acts on it. */
export interface MassBlock<Value = NumberOrExpression> {
  /** The position of that section. */
  z: Value;
  /** Its mass. */
  mass: Value;
  /** From the section's centroid to its centre of mass. Default: [0,0,0]. */
  offset?: [x: Value, y: Value, z: Value];
  /** Its moments of inertia about axes along x, y and z through its own centre. Default: [0,0,0]. */
  inertia?: [Ix: Value, Iy: Value, Iz: Value];
}

/** A point load, with 'z', or a line load, with 'line'. */
export interface LoadBlock<Value = NumberOrExpression> {
  /** The position of a point load. */
  z?: Value;
  /** The force of a point load. Default: [0,0,0]. */
  force?: [Fx: Value, Fy: Value, Fz: Value];
  /** The moment of a point load, by the right-hand rule. Default: [0,0,0]. */
  moment?: [Mx: Value, My: Value, Mz: Value];
  /** The force of a line load, per unit of z. */
  line?: [qx: NumberOrExpression, qy: NumberOrExpression, qz: NumberOrExpression];
  /** The z at which a line load starts. By default that is the first section. */
  from?: Value;
  /** The z at which a line load ends. By default that is the last section. */
  to?: Value;
  /** Where in the section it acts. Top and bottom are the highest and lowest material, at the centroid's x. Default: "centroid". */
  at?: SectionPoint | [x: Value, y: Value];
  /** The name of its load case. Default: "base". */
  case?: string;
}

/** What is left out comes from the file's `beam` block, or else has its default. */
export interface BeamOptions {
  /** The supports at the first and the last section, or a list of supports at any z. Default: ["fixed","free"]. */
  supports?: [start: Support, tip: Support] | SupportBlock<number>[];
  /** A force at the centroid of the last section. Default: [0,0,0]. */
  tipForce?: [Fx: number, Fy: number, Fz: number];
  /** A moment at the last section, by the right-hand rule. Default: [0,0,0]. */
  tipMoment?: [Mx: number, My: number, Mz: number];
  /** A force per unit of z, on the centroid line. Default: [0,0,0]. */
  uniformLoad?: [qx: number, qy: number, qz: number];
  /** The acceleration that gives self-weight, such as -9.81 along y. It acts on every mass too. Default: [0,0,0]. */
  gravity?: [gx: number, gy: number, gz: number];
  /** A point mass at the last section. Default: 0. */
  tipMass?: number;
  /** The number of vibration modes to find. Default: 3. */
  modes?: number;
  /** Includes shear deformation and rotary inertia. Default: false. */
  shear?: boolean;
  /** Replaces the member by this many prisms with their midpoint sections. 0 keeps it continuous. Default: 0. */
  steps?: number;
  /** Includes the geometric stiffness of the loads in deflections, forces and frequencies. Default: false. */
  secondOrder?: boolean;
  /** The number of critical load factors to find. Default: 1. */
  buckling?: number;
  /** The operating range of a wind turbine's rotor, in rpm. The bending frequencies are checked against it. Default: [0,0]. */
  rotorSpeed?: [min: number, max: number];
  /** The number of blades of that rotor. Default: 3. */
  rotorBlades?: number;
  /** Lengths over which the member rests on lateral springs, such as soil. Default: []. */
  foundation?: FoundationBlock<number>[];
  /** Masses at any z, with their offset and rotary inertia. Default: []. */
  masses?: MassBlock<number>[];
  /** Point loads and line loads. Default: []. */
  loads?: LoadBlock<number>[];
  /** The factor of each load case in each combination, as in ULS: {base: 1.35, snow: 1.5}. Default: {}. */
  combinations?: Record<string, Record<string, number>>;
  /** Whether fixed supports restrain warping. With auto they do so if the section is open. Default: "auto". */
  warping?: Warping;
}
