export function top(profile, n = 14) {
  const self = new Map(),
    tot = new Map(),
    by = new Map(profile.nodes.map((x) => [x.id, x])),
    par = new Map();
  for (const x of profile.nodes) for (const c of x.children ?? []) par.set(c, x.id);
  profile.samples.forEach((id, i) => {
    const d = profile.timeDeltas[i] / 1000,
      name = (x) => by.get(x).callFrame.functionName || 'anon:' + by.get(x).callFrame.lineNumber;
    self.set(name(id), (self.get(name(id)) ?? 0) + d);
    const seen = new Set();
    for (let x = id; x; x = par.get(x)) {
      if (!seen.has(name(x))) tot.set(name(x), (tot.get(name(x)) ?? 0) + d);
      seen.add(name(x));
    }
  });
  const f = (m, n) =>
    [...m]
      .sort((a, b) => b[1] - a[1])
      .slice(0, n)
      .map(([k, v]) => k + ' ' + v.toFixed(0))
      .join(', ');
  return 'SELF ' + f(self, n) + '\nTOTAL ' + f(tot, n * 2);
}
