import type { InitOptions } from "../init/options.js";

/**
 * Create a project that is ready to install, test, build and pack.
 *
 * Nothing is installed or overwritten. An existing package.json only gains missing scripts, dev dependencies and bin.
 * @example sigline init tix
 * @example sigline init . --name tix
 */
export async function init(
  /**
   * The project's folder.
   * @positional
   * @complete dir
   */
  folder = ".",
  options: InitOptions = {},
): Promise<void> {
  const { initProject } = await import("../init/init-project.js");
  await initProject(folder, options);
}
