import { createServer } from 'node:http';
import fs from 'node:fs';
import { chromium } from 'playwright';
import { spawn } from 'node:child_process';
const b = await chromium.launch({
  executablePath: '/usr/bin/chromium',
  args: ['--no-sandbox', '--enable-unsafe-swiftshader'],
});
const page = await b.newPage();
const at = { html: 'resources/rawfile/index.html', ets: 'ets/pages/Index.ets', json5: 'module.json5' };
createServer(async (q, r) => {
  if (q.url == '/end') {
    r.end();
    await b.close();
    process.exit();
  }
  const body = Buffer.concat(await q.toArray());
  const d = fs.mkdtempSync('/tmp/var/p');
  fs.cpSync('starter', d, { recursive: true });
  fs.writeFileSync(d + '/entry/src/main/' + at[q.url.slice(1)], body);
  const s = spawn('node', ['dist/tooling/cli/main.js', 'serve', d, '--port', '0']);
  let out = '';
  try {
    const url = await new Promise((ok, no) => {
      const h = (c) => {
        out += c;
        const m = /http:\/\/[\d.a-z]+:\d+\//.exec(out);
        if (m) ok(m[0]);
      };
      s.stdout.on('data', h);
      s.stderr.on('data', h);
      s.on('exit', no);
    });
    await page.goto(url + 'app/');
    await page.waitForFunction(
      () => {
        const h = (v) =>
          v.document.body?.textContent.includes('Count: 0') ||
          Array.from({ length: v.length }, (_, i) => v[i]).some(h);
        return h(window);
      },
      null,
      { timeout: 12000 },
    );
    const f = page.frames().find((f) => f.url().includes('index.html'));
    r.end(
      (await f.locator('h1').innerText({ timeout: 2000 })) +
        '|' +
        (await page.getByText(/: created/).textContent({ timeout: 2000 })) +
        '\n',
    );
  } catch (e) {
    r.statusCode = 500;
    r.end(out.replaceAll(d, '') + String(e).slice(0, 100));
  } finally {
    s.kill();
    fs.rmSync(d, { recursive: true });
  }
}).listen(47811, '127.0.0.1');
