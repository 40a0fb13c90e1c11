import { checkType } from '../controller/web-errors.js';

/** By host and realm. Passwords are not stored, so they last until the host page is reloaded. */
const credentials = /* @__PURE__ */ new Map<string, [username: string, password: string]>();

function keyOf(host: string, realm: string): string {
  checkType('host', host, 'string');
  checkType('realm', realm, 'string');
  return JSON.stringify([host, realm]);
}

/** The logins that an app keeps for `onHttpAuthRequest`. */
export class WebDataBase {
  static saveHttpAuthCredentials(host: string, realm: string, username: string, password: string): void {
    checkType('username', username, 'string');
    checkType('password', password, 'string');
    credentials.set(keyOf(host, realm), [username, password]);
  }

  /** Empty where there are none. */
  static getHttpAuthCredentials(host: string, realm: string): string[] {
    return [...(credentials.get(keyOf(host, realm)) ?? [])];
  }

  static existHttpAuthCredentials(): boolean {
    return credentials.size > 0;
  }

  static deleteHttpAuthCredentials(): void {
    credentials.clear();
  }
}
