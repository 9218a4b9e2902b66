// Steps through a counterexample. The steps are in the page as a list, which is what a reader
// without scripts sees; each names the classes of the states and arrows to light.
"use strict";

/** @param {HTMLElement} figure */
function makeSteppable(figure) {
  /** @type {HTMLElement[]} */
  const steps = Array.from(figure.querySelectorAll("li"));
  /** @type {HTMLElement[]} */
  const letters = Array.from(figure.querySelectorAll(".tape span"));
  const buttons = Array.from(figure.querySelectorAll("button"));
  const output = /** @type {HTMLOutputElement} */ (figure.querySelector("output"));
  let current = 0;

  /** @param {number} wanted */
  function show(wanted) {
    current = Math.max(0, Math.min(steps.length - 1, wanted));
    const step = steps[current];
    figure.querySelectorAll(".now").forEach((element) => element.classList.remove("now"));
    for (const name of (step.dataset.classes || "").split(" ").filter(Boolean)) {
      figure.querySelectorAll("." + name).forEach((element) => element.classList.add("now"));
    }
    letters.forEach((letter, i) => letter.classList.toggle("read", i < Number(step.dataset.read)));
    output.textContent = step.textContent;
    // A disabled button would drop the keyboard's focus, so these only look it.
    buttons[0].setAttribute("aria-disabled", String(current === 0));
    buttons[1].setAttribute("aria-disabled", String(current === steps.length - 1));
  }

  for (const button of buttons) {
    button.addEventListener("click", () => show(current + Number(button.dataset.move)));
  }
  letters.forEach((letter, i) => {
    letter.addEventListener("click", () => {
      const index = steps.findIndex((step) => Number(step.dataset.read) > i);
      show(index < 0 ? steps.length : index);
    });
  });
  figure.addEventListener("keydown", (event) => {
    /** @type {Record<string, number>} */
    const targets = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: steps.length };
    if (event.key in targets && !event.altKey) {
      event.preventDefault();
      show(targets[event.key]);
    }
  });
  figure.querySelector(".controls")?.removeAttribute("hidden");
  figure.querySelector(".steps")?.setAttribute("hidden", "");
  show(0);
}

document.querySelectorAll("figure.steppable").forEach((figure) => {
  makeSteppable(/** @type {HTMLElement} */ (figure));
});
