// Notes about code that runs here and not on a device. Compiled files make them as they load.
import { report } from './missing.js';

/** For an import that works here only because the first release allowed it. */
export function notInKit(module: string, name: string, place: string): void {
  report({
    code: 'not-in-kit',
    kind: 'portability',
    message: `On a device, ${module} does not export this ${name}.`,
    cure: `Remove ${name} from the import: a global needs none, and a member of a namespace is reached through it.`,
    place,
  });
}

export function tooNew(name: string, since: number, compatible: number, place: string): void {
  report({
    code: 'api-too-new',
    kind: 'portability',
    message: `${name} needs API ${since}, and the project's compatibleSdkVersion is API ${compatible}.`,
    cure: `Raise it in build-profile.json5, or use ${name} only where deviceInfo.sdkApiVersion is ${since} or more.`,
    place,
  });
}
