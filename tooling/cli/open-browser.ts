import { spawn } from 'node:child_process';

/** Opens the program that `BROWSER` names, or else the system's browser. */
export async function openBrowser(url: string): Promise<void> {
  const command = process.env['BROWSER'];
  const complain = (): void => console.error(`Cannot start ${command || 'a browser'}. Open ${url} yourself.`);
  if (command)
    return spawn(command, [url], { stdio: 'ignore', detached: true }).on('error', complain).unref();
  const { default: open } = await import('open');
  await open(url).then((opener) => opener.on('error', complain), complain);
}
