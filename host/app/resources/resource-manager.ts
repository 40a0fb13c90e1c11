import { markRaw } from '@vue/reactivity';
import { promiseOrCallback } from '../../../native-components/base/async-forms.js';
import {
  type AsyncCallback,
  BusinessError,
  INVALID_PARAMETER,
} from '../../../native-components/base/business-error.js';
import { toBase64 } from '../../../native-components/base/base64.js';
import { parseColor } from '../../../native-components/base/color.js';
import { lengthToVp } from '../../../native-components/base/length.js';
import { isResource, type Resource } from '../../../native-components/base/resource.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { partOf } from '../../arkts/missing.js';
import { fetchNow } from '../../sandbox/fetch-now.js';
import { projectUrl, type ResourceValue } from '../project.js';
import { closeRawFile, openRawFile } from '../project-sandbox.js';
import { format, formatPlural, lookUp, ResourceError, resourcesOf } from './look-up.js';
import { RawFiles } from './raw-files.js';
import { readBytes } from './read-bytes.js';
import { nameOfId, TYPE_CODES, typeOfName } from './references.js';
import {
  describeTraits,
  localesOf,
  overriddenTraits,
  type ResourceConfiguration,
} from './resource-configuration.js';
import { currentTraits, DPI_BY_NAME, type Traits } from './traits.js';

type Id = Resource | number;

/** The promise and callback form of a function. The callback is the last argument. */
function asynchronous<Args extends unknown[], T>(work: (...args: Args) => T | Promise<T>) {
  return (...args: [...Args, callback?: AsyncCallback<T>]): Promise<T> | undefined => {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as AsyncCallback<T>) : undefined;
    return promiseOrCallback(async () => work(...(args as unknown as Args)), callback);
  };
}

function toArgb(value: ResourceValue): number {
  const { color = 0, alpha = 0 } = parseColor(value as string) ?? {};
  return Math.round(alpha * 255) * 0x1000000 + color;
}

/** A length is given in px. */
function toNumber(value: ResourceValue): number {
  const screen = activeRuntimeIfAny()?.screen ?? { density: 1, width: 0 };
  return /(vp|fp|px)$/.test(String(value as string))
    ? lengthToVp(value as string, 0, screen) * screen.density
    : Number(value);
}

function toDataUrl(url: string, bytes: Uint8Array): string {
  const type = /\.(\w+)$/.exec(url)?.[1]?.toLowerCase();
  return `data:image/${type};base64,${toBase64(bytes)}`;
}

