import { aliasUrl } from '../../native-components/base/url-aliases.js';

/** A plural's forms go by quantity, such as `one` and `other`. */
export type ResourceValue = string | number | boolean | (string | number)[] | Record<string, string>;

/** Values by qualifier (`base`, `zh_CN`), then by name (`app.string.title`). Media are addresses below the root. */
export type ResourceTable = Record<string, Record<string, ResourceValue>>;

/** What the Vite plug-in found in the user's module. */
export interface Project {
  /** The site's root. */
  base: string;
  resources: ResourceTable;
  /** Loads the module of each page. */
  pages: Record<string, () => Promise<unknown>>;
}

export const project: Project = { base: './', resources: {}, pages: {} };

export function projectUrl(path: string): string {
  return new URL(project.base + path, document.baseURI).href;
}

/** Runs before any of the app's modules. */
export function registerProject(found: Project): void {
  Object.assign(project, found);
  aliasUrl('resource://rawfile/', projectUrl('rawfile/'));
}
