import { dirname } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import type { AnalysedCli, Contract, DocumentAnalysis } from "../protocol.js";
import { Causes } from "./causes.js";
import { Latest } from "./latest.js";
import { placesAfter, type ReplacedSpan } from "./places.js";

const editDelayMs = 10;
/** The worker does one thing at a time, so a full analysis waits for a pause in the typing. */
const pauseMs = 300;

/** One CLI that is open in the editor, with its latest analysis. */
export class OpenCli {
  /** Kept while the code is broken. */
  lastGood?: AnalysedCli;
  isStale = false;
  diagnostics: Diagnostic[] = [];
  contracts: Contract[] = [];
  private files = new Set<string>();
  private folders = new Set<string>();
  /** An analysis is under way. */
  isBusy = false;
  private readonly causes = new Causes();
  private readonly analysis: Latest<DocumentAnalysis>;
  private readonly glance?: Latest<DocumentAnalysis>;
  /** There has been an edit since the full analysis was last asked for. */
  private isAnalysisDue = false;
  private pause?: ReturnType<typeof setTimeout>;

  /** With `glance`, an edit shows a quick analysis at once, and the full analysis follows. */
  constructor(
    readonly source: string,
    analyse: () => Promise<DocumentAnalysis>,
    private readonly onChange: () => void,
    glance?: () => Promise<DocumentAnalysis>,
  ) {
    const deliver = (analysis: DocumentAnalysis): void => {
      if (!this.isAnalysisDue) this.accept(analysis);
    };
    const fail = ({ message }: Error): void => {
      const location = { file: source, line: 1, column: 1 };
      const diagnostics: Diagnostic[] = [{ severity: "error", code: "worker-failed", message, location }];
      this.accept({ diagnostics, contracts: [], files: [...this.files] });
    };
    this.analysis = new Latest({ compute: analyse, deliver, fail }, editDelayMs);
    this.glance =
      glance && new Latest({ compute: glance, deliver: (one) => this.acceptGlance(one), fail }, editDelayMs);
    this.refresh();
  }

  refresh(): void {
    this.isBusy = true;
    this.isAnalysisDue = true;
    clearTimeout(this.pause);
    if (this.glance) this.glance.request();
    else this.analyseIfDue();
  }

  /** Resolves when the analysis has caught up with the edits so far. */
  async settled(): Promise<void> {
    do {
      await this.glance?.settled();
      this.analyseIfDue();
      await this.analysis.settled();
    } while (this.isAnalysisDue);
  }

  reads(file: string): boolean {
    return file === this.source || this.files.has(file);
  }

  declaresCommandIn(file: string): boolean {
    return this.lastGood?.places.some((place) => place.location.file === file && !place.parameter) ?? false;
  }

  /** Also true of a file that has only parameters, such as those of an options type. */
  hasPlaceIn(file: string): boolean {
    return this.lastGood?.places.some((place) => place.location.file === file) ?? false;
  }

  noteEdits(file: string, edits: ReplacedSpan[]): void {
    // A running analysis may be reading files that the last one did not.
    if (!this.isBusy && !this.reads(file)) return;
    if (this.lastGood) this.lastGood.places = edits.reduce(placesAfter, this.lastGood.places);
    for (const edit of edits) this.causes.noteEdit(edit);
    this.refresh();
  }

  /** `path` is a file or a folder that was created, changed or deleted. */
  noteDiskChange(path: string): void {
    if (this.reads(path) || this.folders.has(path)) this.refresh();
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.glance?.cancel();
    this.analysis.cancel();
  }

  private analyseIfDue(): void {
    if (this.isAnalysisDue) this.analysis.request();
    this.isAnalysisDue = false;
  }

  private acceptGlance({ cli, diagnostics, files }: DocumentAnalysis): void {
    this.pause = setTimeout(() => this.analyseIfDue(), pauseMs);
    // Keep watching the files that only the full analysis reads.
    this.show({ cli, diagnostics, files: [...this.files, ...files] });
  }

  private accept({ cli, diagnostics, contracts, files }: DocumentAnalysis): void {
    this.isBusy = false;
    const read = new Set([this.source, ...files]);
    this.contracts = cli ? this.causes.mark(contracts, (file) => read.has(file)) : contracts;
    this.show({ cli, diagnostics, files });
  }

  private show({ cli, diagnostics, files }: Omit<DocumentAnalysis, "contracts">): void {
    this.isStale = !cli;
    this.lastGood = cli ?? this.lastGood;
    this.diagnostics = diagnostics;
    this.files = new Set(files);
    this.folders = new Set(files.map(dirname));
    // A set's loop also visits what it adds, so this climbs to the root.
    for (const folder of this.folders) this.folders.add(dirname(folder));
    this.onChange();
  }
}
