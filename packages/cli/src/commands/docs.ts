/**
 * Generate a Markdown reference, a man page or an agent skill.
 *
 * A skill is a short guide for an agent that has a shell. Set SOURCE_DATE_EPOCH to fix the date of a man page.
 * @example sigline docs ship.ts -o docs/reference.md
 * @example sigline docs ship.ts --format man -o man/ship.1
 * @example sigline docs ship.ts --format skill -o skills/ship/SKILL.md
 */
export async function docs(
  /**
   * A file, a spec, an installed package or a node: module.
   * @complete file
   */
  source: string,
  options: {
    /** By default: skill for SKILL.md, man for a .1 or .man file, and otherwise markdown. */
    format?: "markdown" | "man" | "skill";
    /**
     * Write to this file instead of stdout.
     * @complete file
     */
    output?: string;
  } = {},
): Promise<string | undefined> {
  const { writeReference } = await import("../formats/reference.js");
  return writeReference(source, options);
}
