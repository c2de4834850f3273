import { FitAddon } from "@xterm/addon-fit";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import { type ITheme, Terminal } from "@xterm/xterm";
import "@xterm/xterm/css/xterm.css";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { connectTerminal, question } from "../state/terminal.js";
import { interpreter } from "./interpreter.js";
import { TerminalShell } from "./shell.js";
import { startWelcoming } from "./welcome.js";

// The terminal has the same colours in both page themes.
const theme: ITheme = {
  background: "#0d1540",
  foreground: "#e8ebfb",
  cursor: "#ffd83d",
  cursorAccent: "#0d1540",
  selectionBackground: "#34439c",
  black: "#0d1540",
  red: "#ff8f8a",
  green: "#7ce0ae",
  yellow: "#ffd83d",
  blue: "#93adff",
  magenta: "#e3a6ff",
  cyan: "#7fd8f5",
  white: "#e8ebfb",
  brightBlack: "#9ca6d6",
};

const hyperlinkCode = 8;

export function TerminalView(): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => void openTerminal(parent.current as HTMLElement), []);
  return <div class="screen" ref={parent} />;
}

async function openTerminal(parent: HTMLElement): Promise<void> {
  const { fontFamily, fontSize } = getComputedStyle(parent);
  // Load the font first, since the terminal measures its cells only once.
  await document.fonts.load(`${fontSize} ${fontFamily}`).catch(() => {});
  const terminal = new Terminal({
    theme,
    fontFamily,
    fontSize: Number.parseFloat(fontSize),
    lineHeight: 1.15,
    cursorInactiveStyle: "outline",
    convertEol: true,
    minimumContrastRatio: 4.5,
    scrollback: 5000,
    allowProposedApi: true,
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  // Ignore hyperlink codes, so that output cannot create a link.
  terminal.parser.registerOscHandler(hyperlinkCode, () => true);
  terminal.attachCustomKeyEventHandler(keyFilter(terminal));
  terminal.open(parent);
  terminal.textarea?.setAttribute("aria-describedby", "terminal-keys");
  fit.fit();

  const shell = new TerminalShell(terminal, interpreter);
  terminal.onData((data) => shell.receive(data));
  terminal.onResize(() => shell.redraw());
  // The terminal parses writes asynchronously, so resize only after pending writes are done.
  let fitTimer: ReturnType<typeof setTimeout> | undefined;
  new ResizeObserver(() => {
    clearTimeout(fitTimer);
    fitTimer = setTimeout(() => terminal.write("", () => fit.fit()), 100);
  }).observe(parent);

  // A clicked line may ask a question. Focus the terminal, unless the visitor is typing elsewhere.
  question.subscribe((asked) => {
    if (asked !== undefined && document.activeElement?.matches("body, button")) terminal.focus();
  });

  startWelcoming(shell);
  connectTerminal({
    submit(line) {
      terminal.scrollToBottom();
      shell.submit(line);
    },
    interrupt: () => shell.interrupt(),
    complete() {
      terminal.focus();
      shell.receive("\t");
    },
    reset: () => shell.reset(),
  });
}

/** Decides which keys the terminal handles. The browser gets the rest: leaving, copying, pasting and reloading. */
function keyFilter(terminal: Terminal): (event: KeyboardEvent) => boolean {
  let followsEscape = false;
  return ({ type, key, ctrlKey, shiftKey }) => {
    const isLeaving = key === "Tab" && (shiftKey || followsEscape);
    if (type === "keydown") followsEscape = key === "Escape";
    const isCopying = ctrlKey && key === "c" && terminal.hasSelection();
    // Clear the selection, so that the next Ctrl-C interrupts.
    if (isCopying && type === "keydown") setTimeout(() => terminal.clearSelection());
    return !(isLeaving || isCopying || (ctrlKey && (key === "v" || key === "r")) || /^F\d+$/.test(key));
  };
}
