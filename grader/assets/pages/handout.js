// Sets each piece of maths with KaTeX, as MathML, which needs no fonts of its own. What KaTeX cannot
// read stays as the page has it.
"use strict";

/** @type {{renderToString: (tex: string, options: object) => string}} */
const typesetter = Reflect.get(window, "katex");

/** Browsers no longer restyle a letter by `mathvariant`, so the usual ones are put in. */
const restyled = new Map([
  ["double-struck N", "ℕ"],
  ["double-struck Z", "ℤ"],
  ["double-struck Q", "ℚ"],
  ["double-struck R", "ℝ"],
  ["script L", "ℒ"],
  ["script P", "𝒫"],
  ["script R", "ℛ"],
  ["script A", "𝒜"],
  ["script M", "ℳ"],
]);

for (const maths of document.querySelectorAll(".maths")) {
  try {
    const options = { output: "mathml", displayMode: maths.classList.contains("displayed"), strict: "ignore" };
    maths.innerHTML = typesetter.renderToString(maths.getAttribute("data-tex") || "", options);
  } catch {
    continue;
  }
  for (const letter of maths.querySelectorAll("[mathvariant]")) {
    const sign = restyled.get(`${letter.getAttribute("mathvariant")} ${letter.textContent}`);
    if (sign) letter.textContent = sign;
  }
}
