import type { Api } from "./api.ts";

export interface Project {
  key: string;
  name: string;
}

/**
 * List the projects.
 * @effect read
 */
export function projects(api: Api) {
  return api<Project[]>("GET", "/projects");
}

export async function projectKeys(_prefix: string, api: Api) {
  const all = await projects(api);
  return all.map(({ key, name }) => ({ value: key, description: name }));
}

/** @complete projectKeys */
export type ProjectKey = string;
