import { centroid } from './centroid/lesson.ts';
import { kern } from './kern/lesson.ts';
import type { Lesson } from './lesson.ts';
import { steps } from './steps/lesson.ts';
import { stress } from './stress/lesson.ts';
import { taper } from './taper/lesson.ts';
import { torsion } from './torsion/lesson.ts';
import { tower } from './tower/lesson.ts';
import { weights } from './weights/lesson.ts';

/** The course, in order. */
export const LESSONS: Lesson[] = [taper, centroid, steps, stress, weights, torsion, kern, tower];
