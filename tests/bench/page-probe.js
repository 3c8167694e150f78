/** Runs in the page before its script, and leaves `window.probe` to measure with. */
export function installProbe() {
  const nextFrame = requestAnimationFrame.bind(window);
  const frame = () => new Promise(nextFrame);
  const longTasks = [];
  let drawing = 0;
  let firstResult = null;
  let keyDownAt = 0;

  new PerformanceObserver((list) =>
    longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  window.requestAnimationFrame = (callback) =>
    nextFrame((time) => {
      const start = performance.now();
      callback(time);
      drawing += performance.now() - start;
    });
  addEventListener('keydown', (event) => (keyDownAt = event.timeStamp), true);

  const whenDom = (holds) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['data-busy'],
      });
    });
  whenDom(() => /\d/.test(document.querySelector('.csf-value')?.textContent ?? '')).then(async () => {
    await frame();
    firstResult = performance.now();
  });

  /** From the start until every view has its new result, plus the time that drawing them then takes. */
  async function timeUpdate(startedAt) {
    let asked = false;
    const answered = await whenDom(() => {
      const waiting = document.querySelector('[data-busy=view]') !== null;
      asked ||= waiting;
      return asked && !waiting;
    });
    drawing = 0;
    await frame();
    await frame();
    return answered - startedAt() + drawing;
  }

  window.probe = {
    firstResult: () => firstResult,
    takeLongTasks: () => longTasks.splice(0),
    expectKey() {
      window.probe.keyTime = timeUpdate(() => keyDownAt);
    },
    async moveZ(steps) {
      const slider = document.querySelector('.csf-z .csf-range');
      const times = [];
      for (let step = 1; step <= steps; step++) {
        await new Promise((resume) => setTimeout(resume, 10));
        const start = performance.now();
        const time = timeUpdate(() => start);
        slider.value = Math.round((slider.max * step) / (steps + 1));
        slider.dispatchEvent(new Event('input'));
        times.push(await time);
      }
      return times;
    },
  };
}
