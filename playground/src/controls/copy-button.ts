import { html } from "../page/dom.js";

const FEEDBACK_MS = 1500;

/** A button that puts a text on the clipboard. `what` names the text for those who cannot see what it stands beside. */
export function copyButton(what: string, text: () => string, caption = "Copy"): HTMLButtonElement {
  const feedback = html("span", { "aria-live": "polite" }, caption);
  const button = html("button", { type: "button", class: "copy", "aria-label": `Copy ${what}` }, feedback);
  let timer: number | undefined;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
      feedback.textContent = "Copied";
    } catch {
      // The visitor may refuse, and a page served over plain HTTP from another machine has no clipboard.
      feedback.textContent = "Not allowed";
    }
    clearTimeout(timer);
    timer = window.setTimeout(() => feedback.replaceChildren(caption), FEEDBACK_MS);
  });
  return button;
}
