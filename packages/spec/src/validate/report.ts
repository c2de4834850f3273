export type SpecPath = (string | number)[];

/** Records one error at a place in the spec. */
export type ReportError = (code: string, path: SpecPath, message: string, hint?: string) => void;
