// The messages between the extension and the preview's webview.
import type { Diagnostic, Location } from "@sigline/spec";
import type { CommandEntry, Content, LineAttempt, PreviewView, Subject } from "../protocol.js";

export type ToWebview =
  | { kind: "show"; preview: Preview }
  | { kind: "attempt"; line: string; caret: number; attempt: LineAttempt }
  /** Puts the focus in the try box, with a line that begins with `start`. */
  | { kind: "try"; start: string };

export type FromWebview =
  /** The first `layout` message also means that the webview is ready. */
  | { kind: "layout"; view: PreviewView; columns: number }
  | { kind: "select"; command: string[] }
  | { kind: "reveal"; subject: Subject }
  | { kind: "open"; location: Location }
  | { kind: "line"; line: string; caret: number }
  | { kind: "copy" };

export interface Preview {
  source: string;
  fileName: string;
  notices: PreviewNotice[];
  /** The code is broken, and the notices say why. */
  isStale: boolean;
  /** Absent until the source has been valid once. */
  shown?: { name: string; commands: CommandEntry[]; command: string[]; view: PreviewView; content: Content[] };
}

export interface PreviewNotice {
  severity: Diagnostic["severity"];
  message: string;
  location?: Location;
}

/** What the webview keeps while it is hidden, and when the window reloads. */
export interface SavedState {
  source?: string;
  view?: PreviewView;
  line?: string;
}