/** The `resourceManager` of a context of this module. `overrides` are those of `getOverrideResourceManager`. */
export function createResourceManager(
  moduleName: string | undefined,
  overrides?: ResourceConfiguration,
): object {
  const traits = (): Traits => overriddenTraits(currentTraits(), overrides);
  const resources = (): ReturnType<typeof resourcesOf> => resourcesOf(moduleName);
  const rawFiles = new RawFiles(resources);

  function byId(id: Id, types: readonly string[], wanted = traits()): ResourceValue {
    if (typeof id !== 'number' && !isResource(id))
      throw new BusinessError(INVALID_PARAMETER, `Give a resource or its id, not ${JSON.stringify(id)}.`);
    const name = typeof id === 'number' ? nameOfId(id) : String(id.params[0]);
    if (!name) throw new BusinessError(ResourceError.INVALID_ID, `No resource has the id ${id as number}.`);
    if (!types.includes(typeOfName(name)))
      throw new BusinessError(
        ResourceError.NO_MATCH_FOR_ID,
        `"${name}" is not of the type ${types.join(' or ')}.`,
      );
    try {
      return lookUp(name, wanted);
    } catch (error) {
      const { code, message } = error as BusinessError;
      throw code === ResourceError.INVALID_NAME
        ? new BusinessError(ResourceError.INVALID_ID, message)
        : error;
    }
  }

  /** The module's own come first, then the system's. */
  function byName(name: string, types: readonly string[], wanted = traits()): ResourceValue {
    const tables = Object.values(resources().resources);
    const names = ['app', 'sys'].flatMap((owner) => types.map((type) => `${owner}.${type}.${name}`));
    const known = names.find((full) => tables.some((values) => Object.hasOwn(values, full)));
    return lookUp(known ?? names[0]!, wanted, resources());
  }

  /** Each kind of value can be asked for by id and by name. */
  function readers<Key>(find: (key: Key, types: readonly string[], wanted?: Traits) => ResourceValue) {
    const mediaUrl = (key: Key, dpi = 0): string => {
      if (dpi !== 0 && !Object.values(DPI_BY_NAME).includes(dpi))
        throw new BusinessError(INVALID_PARAMETER, `${dpi} is not a ScreenDensity.`);
      return projectUrl(find(key, ['media'], dpi ? { ...traits(), dpi } : traits()) as string);
    };
    return {
      string: (key: Key, ...args: unknown[]) =>
        format(
          String(find(key, ['string']) as string),
          args.length === 0 && isResource(key) ? key.params.slice(1) : args,
        ),
      strings: (key: Key) => find(key, ['strarray']),
      plural: (key: Key, ...args: unknown[]) =>
        formatPlural(find(key, ['plural']) as Record<string, string>, args, traits()),
      boolean: (key: Key) => String(find(key, ['boolean']) as boolean) === 'true',
      number: (key: Key) => toNumber(find(key, ['integer', 'float'])),
      color: (key: Key) => toArgb(find(key, ['color'])),
      /** An `Image` takes it as it takes a resource. */
      drawable: (key: Key, dpi?: number) =>
        partOf('@ohos.arkui.drawableDescriptor', 'DrawableDescriptor', {
          id: -1,
          type: TYPE_CODES['media'],
          params: [],
          value: mediaUrl(key, dpi),
        }),
      media: (key: Key, dpi?: number) => readBytes(mediaUrl(key, dpi)),
      mediaSync: (key: Key, dpi?: number) => fetchNow(mediaUrl(key, dpi)),
      base64: async (key: Key, dpi?: number) =>
        toDataUrl(mediaUrl(key, dpi), await readBytes(mediaUrl(key, dpi))),
      base64Sync: (key: Key, dpi?: number) => toDataUrl(mediaUrl(key, dpi), fetchNow(mediaUrl(key, dpi))),
    };
  }

  const [id, named] = [readers(byId), readers(byName)];
  const openRawFd = (path: string): object => openRawFile(rawFiles.addressOf(path));
  const closeRawFd = (path: string): void => closeRawFile(rawFiles.addressOf(path));
  const getConfigurationSync = (): ResourceConfiguration => describeTraits(traits());
  const getDeviceCapabilitySync = (): object => {
    const { screenDensity, deviceType } = getConfigurationSync();
    return { screenDensity, deviceType };
  };
  const manager = {
    getStringSync: id.string,
    getStringValue: asynchronous(id.string),
    getString: asynchronous(id.string),
    getStringByNameSync: named.string,
    getStringByName: asynchronous(named.string),
    getStringArrayValueSync: id.strings,
    getStringArrayValue: asynchronous(id.strings),
    getStringArray: asynchronous(id.strings),
    getStringArrayByNameSync: named.strings,
    getStringArrayByName: asynchronous(named.strings),
    getPluralStringValueSync: id.plural,
    getIntPluralStringValueSync: id.plural,
    getDoublePluralStringValueSync: id.plural,
    getPluralStringValue: asynchronous(id.plural),
    getPluralString: asynchronous(id.plural),
    getPluralStringByNameSync: named.plural,
    getIntPluralStringByNameSync: named.plural,
    getDoublePluralStringByNameSync: named.plural,
    getPluralStringByName: asynchronous(named.plural),
    getBoolean: id.boolean,
    getBooleanByName: named.boolean,
    getNumber: id.number,
    getNumberByName: named.number,
    getColorSync: id.color,
    getColor: asynchronous(id.color),
    getColorByNameSync: named.color,
    getColorByName: asynchronous(named.color),
    getMediaContentSync: id.mediaSync,
    getMediaContent: asynchronous(id.media),
    getMedia: asynchronous(id.media),
    getMediaByNameSync: named.mediaSync,
    getMediaByName: asynchronous(named.media),
    getMediaContentBase64Sync: id.base64Sync,
    getMediaContentBase64: asynchronous(id.base64),
    getMediaBase64: asynchronous(id.base64),
    getMediaBase64ByNameSync: named.base64Sync,
    getMediaBase64ByName: asynchronous(named.base64),
    getDrawableDescriptor: id.drawable,
    getDrawableDescriptorByName: named.drawable,
    getRawFileContentSync: (path: string) => rawFiles.readSync(path),
    getRawFileContent: asynchronous((path: string) => rawFiles.read(path)),
    getRawFile: asynchronous((path: string) => rawFiles.read(path)),
    getRawFileListSync: (path: string) => rawFiles.list(path),
    getRawFileList: asynchronous((path: string) => rawFiles.list(path)),
    getRawFdSync: openRawFd,
    getRawFd: asynchronous(openRawFd),
    getRawFileDescriptor: asynchronous(openRawFd),
    closeRawFdSync: closeRawFd,
    closeRawFd: asynchronous(closeRawFd),
    closeRawFileDescriptor: asynchronous(closeRawFd),
    isRawDir: (path: string) => rawFiles.isFolder(path),
    getConfigurationSync,
    getConfiguration: asynchronous(getConfigurationSync),
    getDeviceCapabilitySync,
    getDeviceCapability: asynchronous(getDeviceCapabilitySync),
    getLocales: () => localesOf(resources().resources),
    getOverrideResourceManager: (given?: ResourceConfiguration) =>
      createResourceManager(moduleName, { ...overrides, ...given }),
    getOverrideConfiguration: getConfigurationSync,
    updateOverrideConfiguration: (given: ResourceConfiguration) =>
      void (overrides &&= { ...overrides, ...given }),
  };
  return partOf('@kit.LocalizationKit', 'resourceManager', markRaw(manager));
}
