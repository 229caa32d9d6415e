import { refuse } from "../errors.js";

/**
 * Refuses a release of a container in which `object` lacks a private member that its adapter uses.
 * `paths` are separated by spaces, as in `"a a.b"`. `supported` names the releases that are known.
 */
export function requireMembers(supported: string, object: object | undefined, paths: string): void {
  for (const path of paths.split(" ")) {
    let member = object;
    for (const name of path.split(".")) {
      if (!(name in Object(member)))
        refuse(path, `this release lacks it. Anywire supports ${supported}.`);
      member = member?.[name as never];
    }
  }
}
