import type { InitOptions } from "../init/options.js";

/**
 * Write a new project that is ready to install, test, build and pack.
 *
 * It installs nothing and never replaces a file. To an existing package.json it adds only missing scripts, dev dependencies and bin.
 * @example sigline init tix
 * @example sigline init . --name tix
 */
export async function init(
  /**
   * Where the project goes.
   * @positional
   * @complete dir
   */
  folder = ".",
  options: InitOptions = {},
): Promise<void> {
  const { initProject } = await import("../init/init-project.js");
  await initProject(folder, options);
}
