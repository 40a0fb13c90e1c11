import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Lets WebGL run in software where there is no GPU, as in CI. */
export const CHROMIUM_ARGS: string[] = ['--enable-unsafe-swiftshader', '--disable-quic'];

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
];
/** The last resort, where no browser is installed. It ships a Linux x64 binary inside the npm package. */
const PACKAGED = { name: '@sparticuz/chromium', version: '158.0.1' };
const CURE =
  'Install Chrome, Edge or Chromium (npx playwright install chromium), or set CHROME_PATH to its executable.';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The first of these commands that is on PATH. */
export function findOnPath(
  commands: readonly string[],
  env: NodeJS.ProcessEnv = process.env,
): string | undefined {
  const folders = (env['PATH'] ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(isExecutable);
}

/** Where Chrome, Chromium and Edge install themselves on Windows and macOS, for one user or for all. */
function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  const programFolders = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap(
    (name) => env[name] ?? [],
  );
  const applicationFolders = ['/Applications', join(env['HOME'] ?? homedir(), 'Applications')];
  return [
    ...[
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((file) => programFolders.map((folder) => join(folder, file))),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((name) =>
      applicationFolders.map((folder) => join(folder, `${name}.app/Contents/MacOS/${name}`)),
    ),
  ];
}

async function installPackaged(env: NodeJS.ProcessEnv): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(`No Chromium found. ${CURE}`);
  const cache = join(env['XDG_CACHE_HOME'] ?? join(homedir(), '.cache'), 'same-layer', PACKAGED.version);
  if (!existsSync(join(cache, 'node_modules', PACKAGED.name))) {
    console.error(`No Chromium on PATH: installing one into ${cache}`);
    mkdirSync(cache, { recursive: true });
    const args = ['install', '--no-save', '--prefix', cache, `${PACKAGED.name}@${PACKAGED.version}`];
    if (spawnSync('npm', args, { stdio: 'inherit', env }).status !== 0) {
      throw new Error(`No Chromium found, and npm could not install ${PACKAGED.name}. ${CURE}`);
    }
  }
  const entry = createRequire(join(cache, 'index.js')).resolve(PACKAGED.name);
  const packaged = (await import(pathToFileURL(entry).href)) as {
    default: { executablePath(): Promise<string> };
  };
  const path = await packaged.default.executablePath();
  const probe = spawnSync(path, ['--version'], { encoding: 'utf8' });
  if (probe.status !== 0) throw new Error(`The installed Chromium does not start: ${probe.stderr}\n${CURE}`);
  return path;
}

/** Gives the path of a Chromium: CHROME_PATH, PATH, the usual places, Playwright's own, or else one that it installs. */
export async function findChromium(
  env: NodeJS.ProcessEnv = process.env,
  playwrightsOwn = '',
): Promise<string> {
  const chosen = env['CHROME_PATH'];
  if (chosen) {
    if (isExecutable(chosen)) return chosen;
    throw new Error(`CHROME_PATH is "${chosen}", which is not an executable file. Correct it or unset it.`);
  }
  return (
    findOnPath(COMMANDS, env) ??
    [...usualPlaces(env), playwrightsOwn].find(isExecutable) ??
    installPackaged(env)
  );
}
