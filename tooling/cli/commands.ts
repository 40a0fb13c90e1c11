import { cac, type CAC, type Command } from 'cac';
import { codeOf, InputError, messageOf } from '../files/input-error.js';
import { displayPath } from '../files/paths.js';
import { DEVICE_NAMES } from '../server/app-options.js';
import { startServer } from '../server/start-server.js';
import { writeSite } from '../server/write-site.js';
import { check } from './check.js';
import { appOptionsOf, keepingText, textOf, withoutMarks, type Flags } from './flags.js';
import { init } from './init.js';
import { MANIFEST } from './manifest.js';
import { openBrowser } from './open-browser.js';

const DEFAULT_PORT = 5290;

async function serve(target: unknown, flags: Flags): Promise<void> {
  const options = appOptionsOf(target, flags);
  const { url, appUrl } = await startServer({
    ...options,
    port: options.port ?? DEFAULT_PORT,
    host: flags['host'] === true ? '0.0.0.0' : textOf(flags['host']),
  });
  console.log(`Host page:  ${url}\nApp alone:  ${appUrl}\nSaving a file reloads. Ctrl+C stops.`);
  if (flags['open']) await openBrowser(url);
}

async function build(target: unknown, flags: Flags): Promise<void> {
  const options = appOptionsOf(target, flags);
  const page = await writeSite({ ...options, out: options.out ?? 'dist' });
  console.log(`Wrote ${displayPath(page)} and what it needs. Put the site on any static server.`);
}

function withGapOptions(command: Command): Command {
  return command
    .option('--alias <module=file>', 'A stand-in for a module, or for some of its members; may be repeated')
    .option('--strict', 'Make an error of anything that the app uses and same-layer lacks');
}

function withAppOptions(command: Command): Command {
  return withGapOptions(command)
    .option('--page <name>', 'The page to open first, such as pages/Detail or other.html')
    .option('--device <name>', `The device to emulate: ${DEVICE_NAMES.join(', ')}`)
    .option('--rule <tag:type>', 'Which tags of a bare page are same-layer tags (default: embed:native/)');
}

function defineCommands(): CAC {
  const cli = cac('same-layer');
  withAppOptions(
    cli.command('serve [target]', 'Run a HarmonyOS project or module, an app.ts, or an HTML page'),
  )
    .option('--port <port>', `The port; 0 picks a free one (default: ${DEFAULT_PORT})`)
    .option('--host [address]', 'Listen on this address, or on all (default: 127.0.0.1)')
    .option('--open', 'Open the host page in your browser')
    .option('--proxy <url>', "Bring your own dev server under the host page's origin")
    .option(
      '--allow <origin>',
      "Relay this server to pages and the network kits, or '*' for public ones; may be repeated",
    )
    .example('  same-layer serve entry/src/main --device phone')
    .example('  same-layer serve page.html --rule object:test/')
    .example('  same-layer serve --proxy http://localhost:5173')
    .action(serve);
  withAppOptions(cli.command('build [target]', 'Write the app as a static site'))
    .option('--out <folder>', 'Where the site goes (default: dist)')
    .action(build);
  withGapOptions(
    cli.command('check [target]', 'List what a project uses and same-layer lacks, without running it'),
  )
    .option('--json', 'Print the list as JSON')
    .action(check);
  withGapOptions(
    cli.command('test [target]', "Run a project's hypium suites, from src/ohosTest and src/test"),
  )
    .option('--grep <text>', 'Run only the cases whose title has this text')
    .option('--reporter <name>', 'list, junit or json (default: list)')
    .option('--output <file>', 'Where a junit or json report goes (default: standard output)')
    .option('--timeout <ms>', "The limit for each case and hook (default: Test.json's, or 5000)")
    .option('--shard <part/total>', 'Run one part of the suites, such as 2/3')
    .option('--headed', 'Show the browser')
    .option('--watch', 'Run again after each save')
    .option('--device <name>', `The device to emulate: ${DEVICE_NAMES.join(', ')} (default: phone)`)
    .option('--proxy <url>', "Bring your own dev server under the host page's origin")
    .option('--allow <origin>', 'Relay this server to pages and the network kits; may be repeated')
    .example('  same-layer test --reporter junit --output report.xml')
    .action(async (target: unknown, flags: Flags) => (await import('./test-command.js')).test(target, flags));
  cli.command('init [folder]', 'Write a small HarmonyOS project with a test').action((folder: unknown) => {
    console.log(init(textOf(folder) ?? '.'));
  });
  cli.help().option('-v, --version', 'Display the version');
  return cli;
}

/** A mistake of the user's or a refusal by the system is one line. Anything else is our fault, and has a stack. */
function isExpected(error: unknown): boolean {
  return error instanceof InputError || (error as Error).name === 'CACError' || codeOf(error) !== undefined;
}

/** Gives the exit code. A server that has started keeps the process alive. */
export async function runCli(argv: string[]): Promise<number> {
  const cli = defineCommands();
  try {
    const { args, options } = cli.parse(keepingText(argv), { run: false });
    if (options['help']) return 0;
    if (options['version']) console.log(MANIFEST.version);
    else if (cli.matchedCommand) return ((await cli.runMatchedCommand()) as number | undefined) ?? 0;
    else if (args[0] === undefined) cli.outputHelp();
    else
      throw new InputError(
        `There is no command "${args[0]}". Use serve, build, check, test or init; --help says more.`,
      );
    return 0;
  } catch (error) {
    console.error(isExpected(error) ? `same-layer: ${withoutMarks(messageOf(error))}` : error);
    return 1;
  }
}
