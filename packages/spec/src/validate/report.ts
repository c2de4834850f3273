export type Path = (string | number)[];

/** Records one error at a place in the spec. */
export type Report = (code: string, path: Path, message: string, hint?: string) => void;
