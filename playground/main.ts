/** Ties the controls, the editors, the worker and the address together. */
import type { StyleName } from "../src/print/styles.js";
import {
  createCodeEditor,
  createResultEditor,
  goTo,
  markFailure,
  replaceCode,
  showResult,
} from "./editors.js";
import { EXAMPLE } from "./example.js";
import { cancelFormatting, formatInWorker } from "./formatter.js";
import { fragmentOf, LinkError, readFragment, type Shared, TOO_LARGE } from "./link.js";
import { isWidth, type Settings, STYLE_LABELS, WIDTH_RULE, widthOfStyle } from "./settings.js";
import type { Failure, Outcome } from "./worker.js";

const TYPING_PAUSE_MS = 120;
const CONFIRMATION_MS = 1500;

const START: Shared = {
  code: EXAMPLE,
  settings: { style: "default", width: undefined, showsDiff: false },
};

function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

const styleField = element<HTMLSelectElement>("style");
const widthField = element<HTMLInputElement>("width");
const diffField = element<HTMLInputElement>("diff");
const copyResultButton = element<HTMLButtonElement>("copy-result");
const copyLinkButton = element<HTMLButtonElement>("copy-link");
const resultPane = element("result-pane");
const codeEditor = createCodeEditor(element("code"), onEdit);
const resultEditor = createResultEditor(element("result"));

let pause: number | undefined;
/** Packing and unpacking take time, and one that ends after a later edit must not count. */
let revision = 0;

function onPage(): Shared {
  const settings: Settings = {
    style: styleField.value as StyleName,
    width: isWidth(widthField.value) ? Number(widthField.value) : undefined,
    showsDiff: diffField.checked,
  };
  return { code: codeEditor.state.doc.toString(), settings };
}

function showNotice(text: string): void {
  element("notice").textContent = text;
}

function showFailure(failure?: Failure): void {
  const position = failure?.position;
  const place = element("failure-place");
  element("failure").hidden = failure === undefined;
  element("failure-message").textContent = failure?.message ?? "";
  place.hidden = position === undefined;
  if (position !== undefined) {
    place.textContent = `Line ${position.line}, column ${position.column}`;
    place.onclick = (): void => goTo(codeEditor, position);
  }
  markFailure(codeEditor, failure);
}

function showState(state: "waiting" | "formatted" | "failed", status: string): void {
  resultPane.dataset.state = state;
  element("status").textContent = status;
  copyResultButton.disabled = state !== "formatted";
}

function showOutcome({ code }: Shared, outcome: Outcome): void {
  if ("message" in outcome) {
    showFailure(outcome);
    showState("failed", "Not formatted");
  } else {
    showFailure(undefined);
    showResult(resultEditor, codeEditor.state.doc, outcome);
    showState("formatted", outcome.result === code ? "Already formatted" : "Same syntax tree");
  }
}

function showWidth({ style, width = widthOfStyle(style) }: Settings): void {
  widthField.placeholder = String(widthOfStyle(style) ?? "none");
  resultPane.style.setProperty("--columns", width === undefined ? null : String(width));
}

function format(): void {
  const job = onPage();
  showWidth(job.settings);
  if (widthField.value === "" || isWidth(widthField.value)) {
    formatInWorker(job, (outcome) => showOutcome(job, outcome));
  } else {
    showOutcome(job, { message: `The width must be ${WIDTH_RULE}, or empty for the style's own.` });
  }
}

/** Returns the link, unless the code is too large for one. */
async function updateAddress(): Promise<string | undefined> {
  const started = revision;
  const fragment = await fragmentOf(onPage());
  const address = new URL(location.href);
  address.hash = fragment ?? "";
  if (started === revision) history.replaceState(null, "", address);
  return fragment && address.href;
}

/** Whatever is under way is about older code. */
function dropPendingWork(): void {
  revision++;
  clearTimeout(pause);
  cancelFormatting();
  showNotice("");
  showState("waiting", "Formatting…");
}

function onEdit(): void {
  dropPendingWork();
  pause = window.setTimeout(() => {
    format();
    void updateAddress();
  }, TYPING_PAUSE_MS);
}

function load({ code, settings }: Shared): void {
  styleField.value = settings.style;
  widthField.value = String(settings.width ?? "");
  diffField.checked = settings.showsDiff;
  replaceCode(codeEditor, code);
  // That was no edit of the user's, so the address stays.
  dropPendingWork();
  format();
}

async function openAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  if (fragment === "") return load(START);
  dropPendingWork();
  const started = revision;
  try {
    const shared = await readFragment(fragment);
    if (started === revision) load(shared);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    if (started !== revision) return;
    // Code that is already on the page stays.
    format();
    showNotice(`This link cannot be opened. ${error.message}`);
  }
}

async function copy(button: HTMLElement, text: string, advice: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return showNotice(`The browser did not allow copying. ${advice}`);
  }
  const label = (button.dataset.label ??= button.textContent);
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
}

async function copyLink(): Promise<void> {
  const link = await updateAddress();
  if (link === undefined) showNotice(`${TOO_LARGE} Cut yours down to the part that matters.`);
  else await copy(copyLinkButton, link, "The link is in the address bar.");
}

function copyResult(): Promise<void> {
  return copy(copyResultButton, resultEditor.state.doc.toString(), "Select the result instead.");
}

for (const [style, label] of Object.entries(STYLE_LABELS)) styleField.add(new Option(label, style));
for (const field of [styleField, widthField, diffField]) field.oninput = onEdit;
copyLinkButton.onclick = copyLink;
copyResultButton.onclick = copyResult;
element("show-licences").onclick = (): void => element<HTMLDialogElement>("licences").showModal();
window.onhashchange = openAddress;
void openAddress();
