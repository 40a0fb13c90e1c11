import { describeError } from '../../../native-components/base/diagnostics.js';
import { parameterError } from '../controller/web-errors.js';

interface UrlPermission {
  readonly scheme?: string;
  readonly host?: string;
  readonly port?: string;
  readonly path?: string;
}

interface Permission {
  readonly urlPermissionList?: readonly UrlPermission[];
  readonly methodList?: readonly { methodName?: string; urlPermissionList?: readonly UrlPermission[] }[];
}

/** Whether a page may call a method. A raw file goes by two URLs: the served one and its `resource:` one. */
export type PermissionTest = (method: string, pageUrls: readonly URL[]) => boolean;

const matches = ({ scheme, host, port, path }: UrlPermission, url: URL): boolean =>
  url.protocol === `${scheme}:` &&
  url.hostname === host &&
  (!port || url.port === port) &&
  url.pathname.startsWith(path ?? '');

/** Reads a proxy's `permission` JSON. A method's own list takes the place of the object's. */
export function parsePermission(json: string | undefined): PermissionTest {
  if (!json) return () => true;
  let permission: Permission | undefined;
  try {
    permission = (JSON.parse(json) as { javascriptProxyPermission?: Permission }).javascriptProxyPermission;
  } catch (error) {
    throw parameterError(`permission is not JSON: ${describeError(error)}`);
  }
  if (!permission) throw parameterError('permission has no "javascriptProxyPermission" field');
  const { urlPermissionList, methodList } = permission;
  return (method, pageUrls) => {
    const list =
      methodList?.find(({ methodName }) => methodName === method)?.urlPermissionList ?? urlPermissionList;
    return !list || list.some((allowed) => pageUrls.some((url) => matches(allowed, url)));
  };
}
