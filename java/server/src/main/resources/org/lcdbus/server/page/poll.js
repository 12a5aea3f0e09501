/**
 * Runs a task again and again while the page is visible, and never twice at once. The task gives
 * the milliseconds until its next run, or null for none. The function returned runs it early.
 */
export function poll(task) {
  let timer;
  let running = false;
  let wanted = false;

  function run() {
    clearTimeout(timer);
    wanted = running;
    if (running || document.hidden) {
      return;
    }
    running = true;
    task().then((pause) => {
      running = false;
      if (wanted || pause !== null) {
        timer = setTimeout(run, wanted ? 0 : pause);
      }
    });
  }

  document.addEventListener("visibilitychange", run);
  run();
  return run;
}
