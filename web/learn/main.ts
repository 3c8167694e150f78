import { noteOn, verdictOn } from '../../examples/lessons/guard.ts';
import { LESSONS } from '../../examples/lessons/index.ts';
import type { Figures } from '../../examples/lessons/lesson.ts';
import { preference, setPreference } from '../project/preferences.ts';
import { iconButton } from '../ui/controls.ts';
import { isDark } from '../ui/theme.ts';
import { setUpExercise } from './exercise.ts';
import { liveOf } from './live.ts';
import { markSolved, setUpNavigation } from './navigation.ts';
import { setUpNote } from './note.ts';
import { setUpPrediction } from './prediction.ts';

/** The choice is shared with the full page. */
function setUpTheme(): void {
  const root = document.documentElement;
  const chosen = preference('theme');
  if (chosen === 'light' || chosen === 'dark') root.dataset.theme = chosen;
  const toggle = (): void => setPreference('theme', (root.dataset.theme = isDark(root) ? 'light' : 'dark'));
  document.querySelector('header')!.append(iconButton('moon', 'Switch between light and dark', toggle));
}

function setUpLesson(article: HTMLElement): void {
  const lesson = LESSONS.find(({ id }) => id === article.dataset.lesson)!;
  const figures = JSON.parse(article.dataset.figures!) as Figures;
  setUpPrediction(article.querySelector('.predict')!);
  for (const box of article.querySelectorAll<HTMLElement>('[data-note]')) {
    setUpNote(box, box.closest('csf-demo')!, (live) => noteOn(lesson, box.dataset.note!, live, figures));
  }
  const box = article.querySelector('.check')!;
  const demo = box.closest('csf-demo')!;
  setUpExercise(
    box,
    demo,
    () => verdictOn(lesson, liveOf(demo), figures),
    () => markSolved(lesson.id),
  );
}

const articles = [...document.querySelectorAll('article')];
setUpTheme();
setUpNavigation(articles);
articles.forEach(setUpLesson);
